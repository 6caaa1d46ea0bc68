ids <- c("007", "7", "NA", "=x", "-1", "Zo\u00eb", "Rene\u0301", "\u674e, \"4\"", "$(touch x) ")
awkward <- c("humeur, \u00e9t\u00e9", "a:`b`", "=steps (n", "--out")

awkward_data <- function() {
  withr::local_seed(1)
  data <- tibble::tibble(who = rep(ids, each = 30), day = rep(-5:24, length(ids)))
  for (name in awkward) data[[name]] <- stats::rnorm(nrow(data)) + 5 * (data$day > 10)
  data
}

expect_round_trip <- function(fit, data) {
  testthat::expect_setequal(fit$participants$participant, ids)
  testthat::expect_setequal(fit$hotspots$participant, ids)
  testthat::expect_setequal(fit$hotspots$x, awkward[-1])
  for (name in awkward) {
    days <- fit$days[fit$days$series == name, ]
    days <- days[order(match(days$participant, ids)), ]
    testthat::expect_identical(days$time, data$day)
    testthat::expect_identical(days$value, data[[name]])
  }
}

test_that("ids, names, day numbers and values come back exactly", {
  data <- awkward_data()
  fit <- quick_fit(data, y = awkward[1], x = awkward[-1])
  expect_round_trip(fit, data)
  expect_silent(ggplot2::ggplot_build(plot(fit, "=x")))
  expect_silent(ggplot2::ggplot_build(plot(fit)))
  expect_identical(plot(fit, 7)$labels$title, "Participant 7")
})

test_that("they do so in the C locale, from any encoding", {
  data <- awkward_data()
  unmarked <- awkward
  Encoding(unmarked) <- "unknown"
  data$who[data$who == ids[6]] <- iconv(ids[6], "UTF-8", "latin1")
  fit <- withr::with_envvar(c(LC_ALL = "C"), withr::with_locale(c(LC_CTYPE = "C", LC_COLLATE = "C"), {
    quick_fit(data, y = unmarked[1], x = awkward[-1], id = "who", time = "day")
  }))
  expect_round_trip(fit, data)
})

test_that("an SPSS file arrives with its missing codes, and R's types as their values", {
  need_package("haven")
  path <- withr::local_tempfile(fileext = ".sav")
  answers <- rep(c(1, 2, 3, 9, 2), 8)
  haven::write_sav(tibble::tibble(mood = haven::labelled_spss(answers, c(refused = 9), na_values = 9)), path)
  data <- haven::read_sav(path, user_na = TRUE)
  data$subject <- ordered("b", c("a", "b"))
  data$when <- as.POSIXct("2024-05-20 00:30:00", tz = "Pacific/Auckland") + 86400 * 0:39
  data$pain <- ordered(rep(c("None", "Bad, very"), 20), c("None", "Mild", "Bad, very"))
  data$out <- rep(c(TRUE, FALSE, FALSE, NA), 10)
  data$km <- rep(c(9.122, 850), 20)
  data$remark <- "1,5\nand more"
  fit <- quick_fit(data, y = "mood", x = c("pain", "out", "km"))
  values <- split(fit$days$value, fit$days$series)
  expect_identical(fit$participants$participant, "b")
  expect_identical(values$mood, answers[answers != 9])
  expect_identical(values$pain, rep(c(1, 3), 20))
  expect_identical(values$out, rep(c(1, 0, 0), 10))
  expect_identical(values$km, data$km)
  expect_identical(fit$days$time[fit$days$series == "km"], as.Date("2024-05-20") + 0:39)
  expect_match(fit$notes, "pain: the levels None < Mild < Bad, very count as 1 to 3", all = FALSE)
})

test_that("the arguments for reading reach the tool, in a tidy table too", {
  data <- expand.grid(hour = c(12, 13), day = 0:29, variable = c("a=b", "steps"), device = c("watch", "phone"))
  data$value <- ifelse(data$device == "watch", data$day, 1000)
  data$time <- as.POSIXct("2024-06-01", tz = "UTC") + 86400 * data$day + 3600 * data$hour
  fit <- quick_fit(
    data[c("time", "variable", "device", "value")], y = "a=b", x = "steps", zone = "Pacific/Auckland",
    where = list(device = "watch"), aggregate = c(steps = "sum"), missing = list(29, `a=b` = c(0, 1))
  )
  expect_identical(split(fit$days$value, fit$days$series), list(`a=b` = as.double(2:28), steps = 2 * 0:28))
  expect_identical(min(fit$days$time), as.Date("2024-06-02"))
})

test_that("the id column is known whatever its name, and whatever other columns are called", {
  data <- data.frame(rep(c(" a", "b "), each = 30), 1:30, sin(1:60), "note")
  names(data) <- c("Rene\u0301's id ", "day", "y", "participants from column 'y';")
  expect_identical(quick_fit(data, y = "y", id = names(data)[1])$participants$participant, c(" a", "b "))
})

test_that("ids that the tool would take for one are refused", {
  data <- data.frame(id = rep(c("a", "a "), each = 30), day = 1:60, y = sin(1:60))
  expect_error(quick_fit(data, y = "y"), "'a', 'a ' in the column 'id' differ only", class = "hotspots_error")
})
