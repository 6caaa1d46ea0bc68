package io.hotspots.io.internal.join;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import io.hotspots.io.InputException;
import io.hotspots.io.internal.options.InputOptions;
import io.hotspots.io.internal.options.ReadingContext;
import io.hotspots.io.internal.text.Names;
import io.hotspots.io.internal.text.Phrases;
import io.hotspots.io.internal.text.Question;
import java.nio.charset.Charset;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * Keeps a person whole whose id is spelled in two ways. Case and spaces do not part people, unless both spellings have
 * values on the same days. Ids that differ in zeros, accents or garbled letters, and complete each other, are asked about.
 */
final class IdSpellings {
    private static final String CODE_PAGES =
            "windows-1252 UTF-8 windows-1250 windows-1251 windows-1253 windows-1254 windows-1255 windows-1256 windows-1257 ISO-8859-2"
                    + " ISO-8859-5 ISO-8859-7 KOI8-R IBM850 IBM866 x-MacRoman x-MacCyrillic TIS-620 Shift_JIS GB18030 Big5 EUC-KR";

    private final Map<String, Map<String, PackedReadings>> people;
    private final ReadingContext context;
    private final Map<String, String> byKey = new HashMap<>();

    IdSpellings(Map<String, Map<String, PackedReadings>> people, ReadingContext context) {
        this.people = people;
        this.context = context;
    }

    /** An id as the tables of measures spell it, once those have been read. */
    String of(String id) {
        if (byKey.size() < people.size()) {
            index();
        }
        return people.containsKey(id) ? id : byKey.getOrDefault(Names.idKey(id), id);
    }

    /** Merges the spellings of each person under the first, or refuses. */
    void reconcile() {
        index();
        eachPair(Names::idKey, (first, other) -> {
            if (sideBySide(first, other) && !context.pools(InputOptions.IDS)) {
                throw question(first, other, "differ only in case or spaces, but have values on the same days");
            }
            merge(first, other);
        });
        List<String> accented = people.keySet().stream()
                .filter(id -> id.chars().anyMatch(c -> c > '~'))
                .toList();
        if (!accented.isEmpty()) {
            settleGarbled(accented);
        }
        eachPair(IdSpellings::outline, (first, other) -> settle(first, other, "differ only in zeros or accents"));
    }

    private void index() {
        people.keySet().forEach(known -> byKey.putIfAbsent(Names.idKey(known), known));
    }

    private void eachPair(UnaryOperator<String> key, BiConsumer<String, String> action) {
        Map<String, String> firsts = new HashMap<>();
        for (String id : List.copyOf(people.keySet())) {
            String first = firsts.putIfAbsent(key.apply(id), id);
            if (first != null) {
                action.accept(first, id);
            }
        }
    }

    private void settle(String id, String other, String difference) {
        if (sideBySide(id, other)) {
            context.notes()
                    .add(Phrases.someQuoted(new TreeSet<>(List.of(id, other)))
                            + " look alike, but have values on the same days, and were read as two people.");
        } else if (context.pools(InputOptions.IDS)) {
            merge(id, other);
        } else {
            throw question(id, other, difference);
        }
    }

    /** A garbled id garbles back into the true one, so the likeliest misreadings are tried first. */
    private void settleGarbled(List<String> ids) {
        List<Charset> pages = Stream.of(CODE_PAGES.split(" ", -1))
                .filter(Charset::isSupported)
                .map(Charset::forName)
                .toList();
        pages.forEach(read -> pages.forEach(written -> ids.forEach(id -> settleGarbled(id, written, read))));
    }

    /** Looks for what an id becomes where its file is read in a wrong code page. */
    private void settleGarbled(String id, Charset written, Charset read) {
        String garbled = Names.clean(new String(id.getBytes(written), read));
        if (!garbled.equals(id) && people.containsKey(garbled) && people.containsKey(id)) {
            boolean curable = !written.equals(UTF_8) && !garbled.matches(".*[?\ufffd].*");
            settle(
                    id,
                    garbled,
                    "differ only in garbled letters"
                            + (curable ? ", as where a file needs " + Phrases.flag("encoding", written.name()) : ""));
        }
    }

    /** An id without its accents, and the zeros that spreadsheets drop and programs add. */
    private static String outline(String id) {
        return Names.sortKey(
                Normalizer.normalize(Names.idKey(id), Normalizer.Form.NFD).replaceAll("(?<=[a-z])\\p{M}+|\\.0$", ""));
    }

    /** Whether most values of the shorter record fall on days on which the other has a value of that variable. */
    private boolean sideBySide(String id, String other) {
        Set<List<Object>> days = days(id);
        Set<List<Object>> others = days(other);
        return 2 * days.stream().filter(others::contains).count() > Math.min(days.size(), others.size());
    }

    private Set<List<Object>> days(String id) {
        Set<List<Object>> days = new HashSet<>();
        people.getOrDefault(id, Map.of())
                .forEach((variable, readings) ->
                        readings.unpack().readings().forEach(reading -> days.add(List.of(variable, reading.day()))));
        return days;
    }

    private void merge(String id, String other) {
        Map<String, PackedReadings> person = requireNonNull(people.get(id));
        requireNonNull(people.remove(other))
                .forEach((variable, readings) -> person.merge(variable, readings, PackedReadings::absorb));
        byKey.put(Names.idKey(other), id);
        context.notes().about("'" + other + "'", "read as another spelling of a participant's id.");
    }

    private static InputException question(String id, String other, String difference) {
        return Question.settledBy(
                "pool",
                InputOptions.IDS,
                new InputException("the ids '" + id + "' and '" + other + "' " + difference
                        + ". If they are one person, give --pool ids; if two, give them ids that differ by more"));
    }
}
