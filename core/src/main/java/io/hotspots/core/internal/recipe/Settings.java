package io.hotspots.core.internal.recipe;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;

/** Values for some of a recipe's keys. Immutable. */
public record Settings(Map<Key, List<String>> values) {
    public static final Settings NONE = new Settings(Map.of());

    public Settings {
        values = Collections.unmodifiableMap(new TreeMap<>(values));
    }

    public Settings with(Key key, List<String> texts) {
        return under(new Settings(Map.of(key, key.accept(texts))));
    }

    /** These settings, overridden by others. */
    public Settings under(Settings others) {
        Map<Key, List<String>> merged = new HashMap<>(values);
        merged.putAll(others.values);
        return new Settings(merged);
    }

    public Settings only(Predicate<Key> keep) {
        Map<Key, List<String>> kept = new HashMap<>(values);
        kept.keySet().removeIf(keep.negate());
        return new Settings(kept);
    }

    public List<String> list(Key key) {
        return values.getOrDefault(key, List.of());
    }

    public Optional<String> find(Key key) {
        return list(key).stream().findFirst();
    }

    /** The value of a key that every preset sets. */
    public String get(Key key) {
        return find(key).orElseThrow();
    }
}
