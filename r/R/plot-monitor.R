plot.hotspots_monitor <- function(x, ...) {
  if (...length() > 0) refuse("plot() draws all alarms. For the chart behind each one, see report().")
  ids <- x$participants$participant
  series <- unique(x$series$series)
  alarms <- x$alarms
  alarms$series <- factor(alarms$series, series)
  alarms$row <- match(alarms$participant, ids) + 0.7 * ((as.integer(alarms$series) - 0.5) / length(series) - 0.5)
  # Release 0.2.0 stated no direction.
  alarms$shape <- alarms[["direction"]] %or% rep(NA_character_, nrow(alarms))
  alarms$shape[is.na(alarms$shape)] <- "unclear"
  colours <- c(structure("black", names = series[1]), series_colours(series[-1]))
  keys <- c(
    up = "Rise", down = "Fall", unclear = "Alarm", caught = "Event with an alarm", missed = "Event without",
    unwatched = "Event not watched"
  )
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
    layer_of(
      alarms, ggplot2::geom_point,
      aes(.data$time, .data$row, colour = .data$series, fill = .data$series, shape = .data$shape)
    ) +
    layer_of(
      alarms[!alarms$feature %in% c("mean", NA), ], ggplot2::geom_text,
      aes(.data$time, .data$row, label = .data$feature, colour = .data$series),
      hjust = "inward", vjust = -0.8, size = 2.3, show.legend = FALSE
    ) +
    watched_event_layer(x[["events"]], ids) +
    ggplot2::scale_colour_manual(values = colours, guide = ggplot2::guide_legend(order = 1)) +
    ggplot2::scale_fill_manual(values = colours, guide = "none") +
    ggplot2::scale_shape_manual(
      values = c(up = 24, down = 25, unclear = 21, caught = 15, missed = 0, unwatched = 4),
      breaks = names(keys), labels = keys, guide = ggplot2::guide_legend(order = 2, override.aes = list(fill = "black"))
    ) +
    ggplot2::expand_limits(x = x$until - 27) +
    time_axis(x$until) +
    row_axis(paste0(ids, " (", x$participants$status, ")")) +
    ggplot2::labs(title = "Alarms", subtitle = paste0(
      "From the likely onset to the day raised", if (inherits(x$until, "Date")) "; new in the grey band"
    )) +
    figure_theme()
}

# Shapes from 21 on are the alarms', whose keys this layer leaves alone.
watched_event_layer <- function(events, ids) {
  if (!is.null(events)) {
    events$shape <- ifelse(events$watched, ifelse(events$caught, "caught", "missed"), "unwatched")
    layer_of(
      events, ggplot2::geom_point, aes(.data$time, match(.data$participant, ids), shape = .data$shape),
      colour = timeline_ink[["event"]],
      key_glyph = function(data, ...) if (data$shape < 21) ggplot2::draw_key_point(data, ...) else ggplot2::zeroGrob()
    )
  }
}
