package io.hotspots.report.internal.analyze.section;

import io.hotspots.report.internal.analyze.words.CohortAnswer;
import io.hotspots.report.internal.analyze.words.GroupWords;
import io.hotspots.report.internal.output.CohortSection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How people differ by one fact.
 *
 * @param alone whether it is the only such question, for which even a summary has room
 * @param told the contrasts that stand in the text
 */
record GroupSection(
        GroupWords words,
        List<GroupWords.Line> told,
        @Nullable GroupPlot plot,
        boolean alone) implements CohortSection {
    static List<GroupSection> of(CohortAnswer answer) {
        return GroupWords.of(answer).stream()
                .map(words -> new GroupSection(
                        words,
                        words.lines().stream()
                                .filter(line -> line.main() || answer.setup().details())
                                .toList(),
                        GroupPlot.of(
                                        answer.setup().y(),
                                        answer.cohort().groupCourses().stream()
                                                .filter(course -> course.group().equals(words.column()))
                                                .toList())
                                .orElse(null),
                        answer.setup().recipe().get("group").size() == 1))
                .toList();
    }

    @Override
    public String template() {
        return "group";
    }

    @Override
    public CohortSection brief() {
        return alone
                ? this
                : new GroupSection(
                        words, told.stream().filter(GroupWords.Line::clear).toList(), plot, false);
    }

    /** The contrasts that the page shows before it is asked for all. */
    List<GroupWords.Line> shown() {
        return words.lines().stream().filter(GroupWords.Line::main).toList();
    }

    List<GroupWords.Line> others() {
        return words.lines().stream().filter(line -> !line.main()).toList();
    }
}
