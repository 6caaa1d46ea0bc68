timeline_ink <- c(data = "grey55", change = "black", episode = "#882E9E", drift = "#009E73", event = "#B2182B")

plot_cohort <- function(fit, ids) {
  recipe <- lead_recipe(fit$json)
  y <- recipe[["y"]]
  in_row <- function(rows) tibble(rows, row = match(rows$participant, ids))
  days <- lead_rows(fit$days, fit, ids)
  if (nrow(days) == 0) refuse("None of these participants was analysed by ", recipe$name, ".")
  labels <- paste0(ids, ifelse(ids %in% days$participant, "", " (not analysed)"))
  days <- in_row(days[days$series == y, ])
  drifts <- lead_rows(fit$drifts, fit, ids)
  spells <- in_row(fit$spells[fit$spells$series == y & fit$spells$participant %in% ids, ])
  colours <- c(timeline_ink, ink[c("high", "low")])
  keys <- c(
    data = paste(y, "reported"), high = "High spell", low = "Low spell", change = paste("Change in", y),
    episode = "Episode", drift = "Gradual change", event = "Known event"
  )
  changes <- in_row(drawn_changes(days, lead_rows(fit$changes, fit, ids)))
  drift <- drift_of(days, drifts[of_self_reports(drifts$variables, fit$json), ], "participant")
  reported <- spans(days, stretches(days$time, long_gap, days$participant))
  drifting <- spans(days[drift > 0, ], stretches(days$time, long_gap, drift)[drift > 0])
  line <- function(rows, key, width) {
    layer_of(
      rows, ggplot2::geom_segment,
      aes(.data$start - 0.5, .data$row, xend = .data$end + 0.5, yend = .data$row, colour = key),
      linewidth = width, key_glyph = key_for(colours[[key]], ggplot2::draw_key_path)
    )
  }
  ggplot2::ggplot(days) +
    lane_layers(in_row(hotspot_parts(fit, ids)), unlist(recipe[["x"]])) +
    line(reported, "data", 0.25) +
    line(spells[spells$direction == "high", ], "high", 2) +
    line(spells[spells$direction == "low", ], "low", 2) +
    line(drifting, "drift", 0.5) +
    line(episode_spans(days), "episode", 0.9) +
    layer_of(
      changes, ggplot2::geom_segment,
      aes(.data$time + 0.5, .data$row - 0.25, xend = .data$time + 0.5, yend = .data$row + 0.25, colour = "change"),
      linewidth = 0.5, key_glyph = key_for(timeline_ink[["change"]], ggplot2::draw_key_vline)
    ) +
    event_marks(in_row(event_days(fit, ids)), aes(.data$time, .data$row - 0.3, colour = "event")) +
    ggplot2::scale_colour_manual(values = colours, breaks = names(keys), labels = keys) +
    ggplot2::guides(colour = ggplot2::guide_legend(order = 3)) +
    time_axis(days$time) +
    row_axis(labels) +
    ggplot2::labs(
      title = paste(if (length(recipe[["x"]]) > 0) "Hotspots of" else "Changes in", y),
      subtitle = paste0(count_of(length(ids), "participant"), ". ", analysis_label(fit, ids))
    ) +
    figure_theme()
}

event_marks <- function(events, mapping) {
  colour <- timeline_ink[["event"]]
  layer_of(
    events, ggplot2::geom_point, mapping,
    shape = 25, size = 1.1, fill = colour, key_glyph = key_for(colour, ggplot2::draw_key_point)
  )
}

# Each of a participant's measures has a lane in their row, so that hotspots at the same time do not hide each other.
lane_layers <- function(parts, measures) {
  measures <- union(measures, parts$series)
  parts$measure <- factor(parts$series, measures)
  lanes <- lapply(split(as.integer(parts$measure), parts$row), function(own) sort(unique(own)))[as.character(parts$row)]
  parts$height <- 0.8 / unname(lengths(lanes))
  parts$top <- parts$row - 0.4 + parts$height * (as.integer(Map(match, as.integer(parts$measure), lanes)) - 1)
  kinds <- levels(parts$kind)
  by_kind <- function(...) if (all(is.na(parts$firm))) "none" else ggplot2::guide_legend("kind", order = 2, ...)
  list(
    layer_of(
      parts, ggplot2::geom_rect,
      aes(
        xmin = .data$start - 0.5, xmax = .data$end + 0.5, ymin = .data$top, ymax = .data$top + .data$height,
        fill = .data$measure, alpha = .data$kind, linetype = .data$kind
      ),
      colour = "grey30", linewidth = 0.2
    ),
    ggplot2::scale_fill_manual(
      values = series_colours(measures), labels = function(names) paste("Hotspot with", names),
      guide = ggplot2::guide_legend(order = 1, override.aes = list(linetype = "blank"))
    ),
    ggplot2::scale_alpha_manual(
      values = structure(c(1, 0.3, 1), names = kinds), guide = by_kind(override.aes = list(fill = "grey40"))
    ),
    ggplot2::scale_linetype_manual(values = structure(c("blank", "22", "blank"), names = kinds), guide = by_kind())
  )
}
