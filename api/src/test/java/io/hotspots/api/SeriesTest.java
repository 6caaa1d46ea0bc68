package io.hotspots.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SeriesTest {
    private final Series series = Series.of("y", new int[] {3, 4, 6, 9, 10}, new double[] {1, 2, Double.NaN, 4, 5});

    @Test
    void missingDaysHaveNoRow() {
        assertThat(series.days()).containsExactly(3, 4, 9, 10);
        assertThat(series.rowOf(9)).isEqualTo(2);
        assertThat(series.rowOf(6)).isEqualTo(-3);
    }

    @Test
    void aSliceKeepsItsOwnRowNumbers() {
        Series slice = series.slice(1, 3);
        assertThat(slice.values()).containsExactly(2, 4);
        assertThat(List.of(slice.rowOf(3), slice.rowOf(9), slice.rowOf(10))).containsExactly(-1, 1, -3);
        assertThat(slice.withValues(new double[] {7, 8}))
                .isEqualTo(Series.of("y", new int[] {4, 9}, new double[] {7, 8}));
        assertThatThrownBy(() -> slice.value(2)).isInstanceOf(IndexOutOfBoundsException.class);
    }

    @Test
    void rowsArePickedByAPeriodOrByAnotherSeries() {
        assertThat(series.within(new Interval(4, 9)).values()).containsExactly(2, 4);
        assertThat(series.within(new Interval(5, 8)).size()).isZero();
        Series other = Series.of("x", new int[] {1, 3, 4, 6, 10, 12}, new double[6]);
        assertThat(series.onDaysOf(other).values()).containsExactly(1, 2, 5);
        assertThat(series.slice(1, 4).onDaysOf(other.slice(0, 4)).days()).containsExactly(4);
        assertThat(series.onDaysOf(other.slice(0, 0)).size()).isZero();
    }

    @Test
    void cannotBeAlteredThroughItsArrays() {
        double[] given = {1, 2};
        Series own = Series.of("y", given);
        Series replaced = own.withValues(given);
        given[0] = 9;
        own.values()[0] = 9;
        own.days()[0] = 9;
        assertThat(own).isEqualTo(replaced).isEqualTo(Series.of("y", 1, 2));
    }

    @Test
    void refusesDisorderInfinityAndTheWrongLength() {
        assertThatThrownBy(() -> Series.of("y", new int[] {2, 2}, new double[2]))
                .hasMessageContaining("ascend");
        assertThatThrownBy(() -> Series.of("y", 1, Double.POSITIVE_INFINITY)).hasMessageContaining("row 2");
        assertThatThrownBy(() -> series.withValues(new double[3])).hasMessageContaining("wrong length");
    }

    @Test
    void aDayIsFoundAsByABinarySearchOfAllRows() {
        SplittableRandom random = new SplittableRandom(1);
        for (int trial = 0; trial < 300; trial++) {
            int[] days =
                    random.ints(random.nextInt(40), -15, 15).distinct().sorted().toArray();
            Series series = Series.of("y", days, new double[days.length]).slice(days.length / 4, days.length);
            IntStream.concat(IntStream.range(-20, 20), IntStream.of(Integer.MIN_VALUE, Integer.MAX_VALUE))
                    .forEach(day -> assertThat(series.rowOf(day)).isEqualTo(Arrays.binarySearch(series.days(), day)));
        }
    }
}
