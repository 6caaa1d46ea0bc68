# Twenty people of 70 days. Short sleep raises stress two days later, and stress falls by 2 under therapy.
trial <- withr::with_seed(1, local({
  data <- expand.grid(day = 1:70, id = sprintf("p%02d", 1:20), stringsAsFactors = FALSE)
  sleep <- rnorm(1400)
  arm <- factor(ifelse(data$id > "p10", "therapy", "usual care"))
  stress <- rnorm(1400) - c(0, 0, head(sleep, -2)) - 2 * (arm == "therapy") * (data$day > 35)
  data.frame(data, Arm = arm, site = data$id %in% c("p01", "p02", "p11", "p12"), stress,
             watch_sleepHours = sleep, watch_steps = rnorm(1400), watch_wear = runif(1400))
}))

test_that("a study's questions have their arguments, tables and figures", {
  fit <- quick_fit(trial, "stress", "watch_*", group = "Arm=usual care", strata = "site", adjust = "watch_wear",
                   summary = "level-and-change:days=7")
  expect_identical(fit$associations$x, c("watch_sleepHours", "watch_steps"))
  expect_identical(fit$associations$lead, c(2L, NA))
  expect_false(anyNA(fit$associations$crude_daily))
  by_hand <- tapply(trial$stress, trial$id, function(y) mean(tail(y, 7)) - mean(head(y, 7)))
  expect_equal(fit$people$stress.change, as.vector(by_hand))
  expect_true(all(c("Arm", "watch_sleepHours.daily.se") %in% names(fit$people)))
  change <- subset(fit$contrasts, summary == "change" & series == "stress")
  expect_identical(c(change$level, change$reference), c("therapy", "usual care"))
  expect_equal(change$estimate, coef(lm(stress.change ~ I(Arm == "therapy") + site, fit$people))[[2]])
  dots <- drawn(plot(fit, type = "lags"), "GeomPoint", hotspots:::ink[["regime"]])[[1]]
  expect_equal(dots$x[dots$shape == 19], -2)
  expect_setequal(ggplot2::layer_data(plot(fit, type = "groups"), 2)$y, fit$group_courses$estimate)
})

test_that("a question that was not asked, or a pattern without a match, is refused with the cure", {
  expect_error(plot(example_fit(), type = "groups"), "with `group`", class = "hotspots_error")
  expect_error(quick_fit(trial, "stress", "gps_*"), "matches no column", class = "hotspots_error")
  expect_error(plot(saved("fit-0.3.0"), type = "lags"), "Run hotspots\\(\\) again", class = "hotspots_error")
})
