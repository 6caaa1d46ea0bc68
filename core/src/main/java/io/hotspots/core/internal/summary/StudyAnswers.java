package io.hotspots.core.internal.summary;

import io.hotspots.api.PluginException;
import io.hotspots.core.internal.inference.AdjustedTest;
import io.hotspots.core.internal.inference.StudentTest;
import io.hotspots.core.internal.inference.VarianceTest;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;

/**
 * What the people's summaries and series show together.
 *
 * @param people those who count, in the order of the columns' values
 * @param crude the summaries of pairs without the covariates; none where there are no covariates
 * @param failures the first fault of each summary that failed for anybody
 */
public record StudyAnswers(
        List<Person> people,
        List<Mean> means,
        List<Mean> crude,
        Map<String, Lags> lags,
        Map<String, AdjustedTest> partials,
        Optional<Index> index,
        List<Difference> contrasts,
        List<GroupWeeks> courses,
        List<String> cautions,
        List<PluginException> failures) {
    /** Who a person is. */
    public record Person(String id, Map<String, String> facts) {}

    /** A summary over the cohort. */
    public record Mean(SummaryColumn column, Optional<AdjustedTest> test, Optional<Spread> between) {}

    /** How much people's true values differ. */
    public record Spread(VarianceTest test, double adjustedP) {}

    /** A measure's coefficient at each lag, and the lag that differs most clearly from its mirror image, if any does. */
    public record Lags(Map<Integer, AdjustedTest> coefficients, OptionalInt lead) {}

    /** The weights of the measures, and how well their sum follows Y in people who were left out. */
    public record Index(Map<String, Double> weights, StudentTest validation) {}

    /** A summary in one level of a group less that in the reference, or else its slope along a number. */
    public record Difference(
            String group,
            Optional<String> level,
            Optional<String> reference,
            SummaryColumn column,
            AdjustedTest test,
            OptionalDouble levelMean,
            OptionalDouble referenceMean) {}

    /** Y's mean in one level of a group, by the first day of each week of the study. */
    public record GroupWeeks(String group, String level, int people, Map<Integer, StudentTest> weeks) {}
}
