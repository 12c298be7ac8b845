package org.refugia.internal.support.rows;

import static java.nio.file.StandardOpenOption.DELETE_ON_CLOSE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.ClosedChannelException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.refugia.fault.CancelledException;
import org.refugia.fault.ComputationException;
import org.refugia.fault.RefugiaException;
import org.refugia.internal.support.io.FileErrors;

/**
 * A growing list of byte pages: the first in memory, the rest in a temporary file. The file is opened to be deleted on
 * closing, so it goes when this list is collected or the process ends, however that ends.
 */
final class Pages {
    private record Extent(FileChannel file, long position, int length) {}

    private final long memoryLimit;
    private final List<byte[]> kept = new ArrayList<>();
    private final List<Extent> spilled = new ArrayList<>();
    private long bytes;
    private @Nullable FileChannel file;

    Pages(long memoryLimit) {
        this.memoryLimit = memoryLimit;
    }

    int count() {
        return kept.size() + spilled.size();
    }

    /** Adds a copy of what remains in the buffer. */
    void add(ByteBuffer page) {
        bytes += page.remaining();
        if (bytes <= memoryLimit) {
            byte[] copy = new byte[page.remaining()];
            page.get(copy);
            kept.add(copy);
            return;
        }
        try {
            if (file == null) {
                file = FileChannel.open(Files.createTempFile("refugia-", ".rows"), READ, WRITE, DELETE_ON_CLOSE);
            }
            spilled.add(new Extent(file, file.position(), page.remaining()));
            while (page.hasRemaining()) {
                file.write(page);
            }
        } catch (IOException e) {
            throw failure(e);
        }
    }

    ByteBuffer get(int index) {
        if (index < kept.size()) {
            return ByteBuffer.wrap(kept.get(index));
        }
        Extent extent = spilled.get(index - kept.size());
        ByteBuffer page = ByteBuffer.allocate(extent.length);
        try {
            while (page.hasRemaining()) {
                if (extent.file.read(page, extent.position + page.position()) < 0) {
                    throw new EOFException("the file was cut short");
                }
            }
        } catch (IOException e) {
            throw failure(e);
        }
        return page.flip();
    }

    private static RefugiaException failure(IOException cause) {
        // An interrupt closes the channel.
        if (cause instanceof ClosedChannelException) {
            return new CancelledException("stopped while a large table was being read or written");
        }
        return new ComputationException(
                "cannot keep a large table in " + System.getProperty("java.io.tmpdir") + ": " + FileErrors.reason(cause)
                        + "; make room there, or name another folder with -Djava.io.tmpdir",
                cause);
    }
}
