# A saved fit of any release, with what print() and plot() now read.
up_to_date <- function(fit) {
  if (is.null(fit[["episodes"]])) fit <- with_episodes(fit)
  if (is.null(fit[["spells"]])) with_course(fit) else fit
}

# Release 0.3.0 had no course.
with_course <- function(fit) {
  fit$days <- tibble(fit$days, level = NA_real_, level_from = NA_real_, level_to = NA_real_, spell = NA_character_)
  fit$spells <- tibble(fit$episodes[0, c("participant", "series", "start", "end", "usual", "during", "description")],
                       direction = character())
  fit
}

# Release 0.2.0 had no episodes, prompted changes, tracked features or events, and its answer was only the opening of
# its text.
with_episodes <- function(fit) {
  text <- attr(fit, "text")
  opening <- text[cumsum(grepl("^(Note: |Participant )", text)) == 0]
  fit$json$answer <- opening[seq_len(max(which(nzchar(opening))))]
  fit$json$selfReports <- list(lead_recipe(fit$json)[["y"]])
  fit$hotspots <- tibble(fit$hotspots, episode = FALSE, prompted = FALSE)
  fit$changes <- tibble(with_series(fit$changes), prompted = FALSE, edge = NA_character_)
  drifts <- with_series(fit$drifts)
  told <- ifelse(is.na(drifts$feature), drifts$series, paste(drifts$series, drifts$feature))
  fit$drifts <- tibble(drifts, p = NA_real_, description = sprintf("%s drifted", told), cautions = NA_character_)
  fit$episodes <- tibble(fit$drifts[0, ], usual = double(), during = double(), prompted = logical())
  fit$days <- tibble(
    fit$days, period = NA_character_, feature = NA_character_, feature_value = NA_real_, feature_level = NA_real_
  )
  fit
}

# The files of a result, as bytes. Releases up to 0.3.0 compressed them.
stored_files <- function(result) {
  files <- attr(result, "files")
  if (isTRUE(attr(files, "plain"))) files else lapply(files, memDecompress, "gzip")
}
