package io.hotspots.core.internal.summary;

import com.google.common.primitives.Ints;
import io.hotspots.api.Series;
import io.hotspots.api.Summary;
import io.hotspots.core.internal.inference.AdjustedTest;
import io.hotspots.core.internal.inference.StudentTest;
import io.hotspots.core.internal.panel.JointRegression;
import io.hotspots.core.internal.panel.PanelMember;
import io.hotspots.core.internal.panel.Residuals;
import io.hotspots.core.internal.recipe.Grouping;
import io.hotspots.stats.Vectors;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * Runs the summaries, and answers the study's questions from them. A summary of a person runs as they stream by. One of a
 * pair needs the cohort's common course, so each person's series are kept until the end, in four bytes a day.
 */
public final class SummaryStage {
    /** The share of the days that may lack a covariate before the reader is told. */
    private static final double MOST_UNCOVERED = 0.1;

    private final StudyDesign design;
    private final List<StudyAnswers.Person> people = new ArrayList<>();
    private final List<PanelMember> members = new ArrayList<>();
    private final List<Optional<Summary.Spells>> spells = new ArrayList<>();
    private final SummaryTable table = new SummaryTable();
    private final Set<String> varying = new HashSet<>();
    private long days;
    private long uncovered;

    /**
     * What the regressions on the measures show.
     *
     * @param copies the measures that have no partial association, as the others explain them
     */
    private record Regressions(
            LeadsAndLags lags,
            Map<String, StudentTest> partials,
            List<String> copies,
            Optional<StudyAnswers.Index> index) {}

    public SummaryStage(StudyDesign design) {
        this.design = design;
    }

    /** Summarises a person, on any thread, and returns the step that adds them. */
    public Runnable prepare(StudyAnswers.Person who, Summary.Person person, List<Series> covariates) {
        Series y = person.selfReport();
        SummaryTable.Row row =
                SummaryTable.Row.of(design.summaries(), (plugin, arguments) -> plugin.ofPerson(person, arguments));
        PanelMember member = new PanelMember(
                Stream.of(List.of(y), person.measures(), covariates)
                        .flatMap(List::stream)
                        .toList(),
                y.isDated(),
                design.stratum(who.facts()));
        int covered = covariates.size() < design.covariates().size()
                ? 0
                : covariates.stream().reduce(y, Series::onDaysOf).size();
        Optional<Summary.Spells> own = person.spells();
        return () -> {
            table.add(people.size(), row, 1);
            people.add(who);
            members.add(member);
            spells.add(own);
            covariates.stream().filter(one -> !one.isConstant()).forEach(one -> varying.add(one.name()));
            days += y.size();
            uncovered += y.size() - covered;
        };
    }

    public StudyAnswers finish() {
        List<String> cautions = new ArrayList<>(covariateCautions());
        SummaryTable crude = new SummaryTable();
        Regressions plain = regressions(List.of());
        Regressions adjusted = plain;
        if (!design.covariates().isEmpty()) {
            addPairs(crude, List.of(), plain.lags);
            adjusted = regressions(design.covariates());
        }
        SummaryTable all = table.copy();
        addPairs(all, design.covariates(), adjusted.lags);
        adjusted.copies.forEach(measure -> cautions.add(measure
                + " has no partial association, since the measures before it, the covariates or the calendar"
                + " explain nearly all of it"));
        List<StudyAnswers.Difference> contrasts = new ArrayList<>();
        List<StudyAnswers.GroupWeeks> courses = new ArrayList<>();
        for (Grouping group : design.groups()) {
            GroupLevels levels = new GroupLevels(group, design, people);
            GroupComparison comparison = new GroupComparison(levels, design, members);
            contrasts.addAll(comparison.contrasts(comparison.comparable(all.columns(), table.columns())));
            courses.addAll(GroupCourses.of(levels, members, design.y()));
            cautions.addAll(comparison.cautions());
        }
        return new StudyAnswers(
                List.copyOf(people),
                all.means(design.y()),
                crude.means(design.y()),
                adjusted.lags.byMeasure(),
                AdjustedTest.family(adjusted.partials),
                // A monitor sees the measures as they are, so the index is learnt without the covariates.
                plain.index,
                contrasts,
                courses,
                cautions,
                all.failures());
    }

