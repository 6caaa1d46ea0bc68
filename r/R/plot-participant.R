plot_participant <- function(fit, id) {
  recipe <- lead_recipe(fit$json)
  days <- lead_rows(fit$days, fit, id)
  if (nrow(days) == 0) {
    refuse("Participant ", id, " was not analysed by ", recipe$name, ". ",
           joined(fit$warnings$message[fit$warnings$participant == id], "\n"))
  }
  findings <- lapply(fit[c("changes", "episodes", "drifts")], lead_rows, fit, id)
  days <- with_feature_panels(days, do.call(rbind, lapply(findings, `[`, c("series", "feature"))))
  # Intervals, episodes and drifts stand in a margin above each panel's values.
  tops <- tapply(days$value, days$panel, function(values) max(values) + 0.1 * diff(range(values)))
  panels <- days[!duplicated(days$panel), c("panel", "series", "tracked", "feature")]
  # A row goes into each panel of its series, or into the one panel that it names.
  in_panels <- function(rows, where) {
    at <- which(outer(panels$series, where, "==") | outer(as.character(panels$panel), where, "=="), arr.ind = TRUE)
    rows <- rows[at[, 2], ]
    rows$panel <- panels$panel[at[, 1]]
    rows$top <- as.vector(tops)[rows$panel]
    rows
  }
  own <- days[!days$tracked, ]
  parts <- hotspot_parts(fit, id)
  pairs <- lapply(findings, of_pairs, panels)
  steps <- pairs$changes
  changes <- drawn_changes(own, findings$changes)
  changes <- rbind(changes, steps[!steps$shape %in% "drift" & is.na(steps$edge), names(changes)])
  episodes <- with_levels(episode_spans(own), findings$episodes)
  episodes <- rbind(episodes, pairs$episodes[names(episodes)])
  episodes <- in_panels(episodes, episodes$series)
  drifts <- drawn_drifts(findings$drifts, panels$series)
  drifts <- rbind(in_panels(drifts, drifts$variables), in_panels(pairs$drifts, pairs$drifts$series))
  # A segmenter, which has no threshold, sets its intervals itself.
  level <- if (!anyNA(days$threshold)) paste0(format(100 * (1 - recipe$alpha)), "% ")
  keys <- c(
    course = "Course and its 95% band", high = "High spell", low = "Low spell",
    regime = if (nrow(own) < nrow(days) || any(!is.na(days$level))) "Level in each regime" else "Regime mean and SD",
    change = paste0("Change and its ", level, "interval"), prompted = "Change on Y's dates", episode = "Episode",
    prompted_episode = "Episode on Y's dates", drift = "Gradual change", event = "Known event"
  )
  self_reports <- unlist(fit$json$selfReports)
  shaded <- parts[rep(seq_len(nrow(parts)), length(self_reports) + 1), ]
  ggplot2::ggplot(days) +
    episode_tint(episodes) +
    shading_layers(in_panels(shaded, c(rep(self_reports, each = nrow(parts)), parts$series))) +
    event_layer(event_days(fit, id)) +
    value_layers(days) +
    course_layers(own, fit$spells[fit$spells$participant == id, ]) +
    regime_layers(days, drifts) +
    episode_layers(episodes) +
    change_layers(in_panels(changes, changes$series), drifts) +
    ggplot2::scale_colour_manual(values = ink, breaks = names(keys), labels = keys) +
    ggplot2::facet_grid(rows = ggplot2::vars(.data$panel), scales = "free_y", switch = "y") +
    time_axis(days$time) +
    ggplot2::scale_y_continuous(NULL, labels = value_labels) +
    ggplot2::guides(colour = ggplot2::guide_legend(order = 2, ncol = 3, byrow = TRUE)) +
    ggplot2::labs(title = paste("Participant", id), subtitle = analysis_label(fit, id)) +
    figure_theme()
}

