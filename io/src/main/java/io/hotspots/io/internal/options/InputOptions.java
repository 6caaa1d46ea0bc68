package io.hotspots.io.internal.options;

import io.hotspots.api.SettingException;
import io.hotspots.core.Recipe;
import io.hotspots.io.internal.cell.DateOrder;
import io.hotspots.io.internal.text.Names;
import java.nio.charset.Charset;
import java.time.DateTimeException;
import java.time.ZoneId;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Stream;

/** How to read the input: the recipe's keys that concern files, checked. */
public final class InputOptions {
    /** As an id or a time: there is no such column. */
    public static final String NONE = "none";

    /** As an id: the paths name the people. As what to pool: files that share days. */
    public static final String FILES = "files";

    /** As what to pool: ids that look alike. */
    public static final String IDS = "ids";

    final Optional<String> layout;
    public final Optional<String> id;
    public final Optional<String> time;
    public final Optional<String> value;
    public final Optional<String> sheet;
    public final Optional<Charset> encoding;
    public final Optional<DateOrder> dateOrder;
    public final Optional<Character> decimal;
    public final Optional<ZoneId> zone;
    public final List<String> pool;

    /** The hour at which the user says that a diary's day starts. */
    public final Optional<Integer> dayStart;

    public final List<RowCondition> where;
    public final ColumnSettings settings;

    /** The columns to read: Y first, and any that marks events last. */
    public final List<String> columns;

    /** The column that marks the days of known events. */
    public final Optional<String> event;

    /** The columns that hold one fact about each person. */
    public final List<String> facts;

    /** Whether all columns are read to be described, so that a row may have values and yet be no day's. */
    public final boolean isLook;

    /** The options for a look at some columns, without events. */
    public static InputOptions toLook(Recipe recipe, List<String> columns) {
        return new InputOptions(recipe, columns, Optional.empty(), true);
    }

    /** The options for an analysis of some measures. */
    public static InputOptions toAnalyse(Recipe recipe, List<String> measures) {
        return new InputOptions(recipe, measures, recipe.get("event").stream().findFirst(), false);
    }

    private InputOptions(Recipe recipe, List<String> measures, Optional<String> event, boolean isLook) {
        this.isLook = isLook;
        Function<String, Optional<String>> key =
                name -> recipe.get(name).stream().findFirst();
        this.event = event;
        columns = Stream.concat(measures.stream(), event.stream()).toList();
        facts = recipe.facts();
        layout = key.apply("layout");
        id = key.apply("id");
        time = key.apply("time");
        value = key.apply("value");
        sheet = key.apply("sheet");
        encoding = key.apply("encoding").map(InputOptions::charset);
        dateOrder = key.apply("date-order").map(order -> DateOrder.valueOf(order.toUpperCase(Locale.ROOT)));
        decimal = key.apply("decimal").map(mark -> mark.equals("comma") ? ',' : '.');
        zone = key.apply("zone").map(InputOptions::zone);
        pool = recipe.get("pool");
        dayStart = key.apply("day-start").map(Integer::valueOf);
        where = recipe.get("where").stream().map(RowCondition::of).toList();
        settings = new ColumnSettings(
                recipe, Stream.concat(columns.stream(), facts.stream()).toList());
        if (event.isPresent() && measures.stream().anyMatch(name -> Names.same(name, event.get()))) {
            throw new SettingException(
                    "'" + event.get() + "' cannot be both a measure and the events; give --event another column");
        }
        if (isLayout("wide") && id.isPresent()) {
            throw new SettingException(
                    "--id does not apply to --layout wide, where the headers are the ids; leave it out");
        }
        if (id.isPresent() && id.equals(time) && !id.get().equals(NONE)) {
            throw new SettingException("--id and --time both name '" + id.get() + "'; give each its own column");
        }
    }

    public boolean isLayout(String name) {
        return layout.equals(Optional.of(name));
    }

    public boolean isId(String name) {
        return id.equals(Optional.of(name));
    }

    /** The names by which a header is known. */
    public List<String> wanted() {
        return Stream.of(
                        isLayout("wide") ? Stream.<String>empty() : columns.stream(),
                        facts.stream(),
                        id.stream(),
                        time.stream(),
                        value.stream(),
                        where.stream().map(RowCondition::column))
                .flatMap(Function.identity())
                .toList();
    }

    private static Charset charset(String name) {
        try {
            return Charset.forName(name);
        } catch (IllegalArgumentException e) {
            throw SettingException.unknown(
                    "encoding", name, Charset.availableCharsets().keySet());
        }
    }

    private static ZoneId zone(String name) {
        Set<String> known = new TreeSet<>(ZoneId.getAvailableZoneIds());
        try {
            return ZoneId.of(
                    known.stream().filter(name::equalsIgnoreCase).findFirst().orElse(name));
        } catch (DateTimeException e) {
            throw SettingException.unknown("zone", name, known);
        }
    }
}
