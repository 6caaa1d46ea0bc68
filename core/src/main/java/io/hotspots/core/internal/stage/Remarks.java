package io.hotspots.core.internal.stage;

import static java.util.Objects.requireNonNull;

import io.hotspots.api.SettingException;
import io.hotspots.core.internal.plan.Plan;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/** What the stages have to tell a reader about one person. They only add to it. */
public final class Remarks {
    private final Set<String> warnings = new LinkedHashSet<>();
    private final Set<String> refusals = new LinkedHashSet<>();
    private final Map<String, Shortfall> shortfalls = new LinkedHashMap<>();
    private final Map<String, Set<String>> skipped = new HashMap<>();

    /**
     * Too few rows for a window or a segmenter.
     *
     * @param days such as "stress has 30 usable days"
     * @param need such as "window 20 needs 41"
     */
    record Shortfall(String plan, String days, int rows, String need) {}

    public void warn(String warning) {
        warnings.add(warning);
    }

    /** Of several shortfalls of the same days, the first has the least need, and is the one to tell. */
    public void skip(Shortfall shortfall, List<String> what) {
        String key = shortfall.plan + ": " + shortfall.days;
        shortfalls.putIfAbsent(key, shortfall);
        skipped.computeIfAbsent(key, unused -> new LinkedHashSet<>()).addAll(what);
    }

    /** Runs a stage on each item, and leaves out, with the reason, those that a plugin refuses. */
    public <A, B> List<B> each(Plan plan, List<A> items, Function<A, List<B>> stage) {
        List<B> results = new ArrayList<>();
        for (A item : items) {
            try {
                results.addAll(stage.apply(item));
            } catch (SettingException e) {
                refusals.add(plan.name + ": a run was skipped: " + e.getMessage());
            }
        }
        return results;
    }

    public String whyNoRun() {
        if (!refusals.isEmpty()) {
            return refusals.iterator().next();
        }
        Shortfall nearest = Collections.max(shortfalls.values(), Comparator.comparingInt(Shortfall::rows));
        return "too few days: " + nearest.days + ", and " + nearest.need;
    }

    /** What was skipped is a warning only beside something that was not. */
    public List<String> warnings(boolean anyRun) {
        List<String> all = new ArrayList<>(warnings);
        if (anyRun) {
            all.addAll(refusals);
            shortfalls.forEach((key, shortfall) -> all.add(shortfall.plan + ": skipped "
                    + String.join(" and ", requireNonNull(skipped.get(key))).replace("and window ", "and ") + ", as "
                    + shortfall.days + ", and " + shortfall.need));
        }
        return all.stream().distinct().toList();
    }
}