# Gives each day its panel. A tracked feature has one under its series', with its running value for the day's value.
# That series keeps its mean and SD only if they moved, since they may mean nothing, as for bedtimes around midnight.
with_feature_panels <- function(days, findings) {
  days <- tibble(days, panel = days$series, tracked = FALSE)
  running <- days[!is.na(days$feature_value), ]
  moved <- findings$series[findings$feature %in% c("mean", "variance")]
  days[days$series %in% setdiff(running$series, moved), c("regime_mean", "regime_sd")] <- NA_real_
  running[c("panel", "tracked", "value", "regime_mean", "regime_sd")] <- list(
    sprintf("%s\n%s", running$series, gsub(":", "\n", running$feature, fixed = TRUE)), TRUE, running$feature_value,
    running$feature_level, NA_real_
  )
  running[c("level", "level_from", "level_to")] <- list(NA_real_)
  running$regime <- stretches(running$time, Inf, running$series, running$feature_level)
  days <- rbind(days, running)
  days <- days[order(match(days$series, days$series)), ]
  days$panel <- factor(days$panel, unique(days$panel))
  days
}

# The findings in a feature of two series, such as "y~x", each with that feature's panel as its series. The tool gives
# such a feature on the days of the second series.
of_pairs <- function(findings, panels) {
  panels <- panels[panels$tracked, ]
  at <- vapply(seq_len(nrow(findings)), function(row) {
    match(TRUE, endsWith(findings$series[row], sprintf("~%s", panels$series)) & findings$feature[row] == panels$feature)
  }, 0L)
  findings$series <- as.character(panels$panel[at])
  findings[!is.na(at), ]
}

# The findings whose values can be drawn among those of their panel.
of_the_mean <- function(findings) {
  findings[findings$feature %in% "mean" & findings$series == findings$panel, ]
}

with_levels <- function(spans, episodes) {
  at <- match(paste(spans$series, spans$start), paste(episodes$series, episodes$start))
  tibble(spans[c("series", "start", "end")], episodes[at, c("feature", "usual", "prompted")])
}

# A drift that a detector found in several series at once is marked in each, unless it is in a feature of a pair.
drawn_drifts <- function(drifts, series) {
  alone <- drifts$variables %in% series
  rbind(drifts[alone, ], each_variable(drifts[!alone & !grepl("~", drifts$series, fixed = TRUE), ]))
}

shading_layers <- function(parts) {
  kinds <- levels(parts$kind)
  legend <- ggplot2::guide_legend("kind", order = 1)
  list(
    layer_of(
      parts, ggplot2::geom_rect,
      aes(xmin = .data$start - 0.5, xmax = .data$end + 0.5, fill = .data$kind, linetype = .data$kind),
      ymin = -Inf, ymax = Inf, colour = "#C98600", linewidth = 0.3
    ),
    ggplot2::scale_fill_manual(values = structure(c("#F9D590", "#FEF5E2", "#FBE3B5"), names = kinds), guide = legend),
    ggplot2::scale_linetype_manual(values = structure(c("blank", "22", "blank"), names = kinds), guide = legend)
  )
}

# Where the mean changes gradually, a slope takes the place of its regimes, but not of an episode's. A course has a band
# and shows that slope itself, so beside it only the means of several regimes are drawn.
regime_layers <- function(days, drifts) {
  smoothed <- days$panel %in% days$panel[!is.na(days$level)]
  days$regime_sd[smoothed] <- NA
  days$regime_mean[smoothed & !days$panel %in% days$panel[days$regime > 1]] <- NA
  drifts <- of_the_mean(drifts)
  drift <- replace(drift_of(days, drifts, "panel"), days$period %in% "episode", 0)
  days$stretch <- stretches(days$time, long_gap, days$panel, ifelse(drift > 0, -drift, days$regime))
  flat <- spans(days[drift == 0, ], days$stretch[drift == 0])
  flat <- flat[!is.na(flat$regime_mean), ]
  sloped <- days[drift > 0 & !smoothed, ]
  drifts <- drifts[drift[drift > 0 & !smoothed], ]
  share <- as.double(sloped$time - drifts$start) / pmax(1, as.double(drifts$end - drifts$start))
  sloped$value <- drifts$before + share * (drifts$after - drifts$before)
  list(
    layer_of(
      flat[!is.na(flat$regime_sd), ], ggplot2::geom_rect,
      aes(
        xmin = .data$start - 0.5, xmax = .data$end + 0.5,
        ymin = .data$regime_mean - .data$regime_sd, ymax = .data$regime_mean + .data$regime_sd
      ),
      fill = ink[["regime"]], alpha = 0.13
    ),
    layer_of(
      flat, ggplot2::geom_segment,
      aes(.data$start - 0.5, .data$regime_mean, xend = .data$end + 0.5, yend = .data$regime_mean, colour = "regime"),
      linewidth = 0.7
    ),
    layer_of(
      not_alone(sloped), ggplot2::geom_line, aes(.data$time, .data$value, group = .data$stretch, colour = "drift"),
      linewidth = 0.7
    )
  )
}