    private List<String> covariateCautions() {
        List<String> cautions = new ArrayList<>();
        design.covariates().stream()
                .filter(name -> !varying.contains(name))
                .forEach(
                        name -> cautions.add(
                                name
                                        + " varies within nobody, so adjusting for it changes nothing; to compare people by it, use --group"));
        if (uncovered > MOST_UNCOVERED * days) {
            cautions.add("the adjusted figures leave out the " + Math.round(100.0 * uncovered / days)
                    + "% of the days of " + design.y() + " that lack " + String.join(" or ", design.covariates()));
        }
        return cautions;
    }

    /** The residual scores of all series, each on its own days, are held only while this runs. */
    private Regressions regressions(List<String> covariates) {
        Map<String, Map<PanelMember, Residuals>> xs = new LinkedHashMap<>();
        design.measures().parallelStream()
                .map(name -> Map.entry(name, Residuals.ofScores(members, List.of(name), covariates)))
                .forEachOrdered(entry -> xs.put(entry.getKey(), entry.getValue()));
        Map<PanelMember, Residuals> y =
                xs.isEmpty() ? Map.of() : Residuals.ofScores(members, List.of(design.y()), covariates);
        Optional<JointRegression> joint = JointRegression.of(y, xs);
        Map<String, StudentTest> partials = joint.map(JointRegression::partials).orElse(Map.of());
        return new Regressions(
                new LeadsAndLags(y, xs),
                partials,
                joint.stream()
                        .flatMap(fit -> fit.measures().stream())
                        .filter(measure -> !partials.containsKey(measure))
                        .toList(),
                joint.flatMap(fit -> fit.validation().map(test -> new StudyAnswers.Index(fit.weights(), test))));
    }

    private void addPairs(SummaryTable target, List<String> covariates, LeadsAndLags lags) {
        design.measures().parallelStream()
                .map(measure -> pairs(measure, covariates, lags.suspected(measure)))
                .forEachOrdered(step -> step.accept(target));
    }

    /** Summarises everybody's pair of Y and one measure, and returns the step that adds the numbers to a table. */
    private Consumer<SummaryTable> pairs(String measure, List<String> covariates, int lead) {
        Map<PanelMember, Residuals> scores = Residuals.ofScores(members, List.of(design.y(), measure), covariates);
        Map<PanelMember, Residuals> units = Residuals.inUnits(members, measure, covariates);
        Map<Integer, SummaryTable.Row> rows = new LinkedHashMap<>();
        for (int place = 0; place < members.size(); place++) {
            PanelMember member = members.get(place);
            Residuals paired = scores.get(member);
            Residuals own = units.get(member);
            if (paired != null && own != null) {
                Summary.Pair pair = new Summary.Pair(
                        paired.series(0),
                        paired.series(1),
                        paired.retained(),
                        lead,
                        restored(own),
                        Collections.unmodifiableList(
                                Ints.asList(member.series(design.y()).days())),
                        spells.get(place));
                rows.put(
                        place,
                        SummaryTable.Row.of(design.summaries(), (plugin, arguments) -> plugin.ofPair(pair, arguments)));
            }
        }
        double worth = Residuals.worth(scores.values());
        return target -> rows.forEach((place, row) -> target.add(place, row, worth));
    }

    /** A person's own movement is partly in the means that were taken out, and gets its size back. */
    private static Series restored(Residuals residuals) {
        Series values = residuals.series(0);
        double retained = residuals.worth();
        return values.withValues(Vectors.of(values.size(), row -> values.value(row) / retained));
    }
}
