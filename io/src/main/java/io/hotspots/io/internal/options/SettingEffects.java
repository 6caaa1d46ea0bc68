package io.hotspots.io.internal.options;

import io.hotspots.api.SettingException;
import io.hotspots.io.internal.text.Names;
import io.hotspots.io.internal.text.Phrases;
import io.hotspots.io.internal.text.ReadingNotes;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Which settings bore on the reading. One that did not is named in a note, since the user expected something of it. */
public final class SettingEffects {
    private final InputOptions options;
    private final Set<String> keys = new HashSet<>();
    private final Set<ColumnSettings.Item> items = new HashSet<>();
    private final Set<String> names = new LinkedHashSet<>();

    SettingEffects(InputOptions options) {
        this.options = options;
    }

    public void of(String key) {
        keys.add(key);
    }

    public void of(ColumnSettings.Item item) {
        items.add(item);
    }

    void ofPool(String name) {
        keys.add("pool " + name);
    }

    /** Records names that the files give to variables, in use or not. */
    public void saw(Collection<String> variables) {
        names.addAll(variables);
    }

    /** Refuses a setting for a column that no file has. */
    public void requireColumns() {
        for (ColumnSettings.Item item : options.settings.items()) {
            ColumnSetting setting = item.setting();
            if (!setting.column().isEmpty()
                    && setting.target(options.columns).isEmpty()
                    && setting.target(List.copyOf(names)).isEmpty()) {
                throw new SettingException(item.flag() + ": "
                        + SettingException.unknown("column in use", setting.column(), options.columns)
                                .getMessage());
            }
        }
        for (String name : options.pool) {
            if (!Set.of(InputOptions.FILES, InputOptions.IDS).contains(name)
                    && names.stream().noneMatch(known -> Names.same(known, name))) {
                throw SettingException.unknown("column to pool", name, names);
            }
        }
    }

    public void report(ReadingNotes notes) {
        report(notes, "sheet", options.sheet, "no file is a workbook");
        report(notes, "encoding", options.encoding, "each file is a workbook or is in Unicode");
        report(notes, "date-order", options.dateOrder, "no date could be read in two ways");
        report(notes, "decimal", options.decimal, "no number could be read in two ways");
        report(notes, "day-start", options.dayStart, "no diary has a time of day that it could move");
        report(notes, "value", options.value, "no table was read as tidy");
        report(
                notes,
                "zone",
                options.zone,
                "no time is a Unix time or is marked as UTC or by an offset, so days are as written");
        options.pool.stream()
                .filter(name -> !keys.contains("pool " + name))
                .forEach(name ->
                        notes.add(Phrases.flag("pool", name) + " had no effect: it keeps no rows of a day apart."));
        for (ColumnSettings.Item item : options.settings.items()) {
            if (!items.contains(item)) {
                notes.add(item.flag() + " had no effect: " + reason(item) + ".");
            }
        }
    }

    private String reason(ColumnSettings.Item item) {
        if (!item.setting().column().isEmpty()
                && item.setting().target(options.columns).isEmpty()) {
            return "that column is not in use";
        }
        return switch (item.key()) {
            case "missing" -> "no cell in use holds that code";
            case "levels" -> "no cell in use holds one of those answers";
            default -> "it met no day with several rows";
        };
    }

    private void report(ReadingNotes notes, String key, Optional<?> stated, String reason) {
        if (stated.isPresent() && !keys.contains(key)) {
            notes.add("--" + key + " had no effect: " + reason + ".");
        }
    }
}
