test_that("spells reach the tables, the print and both figures", {
  need_tool()
  withr::local_seed(1)
  data <- data.frame(id = rep(c("bad", "calm"), each = 120), day = 1:120)
  bad <- data$id == "bad" & data$day %% 30 %in% 11:20
  data$stress <- 3 + 6 * bad + stats::rnorm(240)
  data$sleep <- 8 - 4 * bad + stats::rnorm(240)
  fit <- quietly(hotspots(data, "stress", "sleep"))

  spells <- subset(fit$spells, series == "stress")
  expect_identical(spells$direction, rep("high", 4))
  expect_lte(max(abs(spells$start - c(11, 41, 71, 101))), 2)
  expect_identical(fit$participants$y_high_spells, c(4L, 0L))
  expect_identical(fit$spell_measures$measure, rep("sleep", 4))
  expect_true(all(fit$spell_measures$during < 6))
  days <- subset(fit$days, participant == "bad" & series == "stress")
  expect_identical(sum(days$spell %in% "high"), sum(spells$end - spells$start + 1L))
  expect_length(grep("^  bad .*(episode +[0-9]|stress was high on days)", capture.output(print(fit))), 4)

  figure <- plot(fit, "bad")
  course <- drawn(figure, "GeomLine", hotspots:::ink[["course"]])[[1]]
  expect_identical(course$y[course$PANEL == 1], days$level)
  high <- drawn(figure, "GeomLine", hotspots:::ink[["high"]])[[1]]
  expect_identical(high$x[high$PANEL == 1], as.double(days$time[days$spell %in% "high"]))
  expect_identical(drawn(plot(fit), "GeomSegment", hotspots:::ink[["high"]])[[1]]$x, spells$start - 0.5)
})

test_that("the course of weekly answers is one line", {
  need_tool()
  withr::local_seed(1)
  fit <- quietly(hotspots(data.frame(day = 7 * 1:52, stress = stats::rnorm(52)), "stress", id = "none"))
  course <- drawn(plot(fit, fit$participants$participant), "GeomLine", hotspots:::ink[["course"]])[[1]]
  expect_identical(as.vector(table(course$group)), 52L)
})

test_that("without a smoother nobody is said to have no spell", {
  expect_true(all(is.na(quick_fit(daily, "stress")$participants$y_high_spells)))
  expect_gt(sum(quick_fit(daily, "stress", smoother = "course")$participants$y_high_spells), 0)
})
