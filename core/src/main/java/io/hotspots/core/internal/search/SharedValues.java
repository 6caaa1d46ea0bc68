package io.hotspots.core.internal.search;

import static java.util.Objects.requireNonNull;

import java.lang.ref.SoftReference;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/**
 * What plugins compute once for a whole analysis. A thread that wants a value under way waits for it. Only the values
 * most recently used are kept, and only while memory allows: a value depends on nothing but the seed and its key, so
 * one that was dropped comes out the same when it is computed again.
 */
public final class SharedValues {
    static final int MOST_KEPT = 4096;

    private final Seed seed;
    private final Map<String, Slot> byLastUse = new LinkedHashMap<>(16, 0.75f, true);

    private static final class Slot {
        private SoftReference<@Nullable Object> kept = new SoftReference<>(null);

        /** A failure leaves the slot empty, so the next participant tries again and fails for itself. */
        synchronized Object get(Supplier<?> compute) {
            Object value = kept.get();
            if (value == null) {
                value = requireNonNull(compute.get());
                kept = new SoftReference<>(value);
            }
            return value;
        }
    }

    public SharedValues(Seed seed) {
        this.seed = seed;
    }

    public <T> T get(String key, Function<RandomGenerator, T> compute) {
        return get("", key, compute);
    }

    /** A value that one owner keeps apart from those of others. Its random numbers depend on the key alone. */
    @SuppressWarnings("unchecked") // The API requires one type for each key.
    public <T> T get(String owner, String key, Function<RandomGenerator, T> compute) {
        return (T)
                slot(owner + "\n" + key).get(() -> compute.apply(seed.child(key).random()));
    }

    private synchronized Slot slot(String key) {
        Slot slot = byLastUse.computeIfAbsent(key, unused -> new Slot());
        if (byLastUse.size() > MOST_KEPT) {
            byLastUse.remove(byLastUse.keySet().iterator().next());
        }
        return slot;
    }
}
