package io.hotspots.io.internal.inspect;

import io.hotspots.core.Recipe;
import io.hotspots.io.InputException;
import io.hotspots.io.internal.text.Phrases;
import io.hotspots.io.internal.text.Question;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** Reads on where a setting is asked for, by taking the likeliest answer, and remembers each. Only inspection may. */
final class Assumptions {
    private static final int MOST = 20;

    private final Map<String, String> reasons;
    private final Set<String> asked = new HashSet<>();
    private Recipe recipe;

    /** Starts from a recipe, and records each flag that it assumes with its reason. */
    Assumptions(Recipe recipe, Map<String, String> reasons) {
        this.recipe = recipe;
        this.reasons = reasons;
    }

    /** The recipe, with all that was assumed. */
    Recipe recipe() {
        return recipe;
    }

    <T> T settle(Function<Recipe, T> reading) {
        while (true) {
            try {
                return reading.apply(recipe);
            } catch (InputException refusal) {
                if (!(refusal.getCause() instanceof Question question) || !accept(question)) {
                    throw refusal;
                }
                reasons.putIfAbsent(Phrases.flag(question.key, question.answer), String.valueOf(refusal.getMessage()));
            }
        }
    }

    private boolean accept(Question question) {
        boolean repeats = Set.of("where", "pool", "aggregate").contains(question.key);
        List<String> before = recipe.get(question.key);
        if (asked.size() >= MOST || !asked.add(question.key + question.answer) || (!repeats && !before.isEmpty())) {
            return false;
        }
        recipe = recipe.with(
                question.key,
                Stream.concat(before.stream(), Stream.of(question.answer)).toArray());
        return true;
    }
}
