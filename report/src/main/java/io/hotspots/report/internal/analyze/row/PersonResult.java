package io.hotspots.report.internal.analyze.row;

import io.hotspots.core.ParticipantResult;

/** One person's result, with its row. */
public record PersonResult(ParticipantResult result, ParticipantRow row) {}
