package org.refugia.plugin.spark;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.refugia.fault.ComputationException;
import org.refugia.internal.support.spi.Cluster;
import org.refugia.internal.support.text.Printable;
import org.refugia.plugin.spark.wire.Frames;
import org.refugia.plugin.spark.wire.Frames.Reply;
import org.refugia.plugin.spark.wire.Kit;

/** One driver process, and with it one Spark application, which computes any number of jobs in turn. */
final class Session {
    private static final Duration POLL = Duration.ofMillis(2);
    private static final int SECONDS_TO_STOP = 10;

    private final Path folder;
    private final Path log;
    private final Process process;
    private final DataInputStream in;
    private final DataOutputStream out;
    private final Thread cleanUp = new Thread(this::stop, "refugia-spark-stop");
    private boolean ready;

    Session(Submission submission, Packer packer, String master) throws IOException {
        folder = Files.createTempDirectory("refugia-spark");
        log = folder.resolve("driver.log");
        try {
            packer.pack(submission.refugiaHome(), folder);
            process = submission
                    .driver(master, folder)
                    .redirectError(log.toFile())
                    .start();
        } catch (IOException | RuntimeException e) {
            deleteFiles();
            throw e;
        }
        in = new DataInputStream(new BufferedInputStream(process.getInputStream()));
        out = new DataOutputStream(process.getOutputStream());
        Runtime.getRuntime().addShutdownHook(cleanUp);
    }

    boolean isAlive() {
        return process.isAlive();
    }

    /** After any exception the session is spent, since replies may still be on their way. */
    void compute(Frames.Order order, Cluster.Receiver receiver) {
        try {
            awaitReady(receiver);
            order.write(out);
            for (long done = 0; done < order.size(); ) {
                awaitInput(receiver);
                Reply reply = Reply.read(in);
                if (reply.failed()) {
                    throw new ComputationException("on the cluster: " + reply.reason());
                }
                done = reply.to();
                receiver.accept(done, reply.content());
            }
        } catch (IOException e) {
            throw new ComputationException("Spark stopped: " + cause(), e);
        }
    }

    private void awaitReady(Cluster.Receiver receiver) throws IOException {
        StringBuilder line = new StringBuilder();
        while (!ready) {
            awaitInput(receiver);
            int next = in.readUnsignedByte();
            ready = next == '\n' && line.toString().equals(Frames.READY);
            line = next == '\n' ? new StringBuilder() : line.append((char) next);
        }
    }

    /** A blocked read could not be cancelled. */
    private void awaitInput(Cluster.Receiver receiver) throws IOException {
        while (in.available() == 0) {
            receiver.checkCancelled();
            if (!process.isAlive() && in.available() == 0) {
                throw new EOFException();
            }
            LockSupport.parkNanos(POLL.toNanos());
        }
    }

    /** The first error in the driver's log; what follows is usually its consequence. */
    private String cause() {
        try {
            List<String> lines = new String(Files.readAllBytes(log), StandardCharsets.UTF_8)
                    .lines()
                    .toList();
            return lines.stream()
                    .filter(line -> line.matches("(Error|Exception in thread).*|.* ERROR .*"))
                    .findFirst()
                    .map(line -> Printable.line(line.replaceFirst("^Exception in thread \"[^\"]*\" |^.* ERROR ", "")))
                    .orElse("its driver ended without a reason");
        } catch (IOException e) {
            return "its log cannot be read";
        }
    }

    void close() {
        stop();
        try {
            Runtime.getRuntime().removeShutdownHook(cleanUp);
        } catch (IllegalStateException shuttingDown) {
            // The hook is running, and does the same.
        }
    }

    /** Spark releases its executors on a termination signal. What is left after that is killed. */
    private void stop() {
        List<ProcessHandle> executors = process.descendants().toList();
        process.destroy();
        try {
            process.waitFor(SECONDS_TO_STOP, TimeUnit.SECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        process.destroyForcibly();
        executors.forEach(ProcessHandle::destroyForcibly);
        deleteFiles();
    }

    private void deleteFiles() {
        List.of(folder.resolve(Kit.FILE), folder.resolve(Kit.APPLICATION), log, folder)
                .forEach(file -> file.toFile().delete());
    }
}
