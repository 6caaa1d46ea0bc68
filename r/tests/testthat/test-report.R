modes <- function(folder) {
  files <- list.files(folder, all.files = TRUE, no.. = TRUE)
  structure(format(file.mode(file.path(folder, files))), names = files)
}

test_that("a report replaces its own kind only", {
  fit <- saved("fit-0.2.0")
  folder <- withr::local_tempdir()
  file.create(file.path(folder, c("report-page-2.html", "report.html", "notes.txt")))
  expect_gt(file.size(report(fit, folder)), 1000)
  expect_identical(file.exists(file.path(folder, c("report-page-2.html", "notes.txt"))), c(FALSE, TRUE))
  file.create(file.path(folder, "alarms.csv"))
  expect_error(report(fit, folder), "another kind", class = "hotspots_error")
  expect_error(report(fit, file.path(folder, "notes.txt")), "Cannot write", class = "hotspots_error")
})

test_that("a replaced file keeps its permissions, and a new one beside it takes the report's", {
  skip_on_os("windows")
  umask <- Sys.umask("022")
  withr::defer(Sys.umask(umask))
  folder <- dirname(report(saved("fit-0.2.0"), withr::local_tempdir()))
  expect_setequal(modes(folder), "644")
  wanted <- replace(modes(folder), c("report.html", "days.csv", "result.json", "recipe.yaml"), c(600, 600, 400, 664))
  Sys.chmod(file.path(folder, names(wanted)), wanted, use_umask = FALSE)
  file.remove(file.path(folder, "days.csv"))
  report(saved("fit-0.2.0"), folder)
  expect_identical(modes(folder), wanted)
  expect_identical(format(Sys.umask()), "22")
})

test_that("a replaced file's rights do not pass to another group", {
  skip_on_os("windows")
  page <- report(saved("fit-0.2.0"), withr::local_tempdir())
  Sys.chmod(page, "640")
  # The first is open to the superuser alone, and the others are the user's own.
  for (group in setdiff(c(1, scan(text = system2("id", "-G", stdout = TRUE), quiet = TRUE)), file.info(page)$gid)) {
    system2("chgrp", c(group, shQuote(page)), stderr = FALSE)
  }
  before <- file.info(page)[c("mode", "gid")]
  report(saved("fit-0.2.0"), dirname(page))
  expect_identical(file.info(page)[c("mode", "gid")], before)
})
