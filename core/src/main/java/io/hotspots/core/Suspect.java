package io.hotspots.core;

import java.util.List;

/**
 * Values of one person that may not be real readings, such as the zeros of a device that was not worn. They are
 * analysed all the same, and a finding that rests on them carries the warning.
 *
 * @param series the variable's name
 * @param days the days of the values, ascending
 * @param warning what is suspect and the cure, in a sentence that names the variable
 */
public record Suspect(String series, List<Integer> days, String warning) {
    /** Copies the list. */
    public Suspect {
        days = List.copyOf(days);
    }
}
