test_that("numbers keep every bit, whatever the session's options", {
  withr::local_options(OutDec = ",", scipen = -10, digits = 3)
  expect_identical(
    cells_of(c(0.1, 0.1 + 0.2, 1e5, -2.5e-300, 2^53 + 2, NA, NaN, -Inf), y = "v"),
    c("0.1", "0.30000000000000004", "100000", "-2.5e-300", "9007199254740994", "NA", "NA", "-Inf")
  )
})

test_that("a number with three decimals cannot pass for thousands", {
  expect_identical(cells_of(c(9.122, -850.125, 850, 0.125), y = "v"), c("9.1220", "-850.1250", "850", "0.125"))
  expect_identical(cells_of(factor("9.122"), y = "v"), "9.1220")
  expect_identical(cells_of(9.122), "9.1220")
})

test_that("a factor is its labels, never its codes", {
  expect_identical(cells_of(factor(c("10", "5", NA)), y = "v"), c("10", "5", "NA"))
  expect_identical(cells_of(ordered(c(0, 5, 10)), y = "v"), c("0", "5", "10"))
  expect_identical(cells_of(ordered(c("b", "a", NA))), c("b", "a", ""))
})

test_that("an ordered factor counts by its levels, used or not", {
  pain <- ordered(c("None", "Bad, very", NA, "Refused"), c("Refused", "None", "Mild", "Bad, very"))
  expect_identical(cells_of(pain, y = "v"), c("2", "4", "NA", "1"))
  expect_identical(cells_of(pain, y = "v", missing = list(v = "Refused")), c("1", "3", "NA", "Refused"))
  expect_identical(cells_of(pain, y = "v", missing = list(other = "None")), c("2", "4", "NA", "1"))
  expect_identical(cells_of(ordered(1:3, 3:1), y = "v"), c("3", "2", "1"))
  expect_error(cells_of(pain, y = "v", missing = 4), "count as 1 to 4", class = "hotspots_error")
})

test_that("a word among numbers is refused, and not taken for missing", {
  drinks <- c("1", "None", "2", "")
  expect_error(cells_of(drinks, y = "v"), "`data`, row 2, column 'v': 'None'", class = "hotspots_error")
  expect_error(cells_of(factor(drinks), y = "v"), "row 2")
  expect_identical(cells_of(drinks, y = "v", missing = "none"), drinks)
  expect_identical(cells_of(drinks, y = "v", levels = c("None", "1", "2")), drinks)
})

test_that("a column is a measure wherever it is named as one", {
  worn <- c(TRUE, FALSE, NA)
  expect_identical(cells_of(worn), c("TRUE", "FALSE", ""))
  expect_identical(cells_of(worn, x = "V"), c("1", "0", "NA"))
  expect_identical(cells_of(worn, cross = "y.mean+v.mean"), c("1", "0", "NA"))
  expect_identical(cells_of(worn, prepare = "x=2spamh:use=u+v:activity=w"), c("1", "0", "NA"))
  recipe <- withr::local_tempfile(lines = c("version: 1", "y: v"))
  expect_identical(cells_of(worn, config = recipe), c("1", "0", "NA"))
  expect_identical(cells_of(worn, config = recipe, y = "w"), c("TRUE", "FALSE", ""))
})

test_that("haven's missing codes, ranges and tagged NAs are missing", {
  need_package("haven")
  spss <- haven::labelled_spss(c(1, 2.5, 9, -7, NA), c(refused = 9), na_values = 9, na_range = c(-Inf, -1))
  expect_identical(cells_of(spss, y = "v"), c("1", "2.5", "NA", "NA", "NA"))
  expect_identical(cells_of(haven::labelled(c(3, haven::tagged_na("a")), c(high = 3)), y = "v"), c("3", "NA"))
  expect_identical(cells_of(haven::labelled_spss(c("007", "zz"), c(none = "zz"), na_values = "zz")), c("007", ""))
})

test_that("times are those that R prints", {
  withr::local_timezone("America/Los_Angeles")
  late <- as.POSIXct(c("2024-03-01 23:30:00", NA), tz = "Pacific/Auckland")
  expect_identical(cells_of(late), c("2024-03-01 23:30:00", ""))
  expect_identical(cells_of(as.POSIXlt(late)), c("2024-03-01 23:30:00", ""))
  expect_identical(cells_of(late, zone = "UTC"), c("2024-03-01 23:30:00+1300", ""))
  expect_identical(cells_of(.POSIXct(0)), "1969-12-31 16:00:00")
  expect_identical(cells_of(as.Date("2024-02-01") + 0.7), "2024-02-01")
})

test_that("durations, long integers and scaled columns keep their values", {
  need_package("bit64")
  need_package("hms")
  expect_identical(cells_of(as.difftime(c(450.5, NA), units = "mins"), y = "v"), c("450.5", "NA"))
  expect_identical(cells_of(as.difftime(48, units = "hours")), "2")
  expect_identical(cells_of(hms::hms(c(27015, NA)), y = "v"), c("07:30:15", "NA"))
  expect_identical(cells_of(hms::hms(hours = c(8.1, 1e-4)), y = "v"), c("08:06:00", "00:00:00.360000"))
  expect_identical(cells_of(hms::hms(hours = c(-0.5, 2)), y = "v"), c("-0.5", "2"))
  expect_identical(cells_of(bit64::as.integer64(c("9007199254740993", NA))), c("9007199254740993", ""))
  expect_identical(cells_of(scale(1:3), y = "v"), c("-1", "0", "1"))
})

test_that("lists are left out, unless they are to be analysed", {
  expect_null(cells_of(list(1, 2:3)))
  expect_error(cells_of(list(1, 2:3), y = "v"), "column 'v': a list", class = "hotspots_error")
})

test_that("a locale's decimal comma changes no number", {
  fit <- quick_fit(daily, y = "sleep_hours", alpha = 0.005)
  on.exit(Sys.setlocale("LC_NUMERIC", "C"))
  skip_if(suppressWarnings(Sys.setlocale("LC_NUMERIC", "de_DE.UTF-8")) == "", "there is no German locale")
  again <- quick_fit(daily, y = "sleep_hours", alpha = 0.005)
  expect_identical(Sys.getlocale("LC_NUMERIC"), "de_DE.UTF-8")
  expect_identical(again$days, fit$days)
  expect_identical(again$changes, fit$changes)
  expect_identical(again$json$participants, fit$json$participants)
})

test_that("late answers, plain dates in UTC and ids that hold a formula keep their meaning", {
  evenings <- as.POSIXct("2024-01-01 22:30", tz = "UTC") + 86400 * 0:29 + 3600 * 0:29 %% 3
  diary <- data.frame(id = "a;=1+1", time = evenings, mood = daily$stress[!is.na(daily$stress)][1:30])
  days_of <- function(...) unique(quick_fit(diary, y = "mood", ...)$days[c("participant", "time")])
  expect_error(days_of(), "zone")
  expect_identical(days_of(zone = "UTC")$time, as.Date("2024-01-01") + 0:29)
  expect_identical(max(days_of(zone = "UTC", day_start = 0)$time), as.Date("2024-01-31"))
  diary$time <- as.POSIXct("2024-01-01", tz = "UTC") + 86400 * 0:29
  expect_identical(as.list(days_of(zone = "America/New_York")[1, ]),
                   list(participant = "a;=1+1", time = as.Date("2024-01-01")))
})
