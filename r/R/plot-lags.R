# Each measure's association with Y, from three days before Y to three after.
plot_lags <- function(fit) {
  recipe <- lead_recipe(fit$json)
  lags <- fit$lags[fit$lags$preset == recipe$name, ]
  if (nrow(lags) == 0) refuse("This fit has no lags. They need 8 participants who have a measure on days in a row.")
  lags$x <- factor(lags$x, unique(lags$x))
  keys <- c(`TRUE` = "Differs clearly from its mirror image", `FALSE` = "Does not")
  ggplot2::ggplot(lags, aes(-.data$lag, .data$estimate)) +
    ggplot2::geom_hline(yintercept = 0, colour = "grey60", linewidth = 0.3) +
    ggplot2::geom_linerange(aes(ymin = .data$from, ymax = .data$to), colour = ink[["regime"]], linewidth = 0.6) +
    ggplot2::geom_point(aes(shape = .data$lead), colour = ink[["regime"]], fill = "white", size = 2.2) +
    ggplot2::scale_shape_manual(values = c(`TRUE` = 19, `FALSE` = 21), breaks = names(keys), labels = keys) +
    ggplot2::facet_wrap(ggplot2::vars(.data$x)) +
    ggplot2::scale_x_continuous(paste("The measure's day, before (-) or after", recipe[["y"]]), breaks = -3:3) +
    ggplot2::labs(
      y = "Association, in normal scores", title = "Which comes first?",
      subtitle = "Each day is given the six others. Lines are 95% intervals."
    ) +
    figure_theme()
}
