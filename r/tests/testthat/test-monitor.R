test_that("monitor raises a new alarm after a step, and none before it", {
  need_tool()
  withr::local_seed(1)
  data <- expand.grid(date = as.Date("2024-01-01") + 0:59, id = c("007", "=x"))
  stepped <- data$id == "=x" & data$date >= as.Date("2024-02-20")
  data$mood <- stats::rnorm(120) + 6 * stepped
  data$steps <- stats::rnorm(120, 8000, 500) - 4000 * stepped
  today <- quietly(monitor(data, "mood", "steps", since = as.Date("2024-02-15"), monitor = "ewma", baseline = 40))

  expect_identical(today$participants, tibble::tibble(participant = c("=x", "007"), status = c("alarm", "watching")))
  expect_setequal(today$alarms$series, c("mood", "steps"))
  expect_true(all(today$alarms$new & today$alarms$time >= as.Date("2024-02-20")))
  expect_identical(today$hotspots$time, max(today$alarms$time))
  expect_identical(today$series$last, rep(today$until, 4))
  expect_identical(c(today$since, today$until), as.Date(c("2024-02-15", "2024-02-29")))
  expect_output(print(today), "=x.*\\$alarms \\(2\\)")
  expect_identical(nrow(ggplot2::layer_data(plot(today), 4)), 2L)
  expect_false(any(grepl("standard input", readLines(report(today, withr::local_tempdir())))))
})

test_that("without alarms the tables are empty and typed", {
  need_tool()
  today <- quietly(monitor(data.frame(day = 1:12, mood = sin(1:12)), "mood"))
  expect_identical(today$alarms$onset, integer())
  expect_identical(today$hotspots$new, logical())
  expect_identical(today$series$baseline_left, 16L)
  expect_silent(ggplot2::ggplot_build(plot(today)))
})

test_that("a stray date is an R warning", {
  need_tool()
  days <- as.Date("2024-01-01") + 0:39
  data <- data.frame(id = rep(c("a", "b", "c"), each = 40), date = rep(days, 3), mood = sin(1:120))
  data$date[120] <- data$date[120] + 31
  expect_match(capture_warnings(suppressMessages(monitor(data, "mood"))), "mistyped date", all = FALSE)
})

test_that("a direction keeps the alarms of one way, and known events are held against them", {
  need_tool()
  data <- subset(planted, id %in% c("a", "b"))
  data$ill[data$id == "b" & data$day == 5] <- TRUE
  today <- quietly(monitor(data, "y", "x", direction = list(y = "down", x = "down"), feature = "mean", event = "ill"))
  during <- subset(today$alarms, time %in% 61:70)
  expect_identical(during[c("series", "direction")], tibble::tibble(series = c("x", "x"), direction = "down"))
  expect_identical(unique(today$series$direction), "down")
  events <- today$events[order(today$events$participant, today$events$time), ]
  expect_identical(events$watched, c(TRUE, FALSE, TRUE))
  expect_setequal(events$delay[events$watched], during$time - 61L)
  expect_identical(today$event_counts$series, c(NA, "y", "x"))
  expect_identical(today$event_counts$caught[-2], c(2L, 2L))
  marks <- drawn(plot(today), "GeomPoint", hotspots:::timeline_ink[["event"]])[[1]]
  expect_identical(marks$shape[order(marks$x)], c(4, 15, 15))
})

test_that("an alarm in another feature names it, in the table and in the figure", {
  need_tool()
  withr::local_seed(1)
  y <- c(rnorm(100), 0.35 * stats::filter(rnorm(100), 0.95, "recursive"))
  today <- quietly(monitor(data.frame(day = 1:200, y), "y", feature = "autocorrelation"))
  expect_match(today$alarms$text[today$alarms$time > 100][1], "autocorrelation.* rose")
  expect_match(drawn(plot(today), "GeomText", "black")[[1]]$label, "^autocorrelation")
})

test_that("an alarm from late rows is new against the previous run, and suspect values can be kept", {
  need_tool()
  data <- expand.grid(date = as.Date("2024-01-01") + 0:59, id = c("late", "calm"))
  data$mood <- sin(seq_len(120)^2) + 6 * (data$id == "late" & data$date >= as.Date("2024-02-05"))
  data$mood[70] <- 999
  watch <- function(rows, ...) quietly(monitor(rows, "mood", horizon = 5, alpha = 0.005, ...))
  yesterday <- watch(subset(data, id == "calm" | date < as.Date("2024-02-01")))
  expect_identical(yesterday$suspects$kind, "code")
  today <- watch(data, previous = yesterday, keep = list(mood = 999))
  expect_identical(today$alarms$first_seen[today$alarms$new], as.Date("2024-02-29"))
  expect_identical(nrow(today$suspects), 0L)
})
