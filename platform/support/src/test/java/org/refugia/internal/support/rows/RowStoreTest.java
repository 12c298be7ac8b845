package org.refugia.internal.support.rows;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.refugia.result.Table;
import org.refugia.result.Value;

class RowStoreTest {
    @Test
    void keepsEveryKindOfValueAndFillsShortRows() {
        List<Value> row = List.of(
                Value.of(-0.0),
                new Value.Whole(Long.MAX_VALUE),
                new Value.Text("σ".repeat(300_000)),
                new Value.Flag(true),
                new Value.Flag(false),
                new Value.Missing());
        RowStore store = new RowStore();
        row.forEach(store::add);
        store.endRow();
        store.add(Double.NaN).endRow();

        Table table = store.table(Table.builder().columns("a", "b", "c", "d", "e", "f"));

        assertThat(table.rows()).hasSize(2).first().isEqualTo(row);
        assertThat(table.column("a")).containsExactly(Value.of(-0.0), new Value.Missing());
        assertThat(table.column("f")).containsExactly(new Value.Missing(), new Value.Missing());
    }

    @ParameterizedTest
    @ValueSource(longs = {0, 600_000, Long.MAX_VALUE})
    void readsRowsBackInOrderWhereverTheyAreKept(long memoryBytes) {
        double[] expected = IntStream.range(0, 100_000).asDoubleStream().toArray();
        RowStore store = new RowStore(memoryBytes);
        for (double number : expected) {
            store.add(new double[] {number, number}).endRow();
        }

        Table table = store.table(Table.builder().columns("a", "b"));

        assertThat(table.size()).isEqualTo(expected.length);
        assertThat(table.numbers("a")).isEqualTo(expected);
        assertThat(table.numbers("b")).isEqualTo(expected);
    }

    @Test
    void anEmptyStoreMakesAnEmptyTable() {
        assertThat(new RowStore().table(Table.builder().columns("a")).rows()).isEmpty();
    }
}
