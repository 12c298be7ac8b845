package org.refugia.plugin.spark.driver;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.BiFunction;
import org.apache.spark.api.java.function.FlatMapFunction;
import org.refugia.plugin.spark.wire.Frames.Reply;

/**
 * Computes the members {@code {from, to}} on an executor, grain by grain. It has no effect but its answer, so Spark
 * may run it again when an executor is lost.
 */
final class Task implements FlatMapFunction<long[], Reply> {
    private static final long serialVersionUID = 1L;

    private final byte[] recipe;
    private final int grain;

    Task(byte[] recipe, int grain) {
        this.recipe = recipe;
        this.grain = grain;
    }

    @Override
    public Iterator<Reply> call(long[] members) throws IOException, ReflectiveOperationException {
        BiFunction<byte[], long[], byte[]> guest = Guests.get();
        List<Reply> replies = new ArrayList<>();
        try {
            for (long from = members[0]; from < members[1]; from += grain) {
                long to = Math.min(members[1], from + grain);
                replies.add(new Reply(to, false, guest.apply(recipe, new long[] {from, to})));
            }
        } catch (RuntimeException e) {
            // The same input would fail the same way again, and Spark could not carry the guest's exception.
            replies.add(Reply.failure(String.valueOf(e.getMessage())));
        }
        return replies.iterator();
    }
}
