example_file <- system.file("extdata", "synthetic-cohort.csv", package = "hotspots")
daily <- read.csv(example_file)

# In CI, what is missing is a failure.
need <- function(present, what) {
  if (!present && nzchar(Sys.getenv("CI"))) stop(what, " is missing")
  testthat::skip_if_not(present, paste(what, "is missing"))
}

need_tool <- function() need(!is.null(hotspots_command(must_work = FALSE)), "the Hotspots tool")

need_package <- function(name) need(requireNamespace(name, quietly = TRUE), name)

quietly <- function(code) suppressMessages(suppressWarnings(code, classes = "hotspots_warning"))

# A fit by the cheapest analysis, for tests of what goes in and comes out.
quick_fit <- function(data, ...) {
  need_tool()
  quietly(hotspots(data, ..., preset = "paper", window = 10, bootstrap = 5))
}

example_fit <- local({
  fit <- NULL
  function() {
    need_tool()
    if (is.null(fit)) {
      both <- c("calibrated", "paper")
      fit <<- quietly(hotspots(daily, y = "stress", x = c("steps", "sleep_hours"), preset = both, bootstrap = 50))
    }
    fit
  }
})

# The cells that the tool would get for a column `v`.
cells_of <- function(column, ...) {
  data <- tibble::tibble(v = column)
  hotspots:::as_input(data, hotspots:::reading_plan(list(...)), "`data`")$cells$v
}

# Stands a shell script in for the tool, until the calling test ends.
local_script <- function(lines, frame = parent.frame()) {
  testthat::skip_on_os("windows")
  script <- withr::local_tempfile(.local_envir = frame)
  writeLines(c("#!/bin/sh", lines), script)
  Sys.chmod(script, "0700")
  withr::local_envvar(HOTSPOTS_COMMAND = script, .local_envir = frame)
  script
}

leftovers <- function(folder = tempdir()) list.files(folder, "^hotspots", recursive = TRUE, include.dirs = TRUE)

# What a figure draws with one kind of geom and one colour.
drawn <- function(figure, geom, colour) {
  layers <- ggplot2::ggplot_build(figure)$data[vapply(figure$layers, function(layer) inherits(layer$geom, geom), NA)]
  Filter(function(layer) identical(layer$colour[1], colour), layers)
}

saved <- function(name) readRDS(testthat::test_path("saved", paste0(name, ".rds")))

# A table of today has the columns of an earlier release's, with the same types.
expect_columns_kept <- function(table, earlier) {
  testthat::expect_identical(table[0, names(earlier)], earlier[0, ])
}

# Ten people of 120 days. In "a" to "h", `y` is high on days 61 to 70, the first of which `ill` marks. In "step" it
# rises after day 50, and in "line" throughout. `x` goes against `y`, and `noise` has nothing to do with it.
planted <- withr::with_seed(1, local({
  data <- expand.grid(day = 1:120, id = c(letters[1:8], "step", "line"), stringsAsFactors = FALSE)
  high <- data$id %in% letters & data$day %in% 61:70
  level <- 5 * high + 4 * (data$id == "step" & data$day > 50) + (data$id == "line") * data$day / 25
  own <- rnorm(1200)
  transform(data, y = level + own, x = rnorm(1200) - level - own / 2, noise = rnorm(1200), ill = high & day == 61)
}))

planted_fit <- local({
  fit <- NULL
  function() {
    need_tool()
    if (is.null(fit)) {
      fit <<- quietly(hotspots(planted, "y", c("x", "noise"), event = "ill", bootstrap = 50))
    }
    fit
  }
})
