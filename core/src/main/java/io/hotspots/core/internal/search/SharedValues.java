package io.hotspots.core.internal.search;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Throwables;
import com.google.common.cache.Cache;
import com.google.common.cache.CacheBuilder;
import com.google.common.util.concurrent.ExecutionError;
import com.google.common.util.concurrent.UncheckedExecutionException;
import java.util.concurrent.ExecutionException;
import java.util.function.Function;
import java.util.random.RandomGenerator;

/**
 * What plugins compute once for a whole analysis. A thread that wants a value under way waits for it. Only the values
 * most recently used are kept, and only while memory allows: a value depends on nothing but the seed and its key, so
 * one that was dropped comes out the same when it is computed again.
 */
public final class SharedValues {
    static final int MOST_KEPT = 4096;

    private final Seed seed;
    private final Cache<String, Object> kept = CacheBuilder.newBuilder()
            .concurrencyLevel(1)
            .maximumSize(MOST_KEPT)
            .softValues()
            .build();

    public SharedValues(Seed seed) {
        this.seed = seed;
    }

    public <T> T get(String key, Function<RandomGenerator, T> compute) {
        return get("", key, compute);
    }

    /** A value that one owner keeps apart from those of others. Its random numbers depend on the key alone. */
    @SuppressWarnings("unchecked") // The API requires one type for each key.
    public <T> T get(String owner, String key, Function<RandomGenerator, T> compute) {
        try {
            return (T) kept.get(
                    owner + "\n" + key,
                    () -> requireNonNull(compute.apply(seed.child(key).random())));
        } catch (ExecutionException | UncheckedExecutionException | ExecutionError wrapped) {
            // A failure is not kept, so the next participant tries again and fails for itself.
            Throwables.throwIfUnchecked(requireNonNull(wrapped.getCause()));
            throw new IllegalStateException(wrapped.getCause());
        }
    }
}
