# The three figures of each measure side by side. The first two share a scale, and the third has the two
# numbers that its test compares.
plot_measures <- function(fit) {
  recipe <- lead_recipe(fit$json)
  measures <- fit$associations[fit$associations$preset == recipe$name, ]
  if (nrow(measures) == 0) refuse("This fit has no passive measure to draw. Name one with `x`.")
  if (all(is.na(measures[c("daily", "slow", "p")]))) {
    refuse("No measure was tested, so there is nothing to draw: ", measures$why_untested[1])
  }
  questions <- c(
    daily = "Daily part\nof the correlation", slow = "Slow part\nof the correlation",
    together = "Changing together\n(weighted pairs of changes)"
  )
  figure_of <- function(question, estimate, from, to, p) {
    tibble(
      question = factor(questions[[question]], questions), row = seq_len(nrow(measures)), estimate, from, to, p,
      key = ifelse(!is.na(p) & p <= 0.05, "clear", "unclear")
    )
  }
  part <- function(name) {
    do.call(figure_of, c(name, unname(as.list(measures)[paste0(name, c("", "_from", "_to", "_adjusted_p"))])))
  }
  counts <- figure_of("together", measures$weighted, NA, NA, measures$adjusted_p)
  figures <- rbind(part("daily"), part("slow"), counts)
  chance <- replace(counts, c("estimate", "key"), list(measures$weighted_expected, "chance"))
  parts <- figures[figures$question != questions[["together"]], ]
  scales <- tibble(
    question = factor(rep(questions, each = 2), questions),
    at = c(rep(range(-0.1, 0.1, parts$from, parts$to, na.rm = TRUE), 2), 0, 4)
  )
  points <- rbind(chance, figures)
  keys <- c(clear = "Adjusted p of 0.05 or less", unclear = "No clear sign, or untested", chance = "By chance")
  ggplot2::ggplot(figures) +
    ggplot2::geom_blank(aes(.data$at), scales) +
    ggplot2::geom_hline(yintercept = seq_len(nrow(measures))[-1] - 0.5, colour = "grey90", linewidth = 0.2) +
    ggplot2::geom_vline(aes(xintercept = 0), scales[c(1, 3), ], colour = "grey60", linewidth = 0.3) +
    layer_of(
      parts[!is.na(parts$from), ], ggplot2::geom_segment, aes(.data$from, .data$row, xend = .data$to, yend = .data$row),
      colour = ink[["regime"]], linewidth = 0.6
    ) +
    layer_of(
      points[!is.na(points$estimate), ], ggplot2::geom_point, aes(.data$estimate, .data$row, shape = .data$key),
      colour = ink[["regime"]], fill = "white", size = 2.2
    ) +
    ggplot2::geom_text(aes(Inf, .data$row, label = p_label(.data$p)), hjust = 1, vjust = -1, size = 2.6,
                       colour = "grey30") +
    ggplot2::scale_shape_manual(values = c(clear = 19, unclear = 21, chance = 4), breaks = names(keys), labels = keys) +
    ggplot2::facet_grid(cols = ggplot2::vars(.data$question), scales = "free_x") +
    ggplot2::scale_x_continuous(NULL, n.breaks = 4) +
    row_axis(measures$x) +
    ggplot2::labs(
      title = paste("How each measure goes with", recipe[["y"]]),
      subtitle = paste0("Analysis: ", recipe$name, ". Lines are 95% intervals, and p is adjusted over the measures.")
    ) +
    figure_theme() +
    ggplot2::theme(panel.spacing = ggplot2::unit(16, "pt"))
}

p_label <- function(p) {
  ifelse(is.na(p), "not tested", paste(ifelse(p < 0.001, "p", "p ="), p_text(p)))
}
