test_that("the citation names the software and the method's authors, and has no blank to fill", {
  expect_silent(entries <- citation("hotspots"))
  printed <- paste(trimws(capture.output(print(entries))), collapse = " ")
  expect_match(printed, paste("R package version", packageVersion("hotspots")), fixed = TRUE)
  expect_match(printed, "Younghoon Kim, Sumanta Basu and Samprit Banerjee. Identification of", fixed = TRUE)
  expect_false(grepl("[?]{4}|ATTENTION", printed))
  expect_match(toBibtex(entries), "author = {{The Hotspots maintainers}}", fixed = TRUE, all = FALSE)
})
