test_that("the example's planted hotspot is found, with real dates", {
  fit <- example_fit()
  spot <- subset(fit$hotspots, participant == "s01" & preset == "calibrated")
  expect_identical(spot$x, "steps")
  expect_true(spot$firm && spot$start <= as.Date("2024-03-14") && spot$end >= as.Date("2024-03-17"))
  for (table in fit[c("hotspots", "changes", "drifts", "days", "participants")]) {
    expect_s3_class(table, "tbl_df")
    for (name in grep("time$|start$|end$", names(table), value = TRUE)) expect_s3_class(table[[name]], "Date")
  }
})

test_that("Y's changes appear once, and no other change is lost", {
  fit <- example_fit()
  written <- read.csv(file.path(dirname(report(fit, withr::local_tempdir())), "changes.csv"))
  key <- function(rows) with(rows, paste(participant, preset, windows, detector, time))
  of_y <- function(rows) rows$variables == "stress"
  expect_gt(anyDuplicated(key(written[of_y(written), ])), 0)
  expect_identical(key(fit$changes[of_y(fit$changes), ]), unique(key(written[of_y(written), ])))
  expect_identical(key(fit$changes[!of_y(fit$changes), ]), key(written[!of_y(written), ]))
  expect_true(all(is.na(subset(fit$changes, preset == "calibrated" & variables == "stress")$x)))
})

test_that("a change in which no feature stands out still has its series", {
  fit <- quick_fit(daily, y = "stress", x = "steps", calibrator = "fixed:value=1.5")
  unclear <- subset(fit$changes, is.na(feature))
  expect_gt(nrow(unclear), 0)
  expect_identical(unclear$series, unclear$variables)
  expect_false(anyNA(fit$changes$series))
})

test_that("the participants' and the cohort's figures agree with the data", {
  fit <- example_fit()
  lead <- subset(fit$hotspots, preset == "calibrated")
  expect_identical(fit$participants$y_days, as.vector(tapply(!is.na(daily$stress), daily$participant, sum)))
  expect_identical(format(fit$participants$end), as.vector(tapply(daily$date, daily$participant, max)))
  expect_identical(rep(fit$participants$participant, fit$participants$hotspots), lead$participant)
  counts <- fit$json$cohort$changeCounts[[1]]
  expect_identical(sum(fit$participants$y_abrupt > 0), counts$abrupt)
  expect_identical(sum(with(fit$participants, y_abrupt + y_episodes + y_drifts) > 0), counts$changed)
  tested <- subset(fit$associations, preset == "calibrated")
  expect_identical(tested$hotspots, as.vector(table(lead$x)[c("steps", "sleep_hours")]))
  expect_identical(tested$adjusted_p, c(NA_real_, NA_real_))
  expect_false(anyNA(tested$why_untested))
})

test_that("empty tables keep their columns and types, and the skipped have no counts", {
  data <- data.frame(id = rep(c("a", "b"), c(30, 5)), date = as.Date("2024-01-01") + c(1:30, 1:5), y = 1:35 %% 2)
  fit <- quick_fit(data, y = "y")
  for (name in c("hotspots", "changes", "drifts", "associations")) {
    expect_identical(fit[[name]], example_fit()[[name]][0, ])
  }
  expect_identical(fit$participants$status, c("ok", "skipped"))
  expect_identical(fit$participants$hotspots, c(0L, NA))
  expect_output(print(fit), "\\$hotspots \\(0\\)")
  expect_silent(ggplot2::ggplot_build(plot(fit, "a")))
  expect_silent(ggplot2::ggplot_build(plot(fit)))
  expect_error(plot(fit, "b"), "b was not analysed.*5 usable days", class = "hotspots_error")
})

test_that("print gives the answer, and summary each participant's", {
  printed <- capture.output(print(example_fit(), n = 1))
  expect_match(printed[1], "stress with steps.*sleep_hours")
  expect_match(printed, "s01 +steps +2024-03-.* firm", all = FALSE)
  expect_match(printed, "and \\d+ more", all = FALSE)
  expect_false(any(grepl("Participant s04", printed)))
  expect_output(print(summary(example_fit())), "Participant s04.*stress mean fell")
})

