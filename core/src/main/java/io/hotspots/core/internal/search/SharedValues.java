package io.hotspots.core.internal.search;

import static java.util.Objects.requireNonNull;

import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/** What calibrators compute once for a whole analysis. A thread that wants a value under way waits for it. */
public final class SharedValues {
    private final Seed seed;
    private final ConcurrentMap<String, Slot> slots = new ConcurrentHashMap<>();

    private static final class Slot {
        private @Nullable Object value;

        /** A failure leaves the slot empty, so the next participant tries again and fails for itself. */
        synchronized Object get(Supplier<?> compute) {
            if (value == null) {
                value = requireNonNull(compute.get());
            }
            return value;
        }
    }

    public SharedValues(Seed seed) {
        this.seed = seed;
    }

    @SuppressWarnings("unchecked") // The API requires one type for each key.
    <T> T get(String key, Function<RandomGenerator, T> compute) {
        return (T) slots.computeIfAbsent(key, unused -> new Slot())
                .get(() -> compute.apply(seed.child(key).random()));
    }
}
