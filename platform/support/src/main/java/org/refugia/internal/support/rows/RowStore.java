package org.refugia.internal.support.rows;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import org.refugia.result.Table;
import org.refugia.result.Value;

/**
 * Collects the rows of a table of any size in bounded memory: {@code add} each cell, {@link #endRow}, and at last make
 * the {@link #table}. One thread writes; any number may read afterwards.
 */
public final class RowStore {
    private static final int PAGE_BYTES = 1 << 18;
    private static final long MEMORY_BYTES = 16L << 20;

    private static final byte END = 0;
    private static final byte REAL = 1;
    private static final byte WHOLE = 2;
    private static final byte TEXT = 3;
    private static final byte TRUE = 4;
    private static final byte FALSE = 5;
    private static final byte MISSING = 6;

    private final Pages pages;
    private ByteBuffer page = ByteBuffer.allocate(1 << 10).order(ByteOrder.LITTLE_ENDIAN);
    private long size;

    public RowStore() {
        this(MEMORY_BYTES);
    }

    RowStore(long memoryBytes) {
        pages = new Pages(memoryBytes);
    }

    /** Adds a number to the current row; NaN is missing. */
    public RowStore add(double number) {
        room(1 + Double.BYTES).put(REAL).putDouble(number);
        return this;
    }

    public RowStore add(double[] numbers) {
        return add(numbers, 0, numbers.length);
    }

    public RowStore add(double[] numbers, int offset, int count) {
        for (int i = 0; i < count; i++) {
            add(numbers[offset + i]);
        }
        return this;
    }

    public RowStore add(Value value) {
        if (value instanceof Value.Real real) {
            add(real.number());
        } else if (value instanceof Value.Whole whole) {
            room(1 + Long.BYTES).put(WHOLE).putLong(whole.count());
        } else if (value instanceof Value.Text text) {
            byte[] bytes = text.text().getBytes(StandardCharsets.UTF_8);
            room(1 + Integer.BYTES + bytes.length)
                    .put(TEXT)
                    .putInt(bytes.length)
                    .put(bytes);
        } else if (value instanceof Value.Flag flag) {
            room(1).put(flag.set() ? TRUE : FALSE);
        } else {
            room(1).put(MISSING);
        }
        return this;
    }

    /** Ends the current row. One with fewer cells than the table has columns is filled up with missing values. */
    public void endRow() {
        room(1).put(END);
        size++;
        if (page.position() >= PAGE_BYTES) {
            turnPage();
        }
    }

    /** The number of rows ended. */
    public long size() {
        return size;
    }

    /** The table of these rows under the builder's columns. Add no row afterwards. */
    public Table table(Table.Builder columns) {
        turnPage();
        int width = columns.build(0, List.of()).columns().size();
        return columns.build(size, () -> new Reader(width));
    }

    private ByteBuffer room(int bytes) {
        if (page.remaining() < bytes) {
            page = ByteBuffer.allocate(2 * (page.position() + bytes))
                    .order(page.order())
                    .put(page.flip());
        }
        return page;
    }

    private void turnPage() {
        if (page.position() > 0) {
            pages.add(page.flip());
            page.clear();
        }
    }

    private final class Reader implements Iterator<List<Value>> {
        private final int width;
        private ByteBuffer current = ByteBuffer.allocate(0);
        private int nextPage;

        Reader(int width) {
            this.width = width;
        }

        @Override
        public boolean hasNext() {
            return current.hasRemaining() || nextPage < pages.count();
        }

        @Override
        public List<Value> next() {
            if (!hasNext()) {
                throw new NoSuchElementException();
            }
            if (!current.hasRemaining()) {
                current = pages.get(nextPage++).order(ByteOrder.LITTLE_ENDIAN);
            }
            Value[] cells = new Value[width];
            int filled = 0;
            for (byte tag = current.get(); tag != END; tag = current.get()) {
                cells[filled++] = cell(tag);
            }
            Arrays.fill(cells, filled, width, new Value.Missing());
            return Collections.unmodifiableList(Arrays.asList(cells));
        }

        private Value cell(byte tag) {
            return switch (tag) {
                case REAL -> Value.of(current.getDouble());
                case WHOLE -> new Value.Whole(current.getLong());
                case TEXT -> text();
                case TRUE, FALSE -> new Value.Flag(tag == TRUE);
                default -> new Value.Missing();
            };
        }

        private Value text() {
            byte[] bytes = new byte[current.getInt()];
            current.get(bytes);
            return new Value.Text(new String(bytes, StandardCharsets.UTF_8));
        }
    }
}
