package io.hotspots.io.internal.join;

import static java.util.Objects.requireNonNull;

import io.hotspots.api.Interval;
import io.hotspots.api.Series;
import io.hotspots.core.Cohort;
import io.hotspots.core.Participant;
import io.hotspots.core.internal.suspect.DayReadings;
import io.hotspots.io.InputException;
import io.hotspots.io.internal.column.TimeColumn;
import io.hotspots.io.internal.column.Variable;
import io.hotspots.io.internal.file.TableRow;
import io.hotspots.io.internal.key.KeyedTable;
import io.hotspots.io.internal.options.Aggregate;
import io.hotspots.io.internal.options.ReadingContext;
import io.hotspots.io.internal.text.Names;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Everyone's readings, joined on participant and day. Participants come in the order of their ids. */
public final class JoinedCohort implements Cohort {
    public final PersonFacts facts;

    private final ReadingContext context;
    private final List<Source> sources;
    private final Map<String, Variable> variables = new LinkedHashMap<>();
    private final Map<String, Map<String, PackedReadings>> people = new LinkedHashMap<>();
    private final IdSpellings spellings;
    private final List<SourceTable> origins = new ArrayList<>();

    private final Set<String> strangers = new LinkedHashSet<>();
    private List<String> ids = List.of();
    private boolean dated;

    public JoinedCohort(ReadingContext context, List<Source> sources) {
        this.sources = sources;
        this.context = context;
        spellings = new IdSpellings(people, context);
        facts = new PersonFacts(context, spellings::of);
        context.options().columns.forEach(name -> variables.put(name, new Variable(name, context)));
    }

    @Override
    public List<Source> sources() {
        return sources;
    }

    @Override
    public int size() {
        return people.size();
    }

    @Override
    public List<String> notes() {
        return context.notes().list();
    }

    @Override
    public Iterator<Participant> iterator() {
        return ids.stream().map(this::participant).iterator();
    }

    @Override
    public List<String> idColumns() {
        return keyColumns(KeyedTable::id);
    }

    /** The headers of the columns that gave one of the keys. */
    public List<String> keyColumns(Function<KeyedTable, OptionalInt> key) {
        return origins.stream()
                .map(SourceTable::keyed)
                .flatMap(one -> key.apply(one).stream().mapToObj(one.table()::name))
                .distinct()
                .toList();
    }

    /** The people who have a variable on the most days. */
    public List<Participant> withMostDays(String variable, int count) {
        return ids.stream()
                .map(id -> Map.entry(
                        id,
                        person(id).getOrDefault(variable, new PackedReadings()).days()))
                .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
                .limit(count)
                .map(days -> participant(days.getKey()))
                .toList();
    }

    public Variable variable(String name) {
        return requireNonNull(variables.get(name));
    }

    /** The ids met so far. */
    public Set<String> ids() {
        return people.keySet();
    }

    /** A person's readings by variable. A person without any is still reported, as skipped. */
    public Map<String, PackedReadings> person(String id) {
        return people.computeIfAbsent(id, unused -> new HashMap<>());
    }

    /** Whether some people's dates follow on from one another, with no gap, as the parts of one export do. */
    public boolean followOn(Collection<String> some) {
        List<Interval> spans = some.stream()
                .flatMap(id -> person(id).values().stream().map(PackedReadings::span).reduce(Interval::span).stream())
                .sorted(Comparator.comparingInt(Interval::first))
                .toList();
        IntPredicate follows =
                i -> Math.abs(spans.get(i).first() - spans.get(i - 1).last() - 1) <= 1
                        && spans.get(i).last() > spans.get(i - 1).last();
        return dated && spans.size() > 1 && IntStream.range(1, spans.size()).allMatch(follows);
    }

    /** The same for a table of events alone, which makes nobody a participant. */
    public Map<String, PackedReadings> known(String id) {
        if (!people.containsKey(spellings.of(id))) {
            strangers.add(id);
        }
        return people.getOrDefault(spellings.of(id), new HashMap<>());
    }

    public static void add(
            Map<String, PackedReadings> person,
            Variable variable,
            TimeColumn.Moment moment,
            double value,
            int origin,
            TableRow row) {
        PackedReadings readings = person.get(variable.name);
        if (readings == null) {
            readings = new PackedReadings();
            person.put(variable.name, readings);
        }
        readings.add(moment, value, origin, row.number());
        variable.note(value);
    }

    /** Admits a table, and gives its index. Dates and day numbers cannot be joined. */
    public int open(SourceTable origin, boolean holdsDates) {
        if (!origins.isEmpty() && dated != holdsDates) {
            throw new InputException("of " + origins.get(0).table().label() + " and "
                    + origin.table().label()
                    + ", one has dates and the other day numbers; give both the same kind of time column");
        }
        dated = holdsDates;
        origins.add(origin);
        return origins.size() - 1;
    }

    /** Orders the participants, and reviews what was read. */
    public void finish() {
        spellings.reconcile();
        ids = people.keySet().stream()
                .map(id -> Map.entry(Names.sortKey(id), id))
                .sorted(Map.Entry.<String, String>comparingByKey().thenComparing(Map.Entry::getValue))
                .map(Map.Entry::getValue)
                .toList();
        new CohortReview(context, ids, people, dated).verify(variables.values(), origins, strangers);
    }

    private Participant participant(String id) {
        List<Series> series = new ArrayList<>();
        List<DayReadings> behind = new ArrayList<>();
        List<Series> counts = new ArrayList<>();
        List<Integer> events = new ArrayList<>();
        for (Variable variable : variables.values()) {
            PackedReadings readings = person(id).get(variable.name);
            if (readings != null && variable.marksEvents) {
                readings.unpack().readings().forEach(reading -> events.add(reading.day()));
            } else if (readings != null) {
                ReadingHistory history = readings.unpack();
                Series daily = history.toSeries(variable.name, variable.aggregate);
                series.add(daily);
                if (daily.size() < history.readings().size() && variable.aggregate != Aggregate.LAST) {
                    counts.add(history.counts(variable.name));
                }
                new SourcedReadings(variable, history, daily, origins, dated)
                        .beyondDaily()
                        .ifPresent(behind::add);
            }
        }
        Participant person = dated ? Participant.dated(id, series) : Participant.of(id, series);
        person = person.withDayReadings(behind);
        person = counts.isEmpty() ? person : person.withReadings(counts);
        person = facts.of(id).isEmpty() ? person : person.withFacts(facts.of(id));
        return events.isEmpty() ? person : person.withEvents(events);
    }
}
