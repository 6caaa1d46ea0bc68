package io.hotspots.report.internal.analyze.row;

import io.hotspots.api.Episode;
import io.hotspots.api.Shift;
import io.hotspots.core.Participant;
import io.hotspots.report.internal.analyze.model.DetectionView;
import io.hotspots.report.internal.analyze.words.MoveWords;
import io.hotspots.report.internal.format.DayLabel;
import java.util.List;

/** A period in which a series left its usual level, and then returned. */
public record EpisodeRow(
        DayLabel start,
        DayLabel end,
        String series,
        String feature,
        double usual,
        double during,
        double p,
        boolean prompted,
        List<String> cautions,
        String description) {
    static EpisodeRow of(Participant person, Episode episode) {
        Shift shift = episode.shift();
        return new EpisodeRow(
                DayLabel.of(person, episode.period().first()),
                DayLabel.of(person, episode.period().last()),
                shift.series(),
                shift.feature(),
                shift.before(),
                shift.after(),
                episode.pValue(),
                episode.onset().prompted(),
                DetectionView.cautions(episode),
                MoveWords.of(person, episode).toString());
    }
}
