package io.hotspots.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.hotspots.api.Interval;
import io.hotspots.api.Series;
import io.hotspots.api.Summary;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** What a {@link Summary} must do. */
public abstract class SummaryContract extends PluginContract<Summary> {
    private static final Optional<Summary.Spells> SPELLS =
            Optional.of(new Summary.Spells(List.of(new Interval(20, 33)), List.of(new Interval(70, 80))));

    /** For subclasses. */
    protected SummaryContract() {}

    /** An ordinary person has numbers, each of one of their own series and under a name of its own. */
    @Test
    public void namesItsNumbers() {
        List<Summary.Value> values = summarise(diary(1), measure(2), SPELLS);
        assertFalse(values.isEmpty(), "no number for a person with 120 days, spells and a few missing answers");
        assertTrue(
                values.stream().allMatch(value -> Set.of("y", "x").contains(value.series())),
                "a number describes a series that the person does not have");
        assertEquals(
                values.size(),
                values.stream()
                        .map(value -> List.of(value.name(), value.series()))
                        .distinct()
                        .count(),
                "two numbers of a series share a name");
    }

    /** A person's numbers do not depend on who was summarised before. */
    @Test
    public void keepsNoState() {
        Summary summary = plugin();
        List<Summary.Value> first = summarise(summary, diary(1), measure(2), SPELLS);
        summarise(summary, diary(3), measure(4), Optional.empty());
        assertEquals(first, summarise(summary, diary(1), measure(2), SPELLS), "the numbers differ between calls");
    }

    /** Where the data allow no number it is left out: nothing is thrown, and nothing is NaN. */
    @Test
    public void handlesPoorRecords() {
        Optional<Summary.Spells> none = Optional.of(new Summary.Spells(List.of(), List.of()));
        summarise(diary(1), measure(2), Optional.empty());
        summarise(diary(1).slice(0, 1), measure(2).slice(0, 1), none);
        summarise(diary(1).slice(0, 10), measure(2), none);
        summarise(Samples.flat("y", Samples.ROWS), measure(2), none);
        summarise(diary(1), Samples.flat("x", Samples.ROWS), SPELLS);
        summarise(diary(1).onDays(day -> day % 7 == 0), measure(2), SPELLS);
        summarise(diary(1).slice(0, 40), measure(2).slice(60, 120), none);
        plugin().ofPerson(new Summary.Person(diary(1), List.of(), List.of(), none), checkedArguments());
    }

    private static Series diary(long seed) {
        return Samples.noise("y", Samples.ROWS, seed).onDays(day -> day % 11 != 0);
    }

    private static Series measure(long seed) {
        return Samples.noise("x", Samples.ROWS, seed);
    }

    private List<Summary.Value> summarise(Series y, Series x, Optional<Summary.Spells> spells) {
        return summarise(plugin(), y, x, spells);
    }

    /** As in the framework, there is a pair where the series share 10 days on which both vary. */
    private List<Summary.Value> summarise(Summary summary, Series y, Series x, Optional<Summary.Spells> spells) {
        List<Summary.Value> values = new ArrayList<>(
                summary.ofPerson(new Summary.Person(y, List.of(x), List.of(), spells), checkedArguments()));
        Series sharedY = y.onDaysOf(x);
        Series sharedX = x.onDaysOf(y);
        if (sharedY.size() >= 10 && !sharedY.isConstant() && !sharedX.isConstant()) {
            Summary.Pair pair = new Summary.Pair(
                    centred(sharedY),
                    centred(sharedX),
                    Samples.inUnits(sharedY, 0, 0.95),
                    0,
                    centred(x),
                    IntStream.of(y.days()).boxed().toList(),
                    spells);
            values.addAll(summary.ofPair(pair, checkedArguments()));
        }
        return values;
    }

    private static Series centred(Series series) {
        return Samples.inUnits(
                series, 1, -DoubleStream.of(series.values()).average().orElseThrow());
    }
}
