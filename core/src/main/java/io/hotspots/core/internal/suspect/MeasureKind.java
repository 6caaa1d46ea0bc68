package io.hotspots.core.internal.suspect;

import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * What a variable's name says of its values. A rest day's training load is a true zero, and its distribution is much
 * like that of steps with unworn days, so the values alone cannot tell. The first kind that fits a name counts.
 */
enum MeasureKind {
    /** What people count for themselves, and may give up for good. */
    INTAKE(".*(drink|alcohol|cig|dose).*"),

    /** What people do on some days and not on others. */
    ACTIVITY(".*(load|rpe|train|exercis|workout|session|active|activity|cardio|peak|vigorous|mvpa|zone|nap|awake).*"),

    /** What a device reads, and no living person's whole day has none of. */
    VITAL(".*(step|heart|pulse|bpm|rmssd|sdnn|spo2|oxygen|sedentary|calories|kcal|weight|temperature|glucose|asleep"
            + "|inbed|sleep(dur|score|hour|min|time|eff)|(stress|overall|readiness|recovery)score|totalsleep"
            + "|hourssle).*|(resting|avg|mean)?r?hrv?|sleep"),

    /** An answer in a diary. */
    RATING(".*(mood|stress|anxi|depress|pain|fatigue|affect|wellbeing|happ|sad|phq|gad|crav|symptom|lonel|afraid).*"),

    /** What else a phone or a watch records. */
    SENSED(".*(sleep|hrv|screen|unlock|distance|calor|location).*"),

    UNKNOWN(".*");

    private static final Pattern SEPARATORS = Pattern.compile("[^\\p{L}\\p{N}]");

    private static final Pattern TOTALS =
            Pattern.compile(".*(step|distance|calor|kcal|screen|unlock|sedentary|floors|calls|texts|messages).*");

    @SuppressWarnings("ImmutableEnumChecker") // Pattern is immutable.
    private final Pattern names;

    MeasureKind(String names) {
        this.names = Pattern.compile(names);
    }

    static MeasureKind of(String name) {
        String key = key(name);
        return Stream.of(values())
                .filter(kind -> kind.names.matcher(key).matches())
                .findFirst()
                .orElseThrow();
    }

    /** Whether a name is that of an amount which builds up until the day is over. */
    static boolean isTotal(String name) {
        return of(name) == ACTIVITY || TOTALS.matcher(key(name)).matches();
    }

    /** Whether days of zero, and single large days, are usual. */
    boolean comesInBursts() {
        return this == INTAKE || this == ACTIVITY;
    }

    private static String key(String name) {
        return SEPARATORS.matcher(name).replaceAll("").toLowerCase(Locale.ROOT);
    }
}
