contents <- function(folder) tools::md5sum(list.files(folder, full.names = TRUE))

expect_refused <- function(fit, folder, message) {
  before <- contents(folder)
  testthat::expect_error(report(fit, folder), message, class = "hotspots_error")
  testthat::expect_identical(contents(folder), before)
}

test_that("a report replaces its own earlier files, and leaves the user's", {
  folder <- dirname(report(saved("fit-0.3.0"), withr::local_tempdir()))
  file.create(file.path(folder, c("report-page-7.html", "notes.txt")))
  report(saved("fit-0.2.0"), folder)
  expect_setequal(list.files(folder), c(names(attr(saved("fit-0.2.0"), "files")), "report-page-7.html", "notes.txt"))
  expect_refused(saved("monitor-0.2.0"), folder, "another kind")
  expect_error(report(saved("fit-0.2.0"), file.path(folder, "notes.txt")), "Cannot write", class = "hotspots_error")
})

test_that("a user's file, an edited result and a read-only one are refused", {
  fit <- saved("fit-0.3.0")
  folder <- withr::local_tempdir()
  own <- file.path(folder, "episodes.csv")
  writeLines("patient,start", own)
  expect_refused(fit, folder, "episodes.csv.*not written by Hotspots")
  file.remove(own)
  report(fit, folder)
  Sys.chmod(own, "400")
  expect_refused(fit, folder, "episodes.csv.*read-only")
  Sys.chmod(own, "600")
  cat("checked\n", file = own, append = TRUE)
  expect_refused(fit, folder, "episodes.csv.*edited since")
})

test_that("a folder that an earlier release wrote is replaced, but not a user's table in it", {
  folder <- dirname(report(saved("fit-0.2.0"), withr::local_tempdir()))
  file.remove(file.path(folder, ".hotspots-files"))
  writeLines("patient,start", file.path(folder, "episodes.csv"))
  expect_refused(saved("fit-0.3.0"), folder, "episodes.csv")
  file.remove(file.path(folder, "episodes.csv"))
  expect_match(readLines(report(saved("fit-0.3.0"), folder)), "Hotspots 0.3.0", all = FALSE)
})

test_that("only their owner can read the files", {
  skip_on_os("windows")
  umask <- Sys.umask("022")
  withr::defer(Sys.umask(umask))
  folder <- dirname(report(saved("fit-0.2.0"), withr::local_tempdir()))
  expect_setequal(format(file.mode(list.files(folder, full.names = TRUE))), "600")
  expect_identical(format(Sys.umask()), "22")
})

test_that("the tool and the package know each other's files", {
  need_tool()
  folder <- dirname(report(saved("fit-0.3.0"), withr::local_tempdir()))
  flags <- c("analyze", example_file, "--y=stress", "--where=participant=s01", paste0("--out=", folder))
  expect_identical(system2(hotspots_command(), shQuote(flags), stdout = FALSE, stderr = FALSE), 0L)
  expect_match(readLines(report(saved("fit-0.2.0"), folder)), "Hotspots 0.2.0", all = FALSE)
})
