# Y's mean course in each level of each group, with its band.
plot_groups <- function(fit) {
  weeks <- fit$group_courses
  if (nrow(weeks) == 0) refuse("This fit has no group of 5 people or more. Name a column with `group`.")
  weeks$key <- paste0(weeks$group, ": ", weeks$level)
  weeks$key <- factor(weeks$key, unique(weeks$key))
  weeks$group <- factor(weeks$group, unique(weeks$group))
  ggplot2::ggplot(weeks, aes(.data$day + 3, .data$estimate)) +
    ggplot2::geom_ribbon(aes(ymin = .data$from, ymax = .data$to, fill = .data$key), alpha = 0.15) +
    ggplot2::geom_line(aes(colour = .data$key, linetype = .data$key), linewidth = 0.6) +
    ggplot2::scale_colour_viridis_d(end = 0.7, aesthetics = c("colour", "fill")) +
    ggplot2::facet_wrap(ggplot2::vars(.data$group), ncol = 1) +
    ggplot2::labs(
      x = "Day of the study", y = weeks$series[1], title = "The groups' mean courses",
      subtitle = "Means of each week, with 95% bands"
    ) +
    figure_theme()
}
