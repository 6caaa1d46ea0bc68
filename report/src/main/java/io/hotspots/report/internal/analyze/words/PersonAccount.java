package io.hotspots.report.internal.analyze.words;

import io.hotspots.core.ParticipantResult;
import io.hotspots.core.Run;
import io.hotspots.report.internal.analyze.model.ReportSetup;
import io.hotspots.report.internal.format.Wording;
import java.util.List;

/**
 * One analysis of one person, in words. The text and the report both print these.
 *
 * @param periods the spells and findings of the self-reports in order of time, with which the person's part opens
 * @param changes the other findings; all of them where there is no course
 * @param measureSpells a sentence for each measure that has spells of its own
 * @param absences what was sought and not found, or could not be sought
 */
public record PersonAccount(
        String analysis,
        List<Entry> periods,
        List<Line> hotspots,
        List<String> absences,
        List<Line> recurring,
        List<Entry> changes,
        List<String> measureSpells) {
    /**
     * A hotspot, or a period that recurs.
     *
     * @param what which way the series went; may be empty
     */
    public record Line(String title, String when, String what, List<String> details, List<String> cautions) {}

    /**
     * A spell, an abrupt change, an episode or a gradual change. Whatever does not apply is empty.
     *
     * @param when the day of a change, the days of an episode, or the months of a gradual change
     * @param kind {@code spell}, {@code abrupt}, {@code episode} or {@code gradual}; empty where shapes are not tested
     * @param extent the interval of a change's day, the length of an episode, or the slope of a gradual change
     * @param prompted that the finding was made only by looking at Y's dates
     * @param responses what each passive measure did meanwhile
     */
    public record Entry(
            String when,
            List<Move> moves,
            String kind,
            String extent,
            String p,
            String prompted,
            String window,
            List<Move> responses,
            List<String> cautions) {
        /** What stands before the sentence in the text. */
        public String label() {
            return gradual() || episode() || spell() ? kind : when;
        }

        public String sentence() {
            return MoveWords.sentence(moves);
        }

        /** What follows it, in brackets. */
        public String particulars() {
            return spell()
                    ? ""
                    : Wording.bracketed(
                            gradual() ? when : episode() ? "" : kind,
                            (kind.isEmpty() ? "interval " : "") + extent,
                            p,
                            prompted,
                            window);
        }

        /** The name of its kind on the page. */
        public String heading() {
            return kind.isEmpty() ? "Change" : Wording.sentenceCase(kind) + (spell() || episode() ? "" : " change");
        }

        public String way() {
            return moves.get(0).way;
        }

        /** When it was, for the page, unless the sentence says so itself. */
        public String dated() {
            return spell() || episode() ? "" : (gradual() ? Wording.sentenceCase(when) : "After " + when) + ": ";
        }

        /** What follows the sentence on the page, in brackets. */
        public String evidence() {
            return spell() ? "" : Wording.bracketed((gradual() || episode() ? "" : "interval: ") + extent, p, prompted);
        }

        public boolean gradual() {
            return kind.equals("gradual");
        }

        public boolean spell() {
            return kind.equals("spell");
        }

        public boolean episode() {
            return kind.equals("episode");
        }
    }

    /**
     * What one feature did.
     *
     * @param way {@code up}, {@code down}, {@code still} or empty
     */
    public record Move(String way, String series, String words) {
        Move and(String more) {
            return new Move(way, series, words + more);
        }

        @Override
        public String toString() {
            return series.isEmpty() ? words : series + " " + words;
        }
    }

    /** Words an analysis. Each caution is told in full only at the first of a person's findings that it concerns. */
    public static PersonAccount of(ReportSetup setup, ParticipantResult result, String analysis, CautionNotes notes) {
        return of(setup, result, analysis, ReportSetup.runs(result, analysis), notes);
    }

    /** Words some of its runs. */
    public static PersonAccount of(
            ReportSetup setup, ParticipantResult result, String analysis, List<Run> runs, CautionNotes notes) {
        HotspotLines spots = new HotspotLines(result.participant(), runs, setup.rules(analysis), notes);
        SpellEntries spells = new SpellEntries(setup, result, analysis, runs);
        ChangeEntries entries =
                new ChangeEntries(result, runs, spells, notes, Double.parseDouble(setup.alpha(analysis)));
        List<Entry> periods = entries.periods();
        List<Line> hotspots = spots.found();
        List<Entry> changes = entries.others(setup.inFull(analysis));
        List<String> measureSpells = spells.ofMeasures();
        return new PersonAccount(
                analysis,
                periods,
                hotspots,
                runs.isEmpty()
                        ? List.of("Not run for this participant.")
                        : spots.absences(periods.isEmpty() && changes.isEmpty() && measureSpells.isEmpty()),
                spots.recurring(result.recurrences()),
                changes,
                measureSpells);
    }
}
