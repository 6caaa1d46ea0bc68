test_that("each measure has three figures, which are the tool's", {
  fit <- planted_fit()
  linked <- subset(fit$associations, x == "x")
  expect_true(linked$daily_to < 0 && linked$daily_from < linked$daily && linked$daily < linked$daily_to)
  expect_identical(linked$slow_adjusted_p, fit$json$cohort$associations[[1]]$slow$adjustedP)
  expect_gt(linked$weighted, linked$weighted_expected)
  expect_match(linked$summary, "day to day")
  expect_match(fit$methods, "10 participants")
})

test_that("the measures are drawn side by side", {
  measures <- planted_fit()$associations
  figure <- plot(planted_fit(), type = "measures")
  intervals <- drawn(figure, "GeomSegment", hotspots:::ink[["regime"]])[[1]]
  expect_identical(intervals$x, c(measures$daily_from, measures$slow_from))
  expect_identical(intervals$xend, c(measures$daily_to, measures$slow_to))
  points <- drawn(figure, "GeomPoint", hotspots:::ink[["regime"]])[[1]]
  expect_identical(points$x[points$PANEL == 3], c(measures$weighted_expected, measures$weighted))
  expect_identical(points$shape[points$PANEL == 1] == 19, measures$daily_adjusted_p <= 0.05)
})

test_that("with too few people the figures are NA, and their figure is refused with the reason", {
  expect_true(all(is.na(example_fit()$associations[c("daily", "slow_p")])))
  expect_error(plot(example_fit(), type = "measures"), example_fit()$associations$why_untested[1], fixed = TRUE)
})

test_that("known events give a course by week and by day, and are marked on the charts", {
  fit <- planted_fit()
  weeks <- subset(fit$events, series == "x")
  expect_identical(weeks$offset, c(-7L, 0L, 7L, 14L))
  expect_true(weeks$to[2] < -1 && weeks$from[1] > -1)
  expect_identical(c(weeks$events[1], weeks$found[1]), c(8L, 8L))
  days <- subset(fit$event_course, series == "y")
  expect_identical(days$offset[days$estimate > 1.2], 0:9)
  bars <- drawn(plot(fit, type = "events"), "GeomSegment", hotspots:::ink[["regime"]])[[1]]
  expect_identical(bars$y, fit$events$estimate)
  expect_identical(drawn(plot(fit, "a"), "GeomVline", hotspots:::ink[["event"]])[[1]]$xintercept, rep(61, 3))
  expect_identical(drawn(plot(fit), "GeomPoint", hotspots:::timeline_ink[["event"]])[[1]]$x, rep(61, 8))
})

test_that("an event's day needs no other value, and a bad mark is refused with its row", {
  diary <- data.frame(date = as.Date("2024-01-01") + 0:39, y = sin(1:40))[-20, ]
  diary <- merge(diary, data.frame(date = as.Date("2024-01-20"), mark = TRUE), all = TRUE)
  names(diary)[3] <- "fell, or not"
  fit <- quick_fit(diary, "y", event = "fell, or not")
  mark <- drawn(plot(fit, fit$participants$participant), "GeomVline", hotspots:::ink[["event"]])[[1]]
  expect_equal(as.double(mark$xintercept), as.double(as.Date("2024-01-20")))
  diary$mark <- replace(rep("no", 40), 7, "perhaps")
  expect_error(quick_fit(diary, "y", event = "mark"), "^`data`, row 7, column 'mark'", class = "hotspots_error")
})

test_that("a figure that a fit does not have is refused with the cure", {
  expect_error(plot(example_fit(), type = "events"), "with `event`", class = "hotspots_error")
  expect_error(plot(example_fit(), "measures"), "type = \"measures\"", class = "hotspots_error")
  expect_error(plot(example_fit(), "s01", type = "measures"), "takes no ids", class = "hotspots_error")
  expect_error(plot(example_fit(), type = "bars"), "`type` is", class = "hotspots_error")
  expect_error(plot(saved("fit-0.2.0"), type = "measures"), "Run hotspots\\(\\) again", class = "hotspots_error")
})
