package io.hotspots.io.internal.text;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** What was decided in reading. What holds for many files is said once. */
public final class ReadingNotes {
    private static final int MOST_NAMED = 3;

    private final Map<String, Set<String>> placesByText = new LinkedHashMap<>();

    public void add(String note) {
        placesByText.putIfAbsent(note, new LinkedHashSet<>());
    }

    /** Adds a note on one file or table. */
    public void about(String place, String text) {
        placesByText.computeIfAbsent(text, unused -> new LinkedHashSet<>()).add(place);
    }

    public List<String> list() {
        List<String> notes = new ArrayList<>();
        placesByText.forEach((text, places) -> {
            if (places.isEmpty()) {
                notes.add(text);
            } else if (places.size() > MOST_NAMED) {
                notes.add(places.iterator().next() + " and " + (places.size() - 1) + " more: " + text);
            } else {
                places.forEach(place -> notes.add(place + ": " + text));
            }
        });
        return notes;
    }
}
