package io.hotspots.io.internal.join;

import io.hotspots.io.internal.column.Variable;
import io.hotspots.io.internal.options.Aggregate;
import io.hotspots.io.internal.text.Names;
import io.hotspots.io.internal.text.Vocabulary;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;

/**
 * Tells a variable whose rows add up or run up over a day from a rating or a reading. The mean of an amount follows the
 * number of its rows, so that a watch which syncs more often would show a fall.
 */
final class AmountCheck {
    /** No rating scale goes higher. */
    private static final int LONGEST_SCALE = 100;

    private static final int SHORT_SCALE = 10;

    /** Without the help of a name, so many rises within days and hardly a fall show a running total. */
    private static final int RISES = 30;

    private final Variable variable;
    private final DoubleSummaryStatistics values = new DoubleSummaryStatistics();
    private long rises;
    private long falls;

    AmountCheck(Variable variable) {
        this.variable = variable;
    }

    /** Takes in the readings of a day that has several, in order of time. */
    void add(List<Reading> day) {
        day.forEach(reading -> values.accept(reading.value()));
        for (int i = 1; i < day.size(); i++) {
            rises += day.get(i).value() > day.get(i - 1).value() ? 1 : 0;
            falls += day.get(i).value() < day.get(i - 1).value() ? 1 : 0;
        }
    }

    /** The likeliest way to combine an amount; empty where the mean is right. */
    Optional<Aggregate> proposal() {
        // A day's total may be copied to each of its rows. Rows that all hold 1 count something, though.
        boolean copies = rises + falls == 0 && (values.getMin() != 1 || values.getMax() != 1);
        if (values.getCount() == 0 || copies || !variable.levels.isEmpty() || !isAmount()) {
            return Optional.empty();
        }
        return Optional.of(runsUp(RISES / 6) ? Aggregate.LAST : Aggregate.SUM);
    }

    /** The last telling word of a name decides, as in "sleep quality" and "heart rate zone minutes". */
    private boolean isAmount() {
        String name = variable.name;
        List<String> words = Names.words(name);
        boolean ratedSentence = name.matches(".* .*[?.]") && !words.contains("many") && values.getMax() <= SHORT_SCALE;
        if (ratedSentence || words.stream().anyMatch(Vocabulary.RELATIVE::has)) {
            return false;
        }
        return words.stream()
                .filter(word -> Vocabulary.any(word, Vocabulary.AMOUNT, Vocabulary.LEVEL))
                .reduce((first, second) -> second)
                .map(Vocabulary.AMOUNT::has)
                .orElseGet(
                        () -> !Vocabulary.any(name, Vocabulary.SELF_REPORT, Vocabulary.OCCASION, Vocabulary.TECHNICAL)
                                && (values.getMax() > LONGEST_SCALE
                                        || runsUp(RISES)
                                        || (rises + falls == 0 && values.getCount() > RISES)));
    }

    private boolean runsUp(int fewestRises) {
        return rises >= fewestRises && 20 * falls < rises;
    }
}