test_that("a saved fit writes its report, which names the data frame and the call", {
  fit <- unserialize(serialize(example_fit(), NULL))
  folder <- file.path(withr::local_tempdir(), "new", "results")
  page <- readLines(report(fit, folder), encoding = "UTF-8")
  expect_match(page, "&#x60;daily&#x60;: ", all = FALSE)
  expect_match(page, "hotspots(daily, y &#x3D; &quot;stress&quot;", fixed = TRUE, all = FALSE)
  expect_false(any(grepl("standard input|--bootstrap", c(page, summary(fit), fit$notes, fit$cautions))))
  everything <- c(unlist(lapply(dir(folder, full.names = TRUE), readLines)), deparse(fit))
  expect_false(any(grepl(basename(tempdir()), everything, fixed = TRUE)))
})

test_that("the report's recipe gives the result again, and is not overwritten", {
  folder <- dirname(report(example_fit(), withr::local_tempdir()))
  again <- quietly(hotspots(subset(daily, participant == "s01"), config = file.path(folder, "recipe.yaml")))
  expect_identical(again$hotspots, subset(example_fit()$hotspots, participant == "s01"))
  expect_error(report(again, folder), "is the recipe of this result", class = "hotspots_error")
})

test_that("a plugin runs, and its failure for one participant leaves the others' results", {
  need_tool()
  api <- Sys.glob(file.path(dirname(dirname(normalizePath(hotspots_command()))), "lib", "hotspots-api-*.jar"))
  need(length(api) == 1 && all(nzchar(Sys.which(c("javac", "jar")))), "a JDK or the plugin API")
  withr::local_dir(withr::local_tempdir())
  dir.create("META-INF/services", recursive = TRUE)
  dir.create("my plugins")
  writeLines("Fussy", "META-INF/services/io.hotspots.api.Preprocessor")
  writeLines(con = "Fussy.java", '
    import io.hotspots.api.*;
    public final class Fussy implements Preprocessor {
      public String name() { return "fussy"; }
      public String description() { return "Keeps the even days of a long series."; }
      public Kind kind() { return Kind.REPAIR; }
      public Series apply(Series series, Context context, Arguments arguments) {
        if (series.size() < 60) throw new IllegalStateException("too short for me");
        return series.onDays(day -> day % 2 == 0);
      }
    }')
  processx::run("javac", c("-cp", api, "Fussy.java"))
  processx::run("jar", c("cf", "my plugins/fussy.jar", "Fussy.class", "META-INF"))
  data <- data.frame(id = rep(c("a", "b"), c(60, 50)), day = c(1:60, 1:50), y = sin(1:110))
  run <- evaluate_promise(hotspots(data, "y", preprocess = "fussy", window = 10, bootstrap = 5, plugins = "my plugins"))
  expect_identical(run$result$days$time, seq(2L, 60L, 2L))
  expect_identical(run$result$participants$status, c("ok", "failed"))
  expect_match(run$warnings[1], "a plugin failed for 1 participant.*`debug = TRUE`")
  expect_match(run$warnings, "^b: failed: .*too short for me", all = FALSE)
})

test_that("`only` keeps those people, and the cohort's figures of everybody", {
  fit <- quick_fit(daily, y = "stress", x = "steps", only = c("s02", "s04"))
  expect_identical(unique(fit$days$participant), c("s02", "s04"))
  expect_gt(fit$associations$participants, 2)
  folder <- dirname(report(fit, withr::local_tempdir()))
  expect_false(any(grepl("s0[1356]", unlist(lapply(dir(folder, full.names = TRUE), readLines)))))
})

test_that("a table that the tool gains is read with the tool's types", {
  out <- withr::local_tempdir()
  writeLines(c("participant,firstDay,n,note", "a,2024-03-01,2,\"say \"\"hi\"\"\"", "a,,,"), file.path(out, "new.csv"))
  types <- c(participant = "text", firstDay = "day", n = "number", note = "text")
  columns <- Map(function(name, type) list(name = name, type = type), names(types), types)
  json <- list(participants = list(list(id = "a")))
  json$tables <- list(list(name = "new", file = "new.csv", columns = columns))
  expect_identical(
    hotspots:::tool_tables(list(json = json, out = out, ids = "a"))$new,
    tibble::tibble(participant = "a", first_day = as.Date(c("2024-03-01", NA)), n = c(2, NA),
                   note = c("say \"hi\"", NA))
  )
})
