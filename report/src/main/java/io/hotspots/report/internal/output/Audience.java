package io.hotspots.report.internal.output;

import io.hotspots.api.SettingException;
import io.hotspots.core.Cohort;
import io.hotspots.report.internal.format.Wording;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * Whose results the outputs hold. The cohort's figures always rest on everybody.
 *
 * @param only the ids that were asked for; empty for everybody
 * @param size the number of people who are shown
 */
public record Audience(Set<String> only, int size) {
    /** Those whom the recipe's key {@code only} names, each of whom must be in the cohort. */
    public static Audience of(List<String> only, Cohort cohort) {
        Set<String> wanted = new LinkedHashSet<>(only);
        if (wanted.isEmpty()) {
            return new Audience(wanted, cohort.size());
        }
        Set<String> absent = new LinkedHashSet<>(wanted);
        cohort.forEach(person -> absent.remove(person.id()));
        if (!absent.isEmpty()) {
            throw new SettingException("--only names "
                    + Wording.list(absent.stream().map(id -> "'" + id + "'").toList(), "and")
                    + ", but nobody has that id; spell it as the data do");
        }
        return new Audience(wanted, wanted.size());
    }

    public boolean isEverybody() {
        return only.isEmpty();
    }

    public boolean includes(String id) {
        return isEverybody() || only.contains(id);
    }

    /** Items that may name anybody or their files, such as the notes on the input. They go only with everybody's results. */
    public <T> List<T> mayName(List<T> items) {
        return isEverybody() ? items : List.of();
    }
}
