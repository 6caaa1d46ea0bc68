timeline_ink <- c(data = "grey55", change = "black", drift = "#009E73")

plot_cohort <- function(fit, ids) {
  recipe <- lead_recipe(fit$json)
  y <- recipe[["y"]]
  in_row <- function(rows) tibble(rows, row = match(rows$participant, ids))
  days <- lead_rows(fit$days, fit, ids)
  if (nrow(days) == 0) refuse("None of these participants was analysed by ", recipe$name, ".")
  labels <- paste0(ids, ifelse(ids %in% days$participant, "", " (not analysed)"))
  days <- in_row(days[days$series == y, ])
  drifts <- lead_rows(fit$drifts, fit, ids)
  keys <- c(data = paste(y, "reported"), change = paste("Change in", y), drift = paste("Gradual drift in", y))
  changes <- days[days$change %in% c("abrupt", "change"), ]
  drift <- drift_of(days, drifts[drifts$variables == y, ], "participant")
  reported <- spans(days, stretches(days$time, long_gap, days$participant))
  drifting <- spans(days[drift > 0, ], stretches(days$time, long_gap, drift)[drift > 0])
  line <- function(rows, key, width) {
    layer_of(
      rows, ggplot2::geom_segment,
      aes(.data$start - 0.5, .data$row, xend = .data$end + 0.5, yend = .data$row, colour = key),
      linewidth = width, key_glyph = key_for(timeline_ink[[key]], ggplot2::draw_key_path)
    )
  }
  ggplot2::ggplot(days) +
    lane_layers(in_row(hotspot_parts(fit, ids)), unlist(recipe[["x"]])) +
    line(reported, "data", 0.25) +
    line(drifting, "drift", 0.7) +
    layer_of(
      changes, ggplot2::geom_segment,
      aes(.data$time + 0.5, .data$row - 0.25, xend = .data$time + 0.5, yend = .data$row + 0.25, colour = "change"),
      linewidth = 0.5, key_glyph = key_for(timeline_ink[["change"]], ggplot2::draw_key_vline)
    ) +
    ggplot2::scale_colour_manual(values = timeline_ink, breaks = names(keys), labels = keys) +
    ggplot2::guides(colour = ggplot2::guide_legend(order = 3)) +
    time_axis(days$time) +
    row_axis(labels) +
    ggplot2::labs(
      title = paste(if (length(recipe[["x"]]) > 0) "Hotspots of" else "Changes in", y),
      subtitle = paste0(count_of(length(ids), "participant"), ". ", analysis_label(fit, ids))
    ) +
    figure_theme()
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

plot.hotspots_monitor <- function(x, ...) {
  if (...length() > 0) refuse("plot() draws all alarms. For the chart behind each one, see report().")
  ids <- x$participants$participant
  series <- unique(x$series$series)
  alarms <- x$alarms
  alarms$series <- factor(alarms$series, series)
  alarms$row <- match(alarms$participant, ids) + 0.7 * ((as.integer(alarms$series) - 0.5) / length(series) - 0.5)
  ggplot2::ggplot(alarms) +
    # Without dates, each person has a last week of their own.
    ggplot2::annotate(
      "rect", xmin = x$since - 0.5, xmax = x$until + 0.5, ymin = -Inf, ymax = Inf,
      fill = if (inherits(x$until, "Date")) "grey92" else NA
    ) +
    ggplot2::geom_hline(yintercept = seq_along(ids)[-1] - 0.5, colour = "grey85", linewidth = 0.2) +
    layer_of(
      alarms, ggplot2::geom_segment,
      aes(.data$onset, .data$row, xend = .data$time, yend = .data$row, colour = .data$series)
    ) +
    layer_of(alarms, ggplot2::geom_point, aes(.data$time, .data$row, colour = .data$series)) +
    ggplot2::scale_colour_manual(values = c(structure("black", names = series[1]), series_colours(series[-1]))) +
    ggplot2::expand_limits(x = x$until - 27) +
    time_axis(x$until) +
    row_axis(paste0(ids, " (", x$participants$status, ")")) +
    ggplot2::labs(title = "Alarms", subtitle = "From the likely onset to the day raised; new in the grey band") +
    figure_theme()
}
