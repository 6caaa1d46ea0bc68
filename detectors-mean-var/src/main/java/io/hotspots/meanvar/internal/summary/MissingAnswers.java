package io.hotspots.meanvar.internal.summary;

import io.hotspots.api.Arguments;
import io.hotspots.api.Summary;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;

/** Whether answers go missing on unusual days. Only days between a person's first and last answer count. */
public final class MissingAnswers implements Summary {

    @Override
    public String name() {
        return "missing-answers";
    }

    @Override
    public String description() {
        return "How far each measure is off its usual on the days without a self-report.";
    }

    @Override
    public Optional<String> method(Arguments arguments) {
        return Optional.of(
                "Each measure's mean on the days without a self-report was compared with that on the days with one.");
    }

    @Override
    public List<Value> ofPair(Pair pair, Arguments arguments) {
        IntPredicate answered = Set.copyOf(pair.answered())::contains;
        return Differences.of(pair.measure(), answered.negate().and(Differences.diaryOf(pair)::contains), answered)
                .stream()
                .mapToObj(size -> Value.of("unanswered", "difference on unanswered days", pair.measure(), size))
                .toList();
    }
}
