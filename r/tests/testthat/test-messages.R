test_that("a refusal names the data frame, its row and R's arguments", {
  need_tool()
  diary <- daily
  diary$remark <- "two\nlines"
  diary$steps[17] <- -Inf
  fault <- expect_error(hotspots(diary, "stress", "steps"), class = "hotspots_error")
  expect_match(conditionMessage(fault), "^`diary`, row 17, column 'steps': '-Inf' .*\nIn R, write --missing as")
  expect_error(hotspots(diary, "stres"), "^`diary`: .*'stres'.*stress")
  expect_error(hotspots(diary[1:9, ], "stress"), "^nobody could be analysed. s01")
  expect_identical(leftovers(), character())
})

test_that("the tool's warnings are R's, and its notes are messages", {
  need_tool()
  diary <- daily[daily$participant == "s01", ]
  diary$steps[c(3, 40, 41, 90)] <- 0
  run <- evaluate_promise(hotspots(diary, "stress", "steps", preset = "paper", bootstrap = 5))
  expect_match(run$warnings, "^s01: steps is 0 .* --keep steps=0.*\nIn R, write --keep as", all = FALSE)
  expect_match(run$messages, "^`diary`: .*'participant'", all = FALSE)
  expect_identical(paste0("s01: ", run$result$warnings$message), sub("\nIn R, .*", "", run$warnings))
  cured <- quick_fit(diary, "stress", "steps", missing = "steps=0")
  expect_false(any(cured$days$series == "steps" & cured$days$value == 0))
})

test_that("many warnings are counted", {
  warnings <- capture_warnings(hotspots:::warn_of(data.frame(participant = 1:20, message = "short")))
  expect_identical(warnings[8:9], c("8: short", "12 more warnings: see `$warnings` of the result."))
  expect_length(warnings, 9)
})

test_that("an id that looks like a flag, or like the tool's own words, is not altered", {
  ids <- c("a --y b", "standard input, row 7")
  data <- data.frame(id = rep(ids, each = 30), day = 1:30, y = sin(1:60))
  fit <- quick_fit(data, y = "y")
  page <- readLines(report(fit, withr::local_tempdir()), encoding = "UTF-8")
  for (id in ids) {
    expect_match(summary(fit), paste("Participant", id), fixed = TRUE, all = FALSE)
    expect_match(page, id, fixed = TRUE, all = FALSE)
  }
  expect_error(quick_fit(data[1:5, ], y = "y"), "a --y b: ", fixed = TRUE)
})

test_that("a message that names flags is followed by their form in R", {
  with_arguments <- hotspots:::with_arguments
  expect_identical(
    with_arguments("give --date-order dmy (--details prints more), or --date-order mdy"),
    paste0("give --date-order dmy (--details prints more), or --date-order mdy\n",
           "In R, write --date-order as `date_order = \"...\"`, and --details as `details = TRUE`.")
  )
  expect_identical(with_arguments("--year, --data and --sheet"), "--year, --data and --sheet")
})

test_that("a tool that is too old is named as such", {
  local_script(c("echo \"hotspots: Unknown options: '$4', '$5'\" >&2", "exit 2"))
  expect_error(hotspots(daily, "stress"), "needs Hotspots .* is older", class = "hotspots_error")
})

test_that("a bad call is refused before the tool runs", {
  local_script("exit 99")
  expect_error(hotspots(as.matrix(daily), "stress"), "`data` must be a data frame, not matrix")
  expect_error(hotspots(daily[0, ], "stress"), "has no rows")
  expect_error(hotspots(daily), "Name the self-report")
  expect_error(hotspots(daily, "stress", alpha = c(0.1, 0.2)), "`alpha` takes one value, not 2")
  expect_error(hotspots(daily, "stress", 4), "`x` takes a column's name")
  expect_error(hotspots(daily, "stress", alpha = NA), "`alpha` cannot hold NA")
  expect_error(hotspots(daily, "stress", curves = "yes"), "`curves` must be TRUE or FALSE")
  expect_error(hotspots(daily, "stress", levels = c("no", "yes, often")), "with a comma")
  expect_error(hotspots(daily, "stress", layout = "wide"), "pivot_longer")
})
