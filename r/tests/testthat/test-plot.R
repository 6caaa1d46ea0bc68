test_that("a participant's hotspot is shaded in Y and in its measure only", {
  fit <- example_fit()
  spot <- subset(fit$hotspots, participant == "s01" & preset == "calibrated")
  shading <- ggplot2::layer_data(plot(fit, "s01"), 1)
  expect_identical(as.integer(shading$PANEL), 1:2)
  expect_identical(shading$xmin, rep(as.double(spot$start) - 0.5, 2))
  expect_identical(shading$xmax, rep(as.double(spot$end) + 0.5, 2))
  lines <- drawn(plot(fit, "s01"), "GeomSegment", hotspots:::ink[["change"]])[[1]]
  expect_identical(lines$x, as.double(c(spot$y_time, spot$x_time)) + 0.5)
})

test_that("no line bridges a gap", {
  figure <- plot(example_fit(), "s03")
  values <- drawn(figure, "GeomLine", "grey50")[[1]]
  expect_identical(unique(unlist(tapply(values$x, values$group, diff))), 1)
  course <- drawn(figure, "GeomLine", hotspots:::ink[["course"]])[[1]]
  expect_identical(as.integer(course$PANEL[!duplicated(course$group)]), c(1L, 2L, 2L, 3L, 3L))
})

test_that("a drift is a period and not a day, and each side of it has its own level", {
  need_tool()
  withr::local_seed(1)
  day <- 1:160
  data <- data.frame(id = rep(c("ramp", "step"), each = 160), day = day)
  level <- c(pmin(pmax(day - 40, 0), 80) / 80, day > 80)
  data$y <- 6 * level + stats::rnorm(320)
  data$x <- 6 * level + stats::rnorm(320)
  fit <- quietly(hotspots(data, "y", "x", preset = c("paper", "calibrated"), bootstrap = 9))
  expect_identical(unique(fit$drifts$participant), "ramp")

  ramp <- plot(fit, "ramp")
  expect_identical(ramp$labels$subtitle, "Analysis: calibrated")
  expect_length(drawn(ramp, "GeomSegment", hotspots:::ink[["change"]]), 0)
  expect_identical(drawn(ramp, "GeomSegment", hotspots:::ink[["drift"]])[[1]]$x, as.double(fit$drifts$start))
  expect_length(drawn(ramp, "GeomLine", hotspots:::ink[["drift"]]), 0)
  fit$days$level <- NA_real_
  slope <- drawn(plot(fit, "ramp"), "GeomLine", hotspots:::ink[["drift"]])[[1]]
  expect_equal(range(slope$y[slope$PANEL == 1]), c(fit$drifts$before[1], fit$drifts$after[1]))
  sides <- drawn(ramp, "GeomSegment", hotspots:::ink[["regime"]])[[1]]
  expect_equal(sides$y[sides$PANEL == 1], c(0, 6), tolerance = 0.1)
  expect_identical(unique(ggplot2::layer_data(plot(fit, "step"), 1)$linetype), "blank")
})

test_that("the timeline has the chosen participants' hotspots", {
  fit <- example_fit()
  spots <- subset(fit$hotspots, preset == "calibrated")
  expect_setequal(ggplot2::layer_data(plot(fit), 1)$xmin, as.double(spots$start) - 0.5)
  expect_identical(nrow(ggplot2::layer_data(plot(fit, c("s03", "s01")), 1)), 1L)
  expect_error(plot(fit, "s09"), "no participant 's09'. The ids are s01", class = "hotspots_error")
})

test_that("both figures save as PDF without a warning", {
  for (figure in list(plot(example_fit(), "s02"), plot(example_fit()))) {
    path <- withr::local_tempfile(fileext = ".pdf")
    expect_silent(ggplot2::ggsave(path, figure, width = 7, height = 5))
    expect_identical(readChar(path, 4), "%PDF")
  }
})
