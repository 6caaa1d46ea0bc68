package io.hotspots.core.internal.search;

import java.util.SplittableRandom;
import java.util.random.RandomGenerator;

/** A seed from which others are derived by name, so that no stream depends on threads or on the order of work. */
public record Seed(long value) {
    static final long GOLDEN = 0x9e3779b97f4a7c15L;

    /** The seed of a named part of the work. */
    public Seed child(String name) {
        long hash = mix(value + GOLDEN);
        for (int i = 0; i < name.length(); i++) {
            hash = mix(hash + GOLDEN * (1 + name.charAt(i)));
        }
        return new Seed(hash);
    }

    public RandomGenerator random() {
        return new SplittableRandom(value);
    }

    /** The SplitMix64 finaliser: turns a counter into random bits. */
    static long mix(long counter) {
        long z = (counter ^ (counter >>> 30)) * 0xbf58476d1ce4e5b9L;
        z = (z ^ (z >>> 27)) * 0x94d049bb133111ebL;
        return z ^ (z >>> 31);
    }
}
