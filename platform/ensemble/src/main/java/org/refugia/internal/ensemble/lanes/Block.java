package org.refugia.internal.ensemble.lanes;

/** The memory of a kernel: rows with one number for each lane. One thread uses it. */
public final class Block {
    private static final int MOST_LANES = 64;
    private static final int FEWEST_LANES = 32;

    /** With more rows than this, the most lanes would overflow a core's second-level cache. */
    private static final int MANY_ROWS = 600;

    /** Rows a power of two apart would compete for the same few sets of the cache. */
    private static final int PADDING = 8;

    private final double[] memory;
    private final int lanes;
    private final int stride;

    Block(int rows, int lanes) {
        this.lanes = lanes;
        stride = stride(lanes);
        memory = new double[Math.multiplyExact(rows, stride)];
    }

    static int lanesFor(int rows) {
        return rows > MANY_ROWS ? FEWEST_LANES : MOST_LANES;
    }

    static int stride(int lanes) {
        return lanes + PADDING;
    }

    double[] memory() {
        return memory;
    }

    public int lanes() {
        return lanes;
    }

    public double get(int row, int lane) {
        return memory[row * stride + lane];
    }

    public void set(int row, int lane, double value) {
        memory[row * stride + lane] = value;
    }

    /** Fills {@code values} from one lane of consecutive rows. */
    public void gather(int firstRow, int lane, double[] values) {
        for (int i = 0; i < values.length; i++) {
            values[i] = get(firstRow + i, lane);
        }
    }

    /** Writes {@code values} to one lane of consecutive rows. */
    public void scatter(int firstRow, int lane, double[] values) {
        for (int i = 0; i < values.length; i++) {
            set(firstRow + i, lane, values[i]);
        }
    }

    public void copyLane(int from, int to) {
        for (int start = 0; start < memory.length; start += stride) {
            memory[start + to] = memory[start + from];
        }
    }
}