# A line joins consecutive days only. Days that were filled in are hollow, and a running value has no points.
value_layers <- function(days) {
  running <- days[days$tracked, ]
  running$stretch <- stretches(running$time, long_gap, running$panel)
  days <- days[!days$tracked, ]
  days$stretch <- stretches(days$time, 1, days$panel)
  size <- if (diff(range(as.double(days$time))) > 300) 0.5 else 0.9
  list(
    layer_of(
      not_alone(days), ggplot2::geom_line, aes(.data$time, .data$value, group = .data$stretch),
      colour = "grey50", linewidth = size / 4, alpha = 0.7 * size
    ),
    layer_of(
      not_alone(running), ggplot2::geom_line, aes(.data$time, .data$value, group = .data$stretch),
      colour = ink[["data"]], linewidth = 0.4
    ),
    layer_of(
      days[!days$filled, ], ggplot2::geom_point, aes(.data$time, .data$value),
      colour = ink[["data"]], size = size, shape = 16
    ),
    layer_of(
      days[days$filled, ], ggplot2::geom_point, aes(.data$time, .data$value, shape = "Filled in"),
      colour = ink[["data"]], fill = "white", size = 1.3 * size, stroke = 0.3
    ),
    ggplot2::scale_shape_manual(values = 21)
  )
}

not_alone <- function(days) {
  days[days$stretch %in% days$stretch[duplicated(days$stretch)], ]
}

# A line through every panel.
event_layer <- function(events) {
  layer_of(
    events, ggplot2::geom_vline, aes(xintercept = .data$time, colour = "event"),
    linetype = "13", linewidth = 0.5, key_glyph = key_for(ink[["event"]], ggplot2::draw_key_vline)
  )
}

# A hotspot's shading covers this tint.
episode_tint <- function(episodes) {
  layer_of(
    episodes, ggplot2::geom_rect, aes(xmin = .data$start - 0.5, xmax = .data$end + 0.5),
    ymin = -Inf, ymax = Inf, fill = ink[["episode"]], alpha = 0.1
  )
}

# A bar spans an episode's days, and a dashed line carries the usual level across them.
episode_layers <- function(episodes) {
  across <- function(rows, height, key, ...) {
    layer_of(
      rows, ggplot2::geom_segment,
      aes(.data$start - 0.5, .data[[height]], xend = .data$end + 0.5, yend = .data[[height]], colour = key), ...
    )
  }
  bar <- function(rows, key) {
    across(rows, "top", key, linewidth = 1.6, key_glyph = key_for(ink[[key]], ggplot2::draw_key_path))
  }
  prompted <- episodes$prompted %in% TRUE
  list(
    bar(episodes[!prompted, ], "episode"),
    bar(episodes[prompted, ], "prompted_episode"),
    across(of_the_mean(episodes), "usual", "episode", linewidth = 0.4, linetype = "22", show.legend = FALSE)
  )
}

# A change is dated by the last day of the old regime, so its line stands just after that day.
change_layers <- function(changes, drifts) {
  marks <- function(changes, key, linetype) {
    list(
      layer_of(
        changes, ggplot2::geom_segment,
        aes(.data$time + 0.5, -Inf, xend = .data$time + 0.5, yend = .data$top, colour = key),
        linewidth = 0.4, linetype = linetype, key_glyph = key_for(ink[[key]], ggplot2::draw_key_vline)
      ),
      layer_of(
        changes[!is.na(changes$start), ], ggplot2::geom_segment,
        aes(.data$start - 0.5, .data$top, xend = .data$end + 0.5, yend = .data$top, colour = key),
        linewidth = 0.9, key_glyph = key_for(ink[[key]], ggplot2::draw_key_path)
      )
    )
  }
  prompted <- changes$prompted %in% TRUE
  list(
    marks(changes[!prompted, ], "change", "solid"),
    marks(changes[prompted, ], "prompted", "42"),
    layer_of(
      drifts, ggplot2::geom_segment, aes(.data$start, .data$top, xend = .data$end, yend = .data$top, colour = "drift"),
      linewidth = 0.5, arrow = ggplot2::arrow(length = ggplot2::unit(3.5, "pt"), ends = "both"),
      key_glyph = key_for(ink[["drift"]], ggplot2::draw_key_path)
    )
  )
}
