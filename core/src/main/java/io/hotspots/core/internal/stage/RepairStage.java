package io.hotspots.core.internal.stage;

import io.hotspots.api.Series;
import io.hotspots.core.internal.plan.Plan;
import io.hotspots.core.internal.search.Seed;
import io.hotspots.core.internal.search.Steps;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Repairs one person's variables, each only once for all analyses that repair it alike. */
public final class RepairStage {
    private final PersonData person;
    private final Seed seed;
    private final Remarks remarks;
    private final Map<String, Steps.Repaired> repaired = new LinkedHashMap<>();

    public RepairStage(PersonData person, Seed seed, Remarks remarks) {
        this.person = person;
        this.seed = seed;
        this.remarks = remarks;
    }

    /**
     * For each role of a cast, its variable after the repairs. A filled day is no new evidence, so it is left out of a
     * series that is analysed on its own days. Where rows are paired, it lets the other series' day be used.
     */
    public Map<String, Series> apply(Plan plan, Map<String, String> cast) {
        Map<String, Series> byRole = new LinkedHashMap<>();
        cast.forEach((role, name) ->
                byRole.put(role, plan.paired ? repair(plan, name).whole() : observed(plan, name)));
        return byRole;
    }

    /** A variable after the repairs, without the days that they filled. */
    public Series observed(Plan plan, String name) {
        return repair(plan, name).observed();
    }

    private Steps.Repaired repair(Plan plan, String name) {
        Steps repairs = new Steps(plan.steps(name, true), person::series);
        return repaired.computeIfAbsent(
                name + "\n" + repairs,
                key -> repairs.repair(
                        person.series(name), seed.child("repair").variable(name).random(), remarks::warn));
    }

    /** Each variable as it was repaired, twice if two analyses repair it differently. */
    public List<Series> repaired() {
        return repaired.values().stream().map(Steps.Repaired::whole).distinct().toList();
    }
}
