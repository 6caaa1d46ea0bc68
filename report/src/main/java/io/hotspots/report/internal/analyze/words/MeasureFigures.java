package io.hotspots.report.internal.analyze.words;

import io.hotspots.core.Association;
import io.hotspots.core.Estimate;
import io.hotspots.report.internal.format.Decimals;
import io.hotspots.report.internal.format.Wording;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** The lines of figures under a measure's sentence. A further question has one only in full, or where its answer is clear. */
public final class MeasureFigures {
    /** One line. */
    public record Line(String label, String text) {
        /** The label, padded so that the figures of the text stand in a column. */
        public String padded() {
            return String.format(Locale.ROOT, "%-16s", label);
        }
    }

    private final MeasureWords words;
    private final Association figures;
    private final boolean inFull;
    private final List<Line> lines = new ArrayList<>();

    private MeasureFigures(MeasureWords words, boolean inFull) {
        this.words = words;
        this.inFull = inFull;
        figures = words.figures();
    }

    static List<Line> of(MeasureWords words, boolean inFull) {
        MeasureFigures all = new MeasureFigures(words, inFull);
        all.correlations();
        all.parts();
        all.further();
        all.add("At changes", words.atChanges(inFull));
        all.add("Direction", words.pattern());
        return all.lines;
    }

    private void add(String label, String text) {
        if (!text.isEmpty()) {
            lines.add(new Line(label, text));
        }
    }

    private void correlations() {
        if (inFull) {
            String plain = words.covariates().isEmpty() ? "" : "; not adjusted";
            figures.days()
                    .ifPresent(days -> add(
                            "Days", "correlate at " + EstimateWords.scaled(days).inFull() + plain));
            figures.weeks()
                    .ifPresent(weeks -> add(
                            "Weeks",
                            "correlate at " + EstimateWords.scaled(weeks).inFull() + plain));
            figures.size()
                    .ifPresent(size -> add(
                            "Size",
                            figures.x() + " differs by "
                                    + EstimateWords.inUnits(size).withInterval() + " on a day when " + words.y()
                                    + " is higher by 1" + plain));
        } else {
            add("Correlation", words.correlation());
        }
    }

    private void parts() {
        if (words.isTested()) {
            add("Daily part", words.daily() + crude("daily"));
            add("Slow part", words.slow() + crude("slow"));
        }
    }

    private String crude(String name) {
        return figures.crude(name)
                .map(EstimateWords::scaled)
                .map(crude -> "; crude " + (inFull ? crude.withInterval() : crude.value()))
                .orElse("");
    }

    private void further() {
        words.sameDay()
                .ifPresent(
                        figure -> add("Same day", EstimateWords.scaled(figure).inFull()));
        words.lead()
                .ifPresent(lag -> add(
                        Wording.count(Math.abs(lag.lag()), "day") + (lag.lag() > 0 ? " before" : " after"),
                        EstimateWords.scaled(lag.estimate()).inFull()));
        if (words.hasOthers() && (inFull || words.isExplainedByOthers())) {
            figures.partial()
                    .ifPresent(partial ->
                            add("Partial", EstimateWords.scaled(partial).inFull()));
        }
        if (inFull || words.peopleDiffer()) {
            figures.between()
                    .ifPresent(between -> add(
                            "Between people",
                            "the true daily parts have an SD of " + Decimals.grouped(between.sd(), 2) + ", "
                                    + EstimateWords.p(between.p(), between.adjustedP())));
        }
        inUnits("In high spells", figures.inHighSpells());
        inUnits("In low spells", figures.inLowSpells());
        if (inFull) {
            inUnits("Unanswered days", figures.unanswered());
        }
    }

    private void inUnits(String label, Optional<Estimate> figure) {
        figure.filter(estimate -> inFull || estimate.isClear())
                .ifPresent(estimate -> add(
                        label,
                        figures.x() + " " + EstimateWords.inUnits(estimate).inFull()));
    }
}
