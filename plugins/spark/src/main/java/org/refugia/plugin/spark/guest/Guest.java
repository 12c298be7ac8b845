package org.refugia.plugin.spark.guest;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.refugia.Refugia;
import org.refugia.fault.ComputationException;
import org.refugia.internal.support.spi.Replay;
import org.refugia.launcher.Platform;
import org.refugia.plugin.spark.wire.Kit;
import org.refugia.plugin.spark.wire.Recipe;

/** Computes the range {@code {from, to}} of a recipe's job. Only the JDK's types cross from Spark's class loader. */
public final class Guest implements BiFunction<byte[], long[], byte[]> {
    private record Job(ByteBuffer recipe, Replay.Work work) {}

    private final Path kit;
    private final Refugia refugia;
    private @Nullable Job current;

    /** The platform lives as long as the executor. */
    public Guest(Path kit) throws IOException {
        this.kit = kit;
        try (Stream<Path> folders = Files.list(Files.createDirectories(kit.resolve(Kit.DROPPED)))) {
            refugia = Platform.start(kit.resolve(Kit.HOME), folders.toArray(Path[]::new))
                    .refugia();
        }
    }

    @Override
    public byte[] apply(byte[] recipe, long[] range) {
        return work(recipe).compute(range[0], range[1]);
    }

    /** A run stops when the thread that began it is interrupted, as Spark's are; so it begins on one of its own. */
    private synchronized Replay.Work work(byte[] recipe) {
        if (current == null || !current.recipe.equals(ByteBuffer.wrap(recipe))) {
            try {
                Replay.Work work = CompletableFuture.supplyAsync(
                                () -> replay(recipe), task -> new Thread(task, "refugia-replay").start())
                        .join();
                current = new Job(ByteBuffer.wrap(recipe), work);
            } catch (CompletionException e) {
                throw e.getCause() instanceof RuntimeException cause ? cause : e;
            }
        }
        return current.work;
    }

    private Replay.Work replay(byte[] bytes) {
        try {
            Recipe recipe = Recipe.decode(bytes);
            String text = recipe.modelFile();
            String model = text == null
                    ? recipe.modelId()
                    : Files.writeString(kit.resolve("model.toml"), text).toString();
            return Replay.capture(recipe.job(), () -> refugia.run(recipe.request(model)))
                    .orElseThrow(
                            () -> new ComputationException(recipe.analyzer() + " did not start the same job here"));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
