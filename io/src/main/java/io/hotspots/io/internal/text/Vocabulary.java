package io.hotspots.io.internal.text;

import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What the names of columns, and some of their values, mean in this field. Each is matched against a {@link Names#key}. */
public enum Vocabulary {
    PERSON("(your)?(participant|subject|subj|patient|person|user|player|athlete|respondent|client)"
            + "(id|code|no|nr|number|name)?|[psu]id|usubjid|ppt"),
    RECORD("id|recordid|studyid"),
    /** An id among other words, as in key.userId. */
    QUALIFIED_PERSON(".+(participant|subject|patient|person|user)(id|code)"),
    /** Names that ids often have, but other things too. */
    MAYBE_PERSON("code|name|initials|who|pseudonym|(?!.*(valid|paid|avoid|afraid|covid|fluid)$).*id"),
    /** The same, as the questions of a form put it. */
    ASKS_WHO(".*(studycode|yourcode|personalcode|participant|pseudonym|nickname|username|initials|email|yourname"
            + "|firstname|lastname|fullname|externalreference).*|who(areyou.?)?"),
    DAY_NUMBER(
            "(study|diary|ema|esm|trial|assessment|relative|rel)?days?(nr|no|num|number|n|id|idx|index|count|counter|var"
                    + "|(in|of|on)study|(since|from)(start|baseline|enroll?ment))?|nday|tag|dag|jour|d[i\u00ed]a|giorno"),
    DATE("date.*|.*date|timestamp|day"),
    DAY_OF_MONTH("day|dd|dayofmonth"),
    MONTH("month|mm|mon"),
    YEAR("year|yyyy|yr"),
    CLOCK_UNIT("hour|minute|second"),
    CLOCK("time|timeofday|clock"),
    /** Times at which a program handled a row, which need not be when it was measured. */
    HANDLED(".*(upload|sync|updat|creat|modif|receiv|export|insert|import|server|sent|schedul|expir).*"),
    /** Times that rightly come before the day of their row. */
    EARLIER(".*(start|begin|sent|schedul|previous|last).*"),
    CALENDAR("datetime|timestamp|time|weekday|dayofweek|dow|(week|month|year)(nr|no|number)?"),
    STAGE("phase|burst|cycle|round|period|stage|condition|wave|week|month|year|season"),
    /** Columns that number or name the prompts of a day. */
    OCCASION(
            "(beep|prompt|signal|ping|notification|occasion|session|slot|moment|timepoint|timeofday|daypart|daytime|hour"
                    + "|survey|assessment|entry|obs|observation|repetition|ema|esm)"
                    + "(nr|no|num|number|n|id|idx|index|name|label|type)?"),
    PART_OF_DAY(
            "((early|mid|late)?(morning|noon|midday|lunch|afternoon|evening|night)|am|pm|first|second|third|wake|waking|wakeup|bed|bedtime"
                    + "|morgens?|mittags?|abends?|ochtend|middag|avond|matin|midi|soir|ma\u00f1ana|tarde|noche)"
                    + "(survey|diary|prompt|ema|questionnaire)?\\d?|(beep|prompt|signal|survey|ema|esm|session|time|t)\\d\\d?"),
    /** Answers that follow the habits of a day. */
    CONTEXT("(place|location|where|activity|company|context|setting|situation).*"),
    WHOLE_DAY("daily|day|allday|wholeday|total|all|24h|weekly"),
    /** Columns whose cells are the names of variables. */
    VARIABLE(
            "(variable|var|measure|metric|parameter|param|item|question|feature|indicator|datatype)(name|id|code|cd|label)?"),
    MAYBE_VARIABLE("name|key|type|(scale|test|instrument|questionnaire)(name)?"),
    /** Columns that tell what was measured, by what, or where. */
    SOURCE(
            "units?|(device|hardware|wearable|source|sensor|rater|informant|reporter|site|cent(er|re))(name|id|uuid|type|model|serial)?"
                    + "|.*(segment(label)?|(device|phone|watch)(uuid|id|model))"),
    DEVICE(".*(device|hardware|wearable|phone|watch|sensor)(name|id|uuid|model|serial)?"),
    VALUE("(numeric|num|item|measure|measurement)?(value|val|score|result|response|answer|reading)s?"
            + "|measurement|amount|quantity|qty|aval|wert|waarde|valeur|valor"),
    /** Columns that may say what a column called "value" holds. */
    KIND(".*(type|name|label|category|kind|key|code)"),
    /** Columns whose numbers stand for groups that may each number their people from 1, or for the members of a pair. */
    GROUP("(group|cohort|arm|study|team|school|clinic|country|partner|spouse|member|role|twin)(id|no|nr)?"),
    SUMMARY("(group|team|daily|row|grand)?(mean|average|avg|median|total|sum)|all|overall|stdev|std"),
    /** Summaries that may as well be people's names. */
    MAYBE_SUMMARY("n|sd|se|min|max|count"),
    BEDTIME(
            ".*(bedtime|onset|lightsoff|lightsout|tobed|sleepstart|midsleep|sleepmid|fellasleep|clock|timeofday).*|bed"),
    REMARK("(remark|note|comment)s?"),
    /** Numbers that say where or how something was recorded. */
    TECHNICAL(
            ".*(latitude|longitude|altitude|accuracy|battery|version|offset|timezone|timestamp).*|(gps)?(lat|lon|lng|long)"
                    + "|(total|survey|completion|response)(rt|time|duration)|duration.(in)?(seconds|minutes)."),
    /** Words for what adds up over a day. */
    AMOUNT(
            ".*(steps?|count|minutes|hours|seconds|duration|distance|calories|unlocks)|a?sleep|slept|naps?|total|sum|number|many|time"
                    + "|mins?|hrs|secs|km|miles|met(er|re)s|kcal|burned|floors|flights|load|usage|calls|messages|sms|drinks|cigarettes|doses?|intake"),
    /** Words for ratings and readings, of which each row is a sample. */
    LEVEL(
            ".*(quality|score|rating|level|heartrate|glucose|pressure|temp(erature)?|weight)|rate|well|good|efficiency|speed|pace"
                    + "|r?hr|hrv|bpm|pulse|heart|rmssd|sdnn|variability|ibi|spo2|saturation|bp|systolic|diastolic|rt|lux"),
    /** Words that make a level of any amount, as in steps per minute. */
    RELATIVE("per|mean|avg|average|median|percent(age)?|pct|reaction|response"),
    SELF_REPORT(
            ".*(mood|stress|anxi|depress|pain|fatigue|affect|wellbeing|happ|sad|phq|gad|crav|symptom|lonel|afraid).*|y"),
    PASSIVE(".*(step|sleep|heart|hrv|screen|unlock|distance|calor|activ|load|location|sedentar).*|r?hr|x");

    @SuppressWarnings("ImmutableEnumChecker") // Pattern is immutable.
    private final Pattern pattern;

    Vocabulary(String pattern) {
        this.pattern = Pattern.compile(pattern);
    }

    public boolean has(String name) {
        return pattern.matcher(Names.key(name)).matches();
    }

    public static boolean any(String name, Vocabulary... kinds) {
        return Stream.of(kinds).anyMatch(kind -> kind.has(name));
    }
}
