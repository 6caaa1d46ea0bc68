# The files in saved/ were written by saveRDS() with the release in their name. Never remake them. Those of 0.2.0 hold
# four synthetic people: "ramp" rises slowly, "step" jumps after 29 February, "flat" does not change, and "short" has
# five days. Those of 0.3.0 hold the people of `planted`.

test_that("a fit of release 0.2.0 has all its tables, and today's fits have each of their columns", {
  fit <- saved("fit-0.2.0")
  tables <- Filter(is.data.frame, unclass(fit))
  expect_identical(
    vapply(tables, nrow, 0L),
    c(hotspots = 14L, changes = 50L, drifts = 2L, associations = 2L, days = 720L, participants = 4L, coverage = 8L,
      warnings = 1L)
  )
  expect_identical(subset(fit$changes, shape == "abrupt")$time, as.Date(c("2024-02-29", "2024-02-29")))
  for (name in names(tables)) expect_columns_kept(example_fit()[[name]], tables[[name]])
})

test_that("it prints its answer and its summary", {
  printed <- capture.output(print(saved("fit-0.2.0")))
  expect_identical(printed[1], "Hotspots of stress with steps: 3 participants analysed, 1 skipped")
  expect_match(printed, "step +steps +2024-02-28 +2024-03-01 +firm", all = FALSE)
  expect_match(printed, "$changes (50)", fixed = TRUE, all = FALSE)
  expect_false(any(grepl("^(Note:|Participant) ", printed)))
  expect_output(print(summary(saved("fit-0.2.0"))), "Participant step.*stress mean rose")
})

test_that("it draws its changes, drifts and hotspots", {
  fit <- saved("fit-0.2.0")
  lines <- drawn(plot(fit, "step"), "GeomSegment", hotspots:::ink[["change"]])[[1]]
  expect_identical(lines$x, rep(as.double(as.Date("2024-02-29")) + 0.5, 2))
  arrows <- drawn(plot(fit, "ramp"), "GeomSegment", hotspots:::ink[["drift"]])[[1]]
  expect_identical(arrows$xend, as.double(fit$drifts$end))
  expect_identical(nrow(ggplot2::layer_data(plot(fit), 1)), 4L)
  expect_silent(ggplot2::ggplot_build(plot(fit, "flat")))
})

test_that("it writes its report", {
  page <- report(saved("fit-0.2.0"), withr::local_tempdir())
  expect_match(readLines(page, encoding = "UTF-8"), "Made with Hotspots 0.2.0", all = FALSE)
  expect_identical(nrow(read.csv(file.path(dirname(page), "days.csv"))), 720L)
})

test_that("a monitor's result of release 0.2.0 prints, draws and writes its report", {
  today <- saved("monitor-0.2.0")
  expect_output(print(today), "2024-03-08: hotspot of stress with steps.*\\$alarms \\(4\\)")
  expect_identical(ggplot2::layer_data(plot(today), 4)$x, as.double(today$alarms$time))
  expect_gt(file.size(report(today, withr::local_tempdir())), 1000)
  need_tool()
  now <- quietly(monitor(data.frame(date = as.Date("2024-01-01") + 1:12, mood = sin(1:12)), "mood"))
  for (name in names(Filter(is.data.frame, unclass(today)))) expect_columns_kept(now[[name]], today[[name]])
})

test_that("a fit of release 0.3.0 has all its tables, prints, draws and writes its report", {
  fit <- saved("fit-0.3.0")
  tables <- Filter(is.data.frame, unclass(fit))
  expect_identical(
    vapply(tables, nrow, 0L),
    c(hotspots = 9L, changes = 35L, episodes = 16L, drifts = 2L, responses = 9L, associations = 1L, events = 8L,
      event_course = 142L, days = 2400L, participants = 10L, coverage = 20L, warnings = 0L)
  )
  expect_output(print(fit), "10 participants analysed.*step +x +48 +51 +firm.*\\$episodes \\(16\\)")
  expect_output(print(summary(fit)), "Participant line.*rose gradually")
  expect_identical(drawn(plot(fit, "line"), "GeomSegment", hotspots:::ink[["drift"]])[[1]]$xend[1], 120)
  expect_silent(ggplot2::ggplot_build(plot(fit)))
  page <- report(fit, withr::local_tempdir())
  expect_identical(nrow(read.csv(file.path(dirname(page), "episodes.csv"))), 16L)
  for (name in names(tables)) expect_columns_kept(planted_fit()[[name]], tables[[name]])
})

test_that("a monitor's result of release 0.3.0 prints, draws and writes its report", {
  today <- saved("monitor-0.3.0")
  expect_output(print(today), "8 of 8 watched events.*\\$alarms \\(29\\)")
  expect_silent(ggplot2::ggplot_build(plot(today)))
  expect_true(file.exists(file.path(dirname(report(today, withr::local_tempdir())), "caught-events.csv")))
  need_tool()
  now <- quietly(monitor(planted[planted$id == "a", ], "y", "x", event = "ill"))
  for (name in names(Filter(is.data.frame, unclass(today)))) expect_columns_kept(now[[name]], today[[name]])
})
