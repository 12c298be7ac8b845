package org.refugia.internal.ensemble;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.function.LongConsumer;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.refugia.fault.CancelledException;

class WorkersTest {
    private record Counting(long size, int grain, LongConsumer work) implements Job<long[]> {
        @Override
        public long[] compute(long from, long to) {
            work.accept(from);
            return LongStream.range(from, to).toArray();
        }
    }

    @Property(tries = 30, seed = "7")
    void everyMemberArrivesOnceAndInOrder(
            @ForAll @IntRange(max = 500) int size,
            @ForAll @IntRange(min = 1, max = 40) int grain,
            @ForAll @IntRange(min = 1, max = 6) int threads) {
        List<Long> seen = new ArrayList<>();
        try (Workers workers = new Workers(threads, () -> {})) {
            workers.compute(
                    new Counting(size, grain, from -> LockSupport.parkNanos(from % 3 * 50_000)),
                    (range, members) -> LongStream.of(members).forEach(seen::add));
        }
        assertThat(seen).isEqualTo(LongStream.range(0, size).boxed().toList());
    }

    @Test
    void aRunIsCancelledWhileARangeIsStillAtWork() {
        Runnable cancel = () -> {
            throw new CancelledException("stopped");
        };
        Counting slow = new Counting(10, 1, from -> LockSupport.parkNanos(60_000_000_000L));
        try (Workers workers = new Workers(2, cancel)) {
            assertThatThrownBy(() -> workers.compute(slow, (range, members) -> {}))
                    .isInstanceOf(CancelledException.class);
        }
    }
}
