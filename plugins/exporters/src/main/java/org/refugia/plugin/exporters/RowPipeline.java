package org.refugia.plugin.exporters;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.refugia.result.Table;
import org.refugia.result.Value;

/**
 * Writes a table's rows in order. Most of the time goes into turning numbers into digits, so a large table is cut into
 * blocks that several cores format, with only a few blocks in memory at once.
 */
final class RowPipeline {
    private static final int CELLS_IN_A_BLOCK = 1 << 14;
    private static final int LEAST_BLOCKS = 4;
    /** The one thread that reads the rows cannot feed more. */
    private static final int MOST_THREADS = 6;

    private RowPipeline() {}

    static void write(Table table, RowFormat format, ByteSink sink) throws IOException {
        int blockSize =
                Math.max(1, CELLS_IN_A_BLOCK / Math.max(1, table.columns().size()));
        int threads = Math.min(MOST_THREADS, Runtime.getRuntime().availableProcessors());
        if (threads == 1 || table.size() / blockSize < LEAST_BLOCKS) {
            writeRows(table.rows(), true, format, sink);
        } else {
            writeInBlocks(table.rows().iterator(), blockSize, threads, format, sink);
        }
    }

    private static void writeInBlocks(
            Iterator<List<Value>> rows, int blockSize, int threads, RowFormat format, ByteSink sink)
            throws IOException {
        ExecutorService pool = Executors.newFixedThreadPool(threads);
        try {
            Queue<Future<byte[]>> pending = new ArrayDeque<>();
            while (rows.hasNext()) {
                boolean first = pending.isEmpty();
                List<List<Value>> block = new ArrayList<>(blockSize);
                while (block.size() < blockSize && rows.hasNext()) {
                    block.add(rows.next());
                }
                pending.add(pool.submit(() -> formatted(block, first, format)));
                if (pending.size() > 2 * threads) {
                    sink.bytes(await(pending.remove()));
                }
            }
            for (Future<byte[]> block : pending) {
                sink.bytes(await(block));
            }
        } finally {
            pool.shutdownNow();
        }
    }

    private static byte[] formatted(List<List<Value>> block, boolean first, RowFormat format) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream(20 * CELLS_IN_A_BLOCK);
        ByteSink sink = new ByteSink(bytes);
        writeRows(block, first, format, sink);
        sink.flush();
        return bytes.toByteArray();
    }

    private static void writeRows(Iterable<List<Value>> rows, boolean fromTheTop, RowFormat format, ByteSink sink)
            throws IOException {
        boolean first = fromTheTop;
        for (List<Value> row : rows) {
            format.write(row, first, sink);
            first = false;
        }
    }

    private static byte[] await(Future<byte[]> block) throws IOException {
        try {
            return block.get();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("stopped while writing");
        } catch (ExecutionException e) {
            throw new IOException(e.getCause());
        }
    }
}
