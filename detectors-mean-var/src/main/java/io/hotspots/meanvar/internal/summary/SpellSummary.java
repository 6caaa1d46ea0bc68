package io.hotspots.meanvar.internal.summary;

import io.hotspots.api.Arguments;
import io.hotspots.api.Interval;
import io.hotspots.api.Series;
import io.hotspots.api.Summary;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;

/** The time that a person spends in spells of the self-report, and how far each measure is off its usual in them. */
public final class SpellSummary implements Summary {

    @Override
    public String name() {
        return "in-spells";
    }

    @Override
    public String description() {
        return "The self-report's share of days in high and in low spells, and what each measure does in them.";
    }

    @Override
    public Optional<String> method(Arguments arguments) {
        return Optional.of("A measure's difference in spells was its mean there less that on the days in no spell.");
    }

    @Override
    public List<Value> ofPerson(Person person, Arguments arguments) {
        Series y = person.selfReport();
        return person.spells()
                .map(spells -> List.of(
                        Value.of("highSpellShare", "share of days in high spells", y, share(y, spells.high())),
                        Value.of("lowSpellShare", "share of days in low spells", y, share(y, spells.low()))))
                .orElse(List.of());
    }

    @Override
    public List<Value> ofPair(Pair pair, Arguments arguments) {
        Series x = pair.measure();
        List<Value> values = new ArrayList<>();
        pair.spells().ifPresent(spells -> {
            IntPredicate high = in(spells.high());
            IntPredicate low = in(spells.low());
            // Before the first answer and after the last, nothing is known of the self-report's level.
            IntPredicate usual = high.or(low).negate().and(Differences.diaryOf(pair)::contains);
            Differences.of(x, high, usual)
                    .ifPresent(size -> values.add(Value.of("inHighSpells", "difference in high spells", x, size)));
            Differences.of(x, low, usual)
                    .ifPresent(size -> values.add(Value.of("inLowSpells", "difference in low spells", x, size)));
        });
        return values;
    }

    private static double share(Series y, List<Interval> spells) {
        return (double) y.onDays(in(spells)).size() / y.size();
    }

    private static IntPredicate in(List<Interval> spells) {
        int first = spells.stream().mapToInt(Interval::first).min().orElse(0);
        BitSet days = new BitSet();
        spells.forEach(spell -> days.set(spell.first() - first, spell.last() - first + 1));
        return day -> day >= first && days.get(day - first);
    }
}
