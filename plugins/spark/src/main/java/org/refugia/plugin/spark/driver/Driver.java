package org.refugia.plugin.spark.driver;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.refugia.plugin.spark.wire.Frames;
import org.refugia.plugin.spark.wire.Frames.Order;
import org.refugia.plugin.spark.wire.Frames.Reply;

/**
 * Takes orders from standard input and answers on standard output, in the order of the members. It keeps only a few
 * tasks ahead of its reader, which bounds the memory on both sides.
 */
public final class Driver {
    private static final int TASKS_AHEAD_PER_CORE = 2;

    /** A grain's results are about a megabyte. More of them in a task hide Spark's cost of starting one. */
    private static final int MOST_GRAINS_PER_TASK = 8;

    private final JavaSparkContext spark;
    private final DataOutputStream out;

    private Driver(JavaSparkContext spark, DataOutputStream out) {
        this.spark = spark;
        this.out = out;
    }

    /** The one argument is the path of the kit. */
    public static void main(String[] arguments) throws InterruptedException {
        DataOutputStream out = new DataOutputStream(new BufferedOutputStream(new FileOutputStream(FileDescriptor.out)));
        System.setOut(System.err);
        SparkConf settings = new SparkConf().setIfMissing("spark.ui.enabled", "false");
        try (JavaSparkContext spark = new JavaSparkContext(settings)) {
            spark.addFile(arguments[0]);
            out.writeBytes("\n" + Frames.READY + "\n");
            out.flush();
            Driver driver = new Driver(spark, out);
            DataInputStream in = new DataInputStream(new BufferedInputStream(System.in));
            while (true) {
                driver.compute(Order.read(in));
            }
        } catch (IOException platformIsGone) {
            System.exit(0);
        }
    }

    private void compute(Order order) throws IOException, InterruptedException {
        Task task = new Task(order.recipe(), order.grain());
        Deque<Future<List<Reply>>> pending = new ArrayDeque<>();
        long next = 0;
        while (next < order.size() || !pending.isEmpty()) {
            // Executors come and go, so the number of cores is asked each time.
            int ahead = TASKS_AHEAD_PER_CORE * spark.defaultParallelism();
            while (next < order.size() && pending.size() < ahead) {
                long length =
                        Math.max(1, Math.min((long) MOST_GRAINS_PER_TASK * order.grain(), order.size() / (2L * ahead)));
                long[] members = {next, Math.min(order.size(), next + length)};
                pending.add(spark.parallelize(List.of(members), 1).flatMap(task).collectAsync());
                next = members[1];
            }
            for (Reply reply : replies(pending.remove())) {
                reply.write(out);
            }
        }
    }

    private static List<Reply> replies(Future<List<Reply>> task) throws InterruptedException {
        try {
            return task.get();
        } catch (ExecutionException e) {
            return List.of(Reply.failure(
                    String.valueOf(e.getCause()).lines().findFirst().orElse("")));
        }
    }
}
