package io.hotspots.core.internal.search;

import java.util.Locale;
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

    /** The seed for a variable, however its name is spelled: "Sleep Hours" gets that of "sleep_hours". */
    public Seed variable(String name) {
        StringBuilder key = new StringBuilder();
        name.toLowerCase(Locale.ROOT)
                .codePoints()
                .filter(Character::isLetterOrDigit)
                .forEach(key::appendCodePoint);
        return child(key.toString());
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
