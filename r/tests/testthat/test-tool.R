test_that("the tool is found by the variable, then on the path, or else explained", {
  script <- local_script("exit 0")
  folder <- withr::local_tempdir()
  file.copy(script, file.path(folder, "hotspots"))
  withr::local_path(folder)
  expect_identical(hotspots_command(), script)
  withr::local_envvar(HOTSPOTS_COMMAND = NA)
  expect_identical(hotspots_command(), file.path(folder, "hotspots"))
  withr::with_envvar(c(PATH = tempdir()), expect_error(hotspots_command(), "not on the PATH.*Unpack hotspots-"))
  withr::local_envvar(HOTSPOTS_COMMAND = folder)
  expect_error(hotspots_command(), "not a program", class = "hotspots_error")
  expect_null(hotspots_command(must_work = FALSE))
})

test_that("a batch file is not run, since a shell would read its arguments", {
  home <- withr::local_tempdir()
  dir.create(file.path(home, "lib"))
  file.create(jar <- file.path(home, "lib", "hotspots.jar"))
  withr::local_envvar(JAVA_HOME = NA, HOTSPOTS_JAVA_OPTS = "-Xmx2g -ea")
  words <- hotspots:::launch_words(file.path(home, "bin", "hotspots.cmd"))
  expect_identical(words, c("java", "-Xmx2g", "-ea", "-jar", jar))
})

test_that("each argument arrives as one word, as it was written", {
  log <- withr::local_tempfile()
  local_script(c(paste("printf '%s\\n' \"$@\" >", shQuote(log)), "echo 'no Java' >&2", "exit 7"))
  expect_error(
    hotspots(daily, "$HOME; *", c("a,b", "c"), window = c(15, 30), bootstrap = 1e5, date_order = "dmy", curves = TRUE),
    "ended with status 7 and no results.\nno Java"
  )
  expect_identical(head(readLines(log), -2), c(
    "analyze", "-", "--y=$HOME; *", "--x=`a,b`", "--x=c", "--window=15", "--window=30", "--bootstrap=100000",
    "--date-order=dmy", "--curves", "--whole-text", "--frame=`daily`"
  ))
  expect_identical(leftovers(), character())
})

test_that("a failure to write names no temporary file", {
  local_script(c("for last; do :; done", "echo \"hotspots: cannot write (${last#--out=}/x.csv: full)\" >&2", "exit 1"))
  expect_error(hotspots(daily, "stress"), "cannot write (R's temporary folder: full)", fixed = TRUE)
})

test_that("every flag of the tool is an argument, apart from those for files", {
  need_tool()
  for (command in c("analyze", "monitor")) {
    help <- strsplit(processx::run(hotspots_command(), c(command, "--help"))$stdout, "\n")[[1]]
    flags <- chartr("-", "_", sub("^ +--([a-z-]+).*", "\\1", grep("^ {6}--", help, value = TRUE)))
    arguments <- names(formals(if (command == "analyze") hotspots else monitor))
    expect_setequal(setdiff(arguments[-1], "previous"),
                    setdiff(flags, c("format", "out", "encoding", "sheet", "frame")))
  }
})

test_that("an interrupt ends the tool and leaves no data behind", {
  need_tool()
  need_package("ps")
  skip_on_os("windows")
  scratch <- withr::local_tempdir()
  session <- processx::process$new(
    file.path(R.home("bin"), "Rscript"),
    c("-e", "d <- read.csv(commandArgs(TRUE)[1])",
      "-e", "tryCatch(hotspots::hotspots(d, 'stress', 'steps', bootstrap = 1e6), interrupt = function(i) cat('ended'))",
      "-e", "Sys.sleep(600)", example_file),
    env = c("current", TMPDIR = scratch, R_TESTS = "", R_LIBS = paste(.libPaths(), collapse = ":")),
    stdout = "|", cleanup_tree = TRUE
  )
  withr::defer(session$kill_tree())
  await <- function(done) {
    for (attempt in 1:3000) if (done()) return() else Sys.sleep(0.05)
    stop("the other R session did not get there")
  }
  # Once the tool has begun to write, it has read the data.
  await(function() length(Sys.glob(file.path(scratch, "*", "hotspots-*", "out"))) > 0)
  tool <- ps::ps_children(session$as_ps_handle())[[1]]
  session$interrupt()
  await(function() grepl("ended", session$read_output()))
  expect_identical(leftovers(scratch), character())
  expect_false(ps::ps_is_running(tool))
})
