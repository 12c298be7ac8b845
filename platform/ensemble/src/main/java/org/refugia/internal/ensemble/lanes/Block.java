package org.refugia.internal.ensemble.lanes;

/** The memory of a kernel: rows with one number for each lane. One thread uses it. */
public final class Block {
    private static final int MOST_LANES = 64;
    private static final int FEWEST_LANES = 32;

    /** With more rows than this, the most lanes would overflow a core's second-level cache. */
    private static final int MANY_ROWS = 600;

    /** Rows a power of two apart would compete for the same few sets of the cache. */
    private static final int PADDING = 8;

    private static final int CALLS_PER_ALIGNMENT = 16;

    private final double[] memory;
    private final int lanes;
    private final int stride;
    private final int length;

    /** Where in the memory the first row starts. */
    private int shift;

    private int alignments;

    Block(int rows, int lanes) {
        this.lanes = lanes;
        stride = stride(lanes);
        length = Math.multiplyExact(rows, stride);
        memory = new double[length + Alignment.SCRATCH];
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

    int shift() {
        return shift;
    }

    /** Moves the rows to where vectors of this width are aligned. The garbage collector undoes that now and then. */
    void align(int width) {
        if (alignments++ % CALLS_PER_ALIGNMENT != 0) {
            return;
        }
        int best = Alignment.bestShift(memory, length, Math.min(width, PADDING), shift);
        if (best != shift) {
            System.arraycopy(memory, shift, memory, best, length - PADDING);
            shift = best;
        }
    }

    public int lanes() {
        return lanes;
    }

    public double get(int row, int lane) {
        return memory[shift + row * stride + lane];
    }

    public void set(int row, int lane, double value) {
        memory[shift + row * stride + lane] = value;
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
        for (int start = shift; start < length; start += stride) {
            memory[start + to] = memory[start + from];
        }
    }
}
