package io.hotspots.io.internal.options;

import io.hotspots.api.SettingException;
import io.hotspots.core.Recipe;
import io.hotspots.io.internal.text.Names;
import io.hotspots.io.internal.text.Phrases;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** The keys that can differ by column: codes for missing values, text answers, and how a day's rows are combined. */
public final class ColumnSettings {
    /** An item, with the key that it came from. */
    public record Item(String key, ColumnSetting setting) {
        String flag() {
            return Phrases.flag(key, setting.toString());
        }
    }

    private final List<String> columns;
    private final List<Item> items = new ArrayList<>();

    ColumnSettings(Recipe recipe, List<String> columns) {
        this.columns = columns;
        recipe.get("missing").forEach(this::addCodes);
        List<String> scales = recipe.get("levels");
        boolean oneList = !scales.isEmpty() && scales.stream().noneMatch(entry -> entry.contains(","));
        for (String entry : oneList ? List.of(String.join(",", scales)) : scales) {
            ColumnSetting setting = ColumnSetting.of(entry, columns);
            scale(setting.value());
            addOnce(new Item("levels", setting));
        }
        for (String entry : recipe.get("aggregate")) {
            for (ColumnSetting setting : ColumnSetting.list(entry, columns)) {
                Aggregate.named(setting.value());
                addOnce(new Item("aggregate", setting));
            }
        }
    }

    List<Item> items() {
        return items;
    }

    /** The items of a key that hold for a column, its own first. */
    public List<Item> of(String key, String column) {
        return items.stream()
                .filter(item -> item.key.equals(key))
                .filter(item -> item.setting.column().isEmpty()
                        || item.setting.target(columns).equals(Optional.of(column)))
                .sorted(Comparator.comparing(item -> item.setting.column().isEmpty()))
                .toList();
    }

    /** The text answers of a column, lowest first, in lower case; empty where there are none. */
    public List<String> levels(String column) {
        return first("levels", column).map(item -> scale(item.setting.value())).orElse(List.of());
    }

    public Aggregate aggregate(String column) {
        return first("aggregate", column)
                .map(item -> Aggregate.named(item.setting.value()))
                .orElse(Aggregate.MEAN);
    }

    public Optional<Item> first(String key, String column) {
        return of(key, column).stream().findFirst();
    }

    /** Whether a cell is a code or an answer that the user has named, for any column. */
    public boolean mentions(String cell) {
        return items.stream()
                .filter(item -> !item.key.equals("aggregate"))
                .flatMap(item -> Stream.of(item.setting.value().split(",", -1)))
                .anyMatch(word -> Names.clean(word).equalsIgnoreCase(cell));
    }

    /** In {@code -1,mood=88,99}, the first code is for all columns, and the last two are mood's. */
    private void addCodes(String entry) {
        String column = "";
        for (ColumnSetting code :
                entry.contains("=") ? ColumnSetting.list(entry, columns) : List.of(new ColumnSetting("", entry))) {
            column = code.column().isEmpty() ? column : code.column();
            if (!code.value().isEmpty()) {
                items.add(new Item("missing", new ColumnSetting(column, code.value())));
            } else if (!code.column().isEmpty()) {
                throw new SettingException("--missing '" + entry + "' lacks a code; write it as in steps=0");
            }
        }
    }

    private void addOnce(Item item) {
        Function<Item, String> target = one -> one.setting.target(columns).orElse(one.setting.column());
        if (items.stream()
                .anyMatch(other ->
                        other.key.equals(item.key) && target.apply(other).equals(target.apply(item)))) {
            throw new SettingException(
                    "'" + item.setting + "' repeats a setting; to give columns their own, write column=...");
        }
        items.add(item);
    }

    private static List<String> scale(String text) {
        List<String> words = Stream.of(text.split(",", -1))
                .map(word -> Names.clean(word).toLowerCase(Locale.ROOT))
                .toList();
        if (words.size() < 2 || words.contains("") || Set.copyOf(words).size() < words.size()) {
            throw new SettingException(
                    "--levels needs two or more different answers, as in low,medium,high, not '" + text + "'");
        }
        return words;
    }
}
