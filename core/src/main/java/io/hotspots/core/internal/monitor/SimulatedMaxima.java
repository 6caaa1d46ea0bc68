package io.hotspots.core.internal.monitor;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Throwables;
import com.google.common.primitives.Doubles;
import com.google.common.util.concurrent.Uninterruptibles;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/**
 * A statistic's maxima in simulated series, of which only as many are worked out as someone needs. Threads that need them
 * at the same time share the work.
 */
final class SimulatedMaxima {
    static final int SERIES = 1000;
    private static final int AT_A_TIME = 20;

    /** Each part runs once, whoever asks. */
    private final List<FutureTask<Boolean>> parts;

    private volatile double[] ascending = {};

    /** The series are drawn by one thread at a time, so the same ones come out however the work is shared. */
    <S> SimulatedMaxima(Supplier<S> draw, ToDoubleFunction<S> maximum) {
        Runnable part = () -> add(some(draw).stream().mapToDouble(maximum).toArray());
        parts = Stream.generate(() -> new FutureTask<>(part, true))
                .limit(SERIES / AT_A_TIME)
                .toList();
    }

    /** The maxima in ascending order: some that are enough, or else all. The caller must leave them as they are. */
    double[] until(Predicate<double[]> enough) {
        for (FutureTask<Boolean> part : parts) {
            double[] known = ascending;
            if (known.length == SERIES || enough.test(known)) {
                return known;
            }
            part.run();
        }
        parts.forEach(SimulatedMaxima::await);
        return ascending;
    }

    private synchronized <S> List<S> some(Supplier<S> draw) {
        return Stream.generate(draw).limit(AT_A_TIME).toList();
    }

    private synchronized void add(double[] more) {
        double[] all = Doubles.concat(ascending, more);
        Arrays.sort(all);
        ascending = all;
    }

    private static void await(FutureTask<Boolean> part) {
        try {
            Uninterruptibles.getUninterruptibly(part);
        } catch (ExecutionException e) {
            Throwables.throwIfUnchecked(requireNonNull(e.getCause()));
            throw new IllegalStateException(e);
        }
    }
}
