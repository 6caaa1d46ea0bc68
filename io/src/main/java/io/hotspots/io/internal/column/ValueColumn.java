package io.hotspots.io.internal.column;

import io.hotspots.core.Participant;
import io.hotspots.io.InputException;
import io.hotspots.io.internal.cell.AnswerText;
import io.hotspots.io.internal.cell.Cells;
import io.hotspots.io.internal.cell.DurationText;
import io.hotspots.io.internal.cell.NumberText;
import io.hotspots.io.internal.file.TableRow;
import io.hotspots.io.internal.table.Table;
import io.hotspots.io.internal.text.Names;
import io.hotspots.io.internal.text.Phrases;
import io.hotspots.io.internal.text.Vocabulary;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** Reads one variable's cells in a column. Each is a number, a duration, a named answer, a missing value, or an error. */
public final class ValueColumn {
    public final Variable variable;

    private final Table table;
    private final int column;
    private final DecimalMarks marks;
    private final boolean namedLikeAClock;
    private boolean sawLevel;
    private boolean sawLabel;
    private boolean sawDuration;
    private boolean sawPercent;
    private @Nullable TableRow fraction;
    private @Nullable TableRow numberRow;
    private @Nullable TableRow beyondHours;

    public ValueColumn(Variable variable, Table table, int column, DecimalMarks marks) {
        this.variable = variable;
        this.table = table;
        this.column = column;
        this.marks = marks;
        namedLikeAClock = Vocabulary.BEDTIME.has(variable.name)
                && !Names.key(variable.name).contains("latency");
    }

    /** The value, or NaN where it is missing. */
    public double read(TableRow row) {
        if (variable.marksEvents) {
            return event(row, row.cell(column));
        }
        double value = value(row, row.cell(column));
        if (sawLevel && numberRow != null) {
            throw fault(
                    numberRow,
                    "is a number among text answers. Correct it, list it in --levels or --missing,"
                            + " or aim the levels at one column with --levels column=...");
        }
        if (sawPercent && fraction != null) {
            throw fault(fraction, "stands among percentages, and may be a share of 1; write it as they are");
        }
        if (sawDuration && beyondHours != null) {
            throw fault(
                    beyondHours,
                    "stands among durations such as 7:30, and cannot be hours; write it as they are, or list it in --missing");
        }
        return value;
    }

    /** A day without an event reads as missing, so its row needs neither an id nor a day. */
    private double event(TableRow row, String cell) {
        int word = variable.levels.indexOf(cell.toLowerCase(Locale.ROOT));
        double mark = word >= 0 ? word % 2 : NumberText.of(cell).value();
        if (mark != 0 && mark != 1 && !Cells.isMissing(cell) && !variable.isCode(cell) && !variable.isCode(mark)) {
            throw fault(
                    row,
                    "does not say whether there was an event; write 1, true or yes on the day of one, and 0, false, no or nothing on other days");
        }
        return mark == 1 ? 1 : Double.NaN;
    }

    private double value(TableRow row, String cell) {
        int level = variable.levels.isEmpty() ? -1 : variable.levels.indexOf(cell.toLowerCase(Locale.ROOT));
        if (level >= 0) {
            if (!sawLevel) {
                variable.used("levels");
            }
            sawLevel = true;
            return level + 1;
        }
        if (cell.isEmpty() || variable.isCode(cell)) {
            return Double.NaN;
        }
        boolean percent = cell.charAt(cell.length() - 1) == '%';
        NumberText number = NumberText.of(percent ? Cells.withoutPercent(cell) : cell);
        if (!number.isNumber()) {
            return Cells.isMissing(cell) ? Double.NaN : words(row, cell);
        }
        double value = marks.resolve(number, row, column);
        if (variable.isCode(value)) {
            return Double.NaN;
        }
        if (Math.abs(value) > Participant.LARGEST_VALUE) {
            throw fault(row, "is beyond 1e100; correct it, or mark it as missing with --missing");
        }
        if (percent && !sawPercent) {
            sawPercent = true;
            table.note("in '" + table.name(column) + "', percentages were read without their sign, so 94% is 94.");
        }
        fraction = fraction == null && value > 0 && value < 1 && !percent ? row : fraction;
        numberRow = numberRow == null ? row : numberRow;
        beyondHours = beyondHours == null && value > 24 ? row : beyondHours;
        if (namedLikeAClock) {
            variable.durations.addClock(value, table, row, column);
        }
        return value + 0.0;
    }

    private double words(TableRow row, String cell) {
        if (AnswerText.isNoAnswer(cell)) {
            table.context.notes().about(Phrases.quoted(cell), "read as no answer.");
            return Double.NaN;
        }
        Optional<String> number = variable.levels.isEmpty() ? AnswerText.number(cell) : Optional.empty();
        if (number.isEmpty()) {
            return duration(row, cell);
        } else if (!sawLabel) {
            sawLabel = true;
            table.note("in '" + table.name(column) + "', answers such as " + Phrases.quoted(cell)
                    + " were read as their numbers.");
        }
        return value(row, number.get());
    }

    private double duration(TableRow row, String cell) {
        OptionalDouble hours = DurationText.hours(cell);
        if (hours.isEmpty() && Cells.isClock(cell) && !Character.isDigit(cell.charAt(cell.length() - 1))) {
            throw DurationCells.timeOfDay(table, row, column);
        } else if (hours.isEmpty()) {
            throw fault(
                    row,
                    "is not a number" + (variable.levels.isEmpty() ? "" : " or one of the levels " + variable.levels)
                            + ". Correct it, mark it as missing with --missing, or order text answers with --levels");
        } else if (variable.isCode(hours.getAsDouble())) {
            return Double.NaN;
        }
        sawDuration = true;
        numberRow = numberRow == null ? row : numberRow;
        variable.durations.add(hours.getAsDouble(), table, row, column);
        return hours.getAsDouble();
    }

    private InputException fault(TableRow row, String what) {
        return table.fault(row, column, what);
    }
}
