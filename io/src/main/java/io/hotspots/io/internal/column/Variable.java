package io.hotspots.io.internal.column;

import io.hotspots.io.internal.cell.Cells;
import io.hotspots.io.internal.cell.DurationText;
import io.hotspots.io.internal.cell.NumberText;
import io.hotspots.io.internal.options.Aggregate;
import io.hotspots.io.internal.options.ColumnSettings;
import io.hotspots.io.internal.options.ReadingContext;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** A variable in use: how its cells are read. */
public final class Variable {
    private final BitSet answers = new BitSet();
    public final String name;
    public final Aggregate aggregate;
    public final List<String> levels;

    /** Whether it marks the days of known events, and is no measure. */
    public final boolean marksEvents;

    public final DurationCells durations = new DurationCells();

    private final ReadingContext context;
    private final List<ColumnSettings.Item> codes;
    private final double[] codeNumbers;

    public Variable(String name, ReadingContext context) {
        this.name = name;
        this.context = context;
        ColumnSettings settings = context.options().settings;
        aggregate = settings.aggregate(name);
        marksEvents = context.options().event.equals(Optional.of(name));
        levels = marksEvents ? Cells.FLAGS : settings.levels(name);
        codes = settings.of("missing", name);
        codeNumbers = codes.stream()
                .map(code -> code.setting().value())
                .mapToDouble(code ->
                        DurationText.hours(code).orElse(NumberText.of(code).value()))
                .toArray();
    }

    /** Whether the user named a cell's text as a code for a missing value. */
    public boolean isCode(String cell) {
        boolean found = false;
        for (int i = 0; i < codeNumbers.length; i++) {
            found |= hit(i, codes.get(i).setting().value().equalsIgnoreCase(cell));
        }
        return found;
    }

    boolean isCode(double value) {
        boolean found = false;
        for (int i = 0; i < codeNumbers.length; i++) {
            found |= hit(i, codeNumbers[i] == value);
        }
        return found;
    }

    /** Records that the setting of a key bore on this variable. */
    public void used(String key) {
        context.options().settings.first(key, name).ifPresent(context.effects()::of);
    }

    private boolean hit(int code, boolean matches) {
        if (matches) {
            context.effects().of(codes.get(code));
        }
        return matches;
    }

    /** Takes note of a value that anybody has. */
    public void note(double value) {
        if (value >= 0 && value <= 10 && value == Math.rint(value)) {
            answers.set((int) value);
        }
    }

    /** The whole numbers from 0 to 10 among everybody's values. */
    public Set<Integer> answers() {
        return answers.stream().boxed().collect(Collectors.toSet());
    }
}
