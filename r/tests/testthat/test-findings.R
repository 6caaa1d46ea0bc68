test_that("an episode is one row, whose edges are changes and whose hotspot spans it", {
  fit <- planted_fit()
  episode <- subset(fit$episodes, participant == "a" & series == "y")
  expect_identical(c(episode$start, episode$end), c(61L, 70L))
  own <- subset(planted, id == "a")
  expect_equal(c(episode$usual, episode$during), as.vector(tapply(own$y, own$day %in% 61:70, mean)), tolerance = 0.1)
  expect_lt(episode$p, 0.05)
  edges <- subset(fit$changes, participant == "a" & series == "y")
  expect_identical(edges[c("time", "edge")], tibble::tibble(time = c(60L, 70L), edge = c("onset", "end")))
  spot <- subset(fit$hotspots, participant == "a" & x == "x")
  expect_true(spot$episode && spot$start <= 61 && spot$end >= 70)
  expect_identical(subset(fit$days, participant == "a" & series == "y" & period == "episode")$time, 61:70)
  expect_identical(fit$participants$y_episodes[match(c("a", "step"), fit$participants$participant)], 1:0)
})

test_that("an episode is drawn as one thing, and not as two changes", {
  figure <- plot(planted_fit(), "a")
  lines <- unlist(lapply(drawn(figure, "GeomSegment", hotspots:::ink[["change"]]), `[[`, "x"))
  expect_false(any(c(60.5, 70.5) %in% lines))
  marks <- drawn(figure, "GeomSegment", hotspots:::ink[["episode"]])
  expect_identical(c(marks[[1]]$x[1], marks[[1]]$xend[1]), c(60.5, 70.5))
  expect_identical(marks[[2]]$y, subset(planted_fit()$episodes, participant == "a")$usual)
  timeline <- plot(planted_fit(), c("a", "step"))
  expect_identical(drawn(timeline, "GeomSegment", hotspots:::timeline_ink[["episode"]])[[1]]$x, 60.5)
  expect_identical(drawn(timeline, "GeomSegment", hotspots:::timeline_ink[["change"]])[[1]]$x, 50.5)
})

test_that("a gradual change has its slope and its p-value", {
  drift <- subset(planted_fit()$drifts, participant == "line" & series == "y")
  own <- subset(planted, id == "line" & day >= drift$start & day <= drift$end)
  expect_equal(drift$per_week, 7 * stats::coef(stats::lm(y ~ day, own))[["day"]], tolerance = 0.02)
  expect_lt(drift$p, 0.05)
})

test_that("print lists each of the self-report's findings once", {
  printed <- capture.output(print(planted_fit(), n = 20))
  findings <- printed[cumsum(printed == "Findings in y:") > 0]
  expect_length(grep("^  a ", findings), 1)
  expect_match(findings, "^  a +episode +61 to 70 ", all = FALSE)
  expect_match(findings, "^  step +abrupt +after 50 ", all = FALSE)
  expect_match(findings, "^  line +gradual ", all = FALSE)
  expect_match(printed, "$event_course (", fixed = TRUE, all = FALSE)
})

test_that("every measure has a response to an episode, moved or not", {
  responses <- subset(planted_fit()$responses, participant == "a")
  expect_identical(
    responses[c("series", "start", "end", "moved")],
    tibble::tibble(series = c("x", "noise"), start = 61L, end = 70L, moved = c(TRUE, FALSE))
  )
})

test_that("a change that only Y's dates reveal makes no firm hotspot, and is drawn dashed", {
  need_tool()
  withr::local_seed(1)
  data <- expand.grid(day = 1:120, id = letters[1:12])
  data <- transform(data, y = 4 * (day > 60) + rnorm(1440), x = 0.8 * (day > 60) + rnorm(1440))
  fit <- quietly(hotspots(data, "y", "x", preset = "calibrated", bootstrap = 20))
  change <- subset(fit$changes, prompted)[1, ]
  expect_identical(change$series, "x")
  spot <- subset(fit$hotspots, participant == change$participant)
  expect_true(spot$prompted && !spot$firm)
  expect_identical(unique(drawn(plot(fit, change$participant), "GeomRect", "#C98600")[[1]]$linetype), "22")
  timeline <- ggplot2::layer_data(plot(fit), 1)
  rows <- round(-(timeline$ymin + timeline$ymax) / 2)
  expect_setequal(letters[rows[timeline$alpha < 1]], subset(fit$hotspots, !firm)$participant)
  lines <- drawn(plot(fit, change$participant), "GeomSegment", hotspots:::ink[["prompted"]])[[1]]
  expect_identical(lines$x, change$time + 0.5)
})

test_that("a tracked feature has a panel, with its running value and its level in each regime", {
  need_tool()
  withr::local_seed(1)
  y <- c(rnorm(150), 0.5 * stats::filter(rnorm(150), 0.85, "recursive"))
  fit <- quietly(hotspots(data.frame(day = 1:300, y), "y", anchor = "y.autocorrelation", preset = "calibrated",
                          bootstrap = 20))
  levels <- unique(fit$days$feature_level)
  expect_true(levels[1] < 0.3 && levels[length(levels)] > 0.6)
  figure <- plot(fit, fit$participants$participant)
  regimes <- drawn(figure, "GeomSegment", hotspots:::ink[["regime"]])[[1]]
  expect_identical(regimes$y[regimes$PANEL == 2], levels)
  running <- drawn(figure, "GeomLine", hotspots:::ink[["data"]])[[1]]
  expect_identical(running$y, as.vector(stats::na.omit(fit$days$feature_value)))
})

test_that("further self-reports' changes appear once, are counted as Y's, and are drawn in each item", {
  need_tool()
  data <- transform(subset(planted, id == "step"), item = ordered(round(y + noise)), other = rev(noise))
  fit <- quietly(hotspots(data, "y", c("x", "other"), anchor = "y.mean+item.mean", preset = "calibrated",
                          bootstrap = 20))
  expect_identical(subset(fit$changes, variables == "y+item")$x, NA_character_)
  expect_identical(fit$participants$y_changes, 1L)
  expect_identical(fit$hotspots$measures, "x")
  expect_identical(fit$associations$x, c("x", "other"))
  expect_error(hotspots(data, c("y", "item")), "item.mean.*`anchor = ", class = "hotspots_error")
  figure <- plot(fit, "step")
  expect_identical(nrow(ggplot2::layer_data(figure, 1)), 3L)
  expect_identical(nrow(drawn(figure, "GeomSegment", hotspots:::ink[["change"]])[[2]]), 3L)
})

test_that("a change in a feature of two series is drawn in that feature's panel only", {
  need_tool()
  withr::local_seed(1)
  y <- rnorm(200)
  data <- data.frame(day = 1:200, y, x = 0.9 * rep(c(-1, 1), each = 100) * y + 0.44 * rnorm(200))
  fit <- quietly(hotspots(data, "y", "x", cross = "y~x.correlation", preset = "calibrated", bootstrap = 20))
  figure <- plot(fit, fit$participants$participant)
  levels <- drawn(figure, "GeomSegment", hotspots:::ink[["regime"]])[[1]]
  expect_equal(levels$y[levels$PANEL == 3], c(-0.9, 0.9), tolerance = 0.1)
  marks <- lapply(hotspots:::ink[c("change", "drift")], drawn, figure = figure, geom = "GeomSegment")
  expect_identical(unique(unlist(lapply(do.call(c, marks), function(layer) as.integer(layer$PANEL)))), 3L)
})
