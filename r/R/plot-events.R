# Each series' course around the known events: by day as a line in its band, and by week as a bar with its interval.
plot_events <- function(fit) {
  counts <- fit$events[fit$events$preset == lead_recipe(fit$json)$name, ]
  counts <- counts[!duplicated(counts$series), ]
  if (nrow(counts) == 0) refuse("This fit has no known events. Name the column that marks them with `event`.")
  titles <- sprintf(
    "%s: %d of %s with a finding within %d days; %s expected by chance",
    counts$series, counts$found, vapply(counts$events, count_of, "", "event"), counts$lag, signif(counts$expected, 2)
  )
  in_panels <- function(course) {
    course <- course[course$preset == counts$preset[1] & !is.na(course$estimate), ]
    tibble(course, panel = factor(course$series, counts$series, titles))
  }
  days <- in_panels(fit$event_course)
  weeks <- in_panels(fit$events)
  if (nrow(days) == 0) {
    refuse("There is no course to draw, as too few events have enough days around them. See `$events` of the fit.")
  }
  days$stretch <- stretches(days$offset, 1, days$series)
  banded <- days[!is.na(days$from), ]
  banded$stretch <- stretches(banded$offset, 1, banded$series)
  keys <- c(data = "By day", regime = "By week")
  ggplot2::ggplot(days) +
    layer_of(
      banded, ggplot2::geom_ribbon, aes(.data$offset, ymin = .data$from, ymax = .data$to, group = .data$stretch),
      fill = "grey88"
    ) +
    ggplot2::geom_hline(yintercept = 0, colour = "grey50", linewidth = 0.3) +
    ggplot2::geom_vline(xintercept = 0, colour = ink[["event"]], linetype = "13", linewidth = 0.5) +
    layer_of(
      not_alone(days), ggplot2::geom_line, aes(.data$offset, .data$estimate, group = .data$stretch, colour = "data"),
      linewidth = 0.3
    ) +
    ggplot2::geom_point(aes(.data$offset, .data$estimate), colour = ink[["data"]], size = 0.7, shape = 16) +
    layer_of(
      weeks, ggplot2::geom_segment,
      aes(.data$offset - 0.4, .data$estimate, xend = .data$offset + 6.4, yend = .data$estimate, colour = "regime"),
      linewidth = 0.9, key_glyph = key_for(ink[["regime"]], ggplot2::draw_key_path)
    ) +
    layer_of(
      weeks[!is.na(weeks$from), ], ggplot2::geom_linerange, aes(.data$offset + 3, ymin = .data$from, ymax = .data$to),
      colour = ink[["regime"]], linewidth = 0.6
    ) +
    ggplot2::scale_colour_manual(values = ink, breaks = names(keys), labels = keys) +
    ggplot2::facet_wrap(ggplot2::vars(.data$panel), ncol = 1) +
    ggplot2::scale_x_continuous("Days from the event", breaks = seq(-42, 28, 7)) +
    ggplot2::labs(
      y = "Difference in normal scores", title = "Around the known events",
      subtitle = paste0("Means over participants, against days -42 to -8", if (nrow(banded) > 0) ", with 95% intervals")
    ) +
    figure_theme() +
    ggplot2::theme(strip.text = ggplot2::element_text(hjust = 0))
}
