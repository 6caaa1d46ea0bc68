package io.hotspots.app.internal.options;

import io.hotspots.io.internal.text.ColumnSyntax;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that say how to read the files. Every command that reads a cohort has them. */
public final class InputFlags {
    @Option(
            names = "--id",
            paramLabel = "COLUMN",
            order = 3,
            description = "The participant column, 'files' or 'none'. Default: found by name and content.")
    @Nullable
    String id;

    @Option(
            names = "--time",
            paramLabel = "COLUMN",
            order = 4,
            description = "The column of dates or day numbers, or 'none'. Default: found likewise.")
    @Nullable
    String time;

    @Option(
            names = "--event",
            paramLabel = "COLUMN",
            order = 5,
            description = "Marks the days of known events with 1, true or yes. It has no effect on any finding.")
    @Nullable
    String event;

    @Option(
            names = "--layout",
            paramLabel = "long|tidy|wide",
            order = 30,
            description =
                    "tidy: a column of variable names and one of values. wide: one file a variable, one column a participant. Default: long, or tidy where that is clear.")
    @Nullable
    String layout;

    @Option(
            names = "--value",
            paramLabel = "COLUMN",
            order = 30,
            description = "The values of a tidy table. Default: found by name and content.")
    @Nullable
    String value;

    @Option(
            names = "--where",
            paramLabel = "COLUMN=VALUE",
            order = 30,
            description = "Keeps only those rows; != leaves them out. May repeat.")
    List<String> where = new ArrayList<>();

    @Option(
            names = "--missing",
            paramLabel = "[COLUMN=]CODE,...",
            order = 31,
            description = "Codes for a missing value, besides NA and its kin, as in -99,steps=0.")
    List<String> missing = new ArrayList<>();

    @Option(
            names = "--keep",
            paramLabel = "[COLUMN=]VALUE,...",
            order = 31,
            description = "Reads these suspect values as they are, as in steps=0; 'all' sets nothing aside.")
    List<String> keep = new ArrayList<>();

    @Option(
            names = "--levels",
            paramLabel = "[COLUMN=]A,B,C",
            order = 32,
            description = "Text answers, lowest first. May repeat.")
    List<String> levels = new ArrayList<>();

    @Option(
            names = "--aggregate",
            paramLabel = "[COLUMN=]HOW,...",
            order = 33,
            description = "Combines a day's rows: mean, sum, median or last. Default: mean for ratings and readings.")
    List<String> aggregate = new ArrayList<>();

    @Option(
            names = "--pool",
            paramLabel = "COLUMN|files|ids",
            order = 33,
            description =
                    "Combines rows though that column, their files or the spelling of their ids tell them apart. May repeat.")
    List<String> pool = new ArrayList<>();

    @Option(
            names = "--zone",
            paramLabel = "ZONE",
            order = 34,
            description = "Gives Unix times and timestamps in UTC their local day, as in Europe/Oslo.")
    @Nullable
    String zone;

    @Option(
            names = "--day-start",
            paramLabel = "HOUR",
            order = 34,
            description = "A diary's answers before this hour belong to the day before. Default: 4.")
    @Nullable
    String dayStart;

    @Option(
            names = "--date-order",
            paramLabel = "dmy|mdy|ymd",
            order = 34,
            description = "Settles dates such as 01/02/2024.")
    @Nullable
    String dateOrder;

    @Option(names = "--decimal", paramLabel = "point|comma", order = 35, description = "Settles numbers such as 1,234.")
    @Nullable
    String decimal;

    @Option(
            names = "--encoding",
            paramLabel = "NAME",
            order = 36,
            description = "The code page of a file that is not Unicode. Default: detected.")
    @Nullable
    String encoding;

    @Option(
            names = "--sheet",
            paramLabel = "NAME",
            order = 37,
            description = "The sheet of a workbook. Default: all with the columns.")
    @Nullable
    String sheet;

    public Overrides applyTo(Overrides base) {
        return base.column("id", id)
                .column("time", time)
                .column("value", value)
                .column("event", event)
                .set("where", where)
                .set("zone", zone)
                .set("day-start", dayStart)
                .set("pool", pool.stream().map(ColumnSyntax::plain).toList())
                .set("layout", layout)
                .set("missing", items(missing))
                .set("keep", keep)
                .set("levels", levels)
                .set("aggregate", items(aggregate))
                .set("date-order", dateOrder)
                .set("decimal", decimal)
                .set("encoding", encoding)
                .set("sheet", sheet);
    }

    /** Splits lists at their commas. One in which a comma may belong to a name or to a column's codes is left to the reader. */
    private static List<String> items(List<String> lists) {
        return lists.stream()
                .flatMap(list -> {
                    List<String> parts = List.of(list.split(",", -1));
                    boolean plain = !list.contains("=")
                            || (!list.contains("`") && parts.stream().allMatch(part -> part.contains("=")));
                    return plain ? parts.stream().filter(part -> !part.isEmpty()) : Stream.of(list);
                })
                .toList();
    }
}
