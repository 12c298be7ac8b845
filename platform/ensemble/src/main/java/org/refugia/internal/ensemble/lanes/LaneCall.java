package org.refugia.internal.ensemble.lanes;

import java.util.function.DoubleBinaryOperator;
import org.refugia.math.Operator;

/** Calls a function in each lane of two rows, and writes a third. One of one argument ignores the second row. */
record LaneCall(Operator function) implements Loop {
    @Override
    public void run(double[] memory, int from, int to, int[] offsets, double[] numbers) {
        DoubleBinaryOperator code = code();
        for (int lane = from; lane < to; lane++) {
            memory[offsets[2] + lane] = code.applyAsDouble(memory[offsets[0] + lane], memory[offsets[1] + lane]);
        }
    }

    private DoubleBinaryOperator code() {
        return switch (function) {
            case POWER -> Math::pow;
            case ATAN2 -> Math::atan2;
            case LN -> (x, y) -> Math.log(x);
            case LOG10 -> (x, y) -> Math.log10(x);
            case FLOOR -> (x, y) -> Math.floor(x);
            case CEIL -> (x, y) -> Math.ceil(x);
            case SIN -> (x, y) -> Math.sin(x);
            case COS -> (x, y) -> Math.cos(x);
            case TAN -> (x, y) -> Math.tan(x);
            case ASIN -> (x, y) -> Math.asin(x);
            case ACOS -> (x, y) -> Math.acos(x);
            case ATAN -> (x, y) -> Math.atan(x);
            case SINH -> (x, y) -> Math.sinh(x);
            case COSH -> (x, y) -> Math.cosh(x);
            case TANH -> (x, y) -> Math.tanh(x);
            default -> throw new IllegalStateException("no code in lanes for " + function);
        };
    }
}
