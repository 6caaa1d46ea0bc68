# The blocks of R in the plugin guide, which the tool's archive holds as a checkout does.
guide_blocks <- function() {
  need_tool()
  homes <- c(testthat::test_path("../../.."), dirname(dirname(normalizePath(hotspots_command()))))
  guide <- Filter(file.exists, file.path(homes, "docs", "plugins.md"))
  need(length(guide) > 0, "the plugin guide")
  lines <- readLines(guide[1], encoding = "UTF-8")
  fences <- which(startsWith(lines, "```"))
  lapply(which(lines[fences] == "```r"), function(i) lines[(fences[i] + 1):(fences[i + 1] - 1)])
}

# Runs the block that computes a column on other data, without its analysis.
guide_column <- function(column, daily) {
  block <- Filter(function(lines) any(grepl(paste0("$", column, " <- "), lines, fixed = TRUE)), guide_blocks())[[1]]
  session <- list2env(list(daily = daily, hotspots = function(...) NULL))
  eval(parse(text = block), session)
  session$daily[order(session$daily$participant, session$daily$date), ]
}

# Out of order, with an empty answer, a day without a row, and one person who starts as the other ends.
diary <- data.frame(
  participant = rep(c("a", "b"), c(5, 2)),
  date = as.Date("2024-03-28") + c(0, 1, 2, 3, 5, 6, 7),
  stress = c(1, 4, NA, 2, 5, 1, 3)
)[c(7, 2, 5, 1, 6, 4, 3), ]

test_that("the plugin guide's lines run as they stand, and the tool analyses their columns", {
  session <- new.env()
  analysed <- lapply(guide_blocks(), function(block) {
    quietly(eval(parse(text = block), session))
    session$fit$days$series[1]
  })
  expect_identical(unique(unlist(analysed)), c("instability", "skipped"))
})

test_that("its squared difference spans neither a gap nor two people", {
  expect_identical(guide_column("instability", diary)$instability, c(NA, 9, NA, NA, NA, NA, 4))
})

test_that("its skipped days are those with an empty answer and those without a row", {
  expect_identical(which(guide_column("skipped", diary)$skipped), c(3L, 5L))
  expect_identical(nrow(guide_column("skipped", diary)), 8L)
})

test_that("its bedtimes run on across midnight, and belong to the evening before", {
  withr::local_timezone("Pacific/Auckland")
  nights <- subset(guide_column("hours_since_noon", diary), participant == "s01")
  expect_equal(nights$hours_since_noon, c(11.3, 12.7))
  expect_identical(nights$date, as.Date(c("2024-03-01", "2024-03-02")))
})
