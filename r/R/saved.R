# A fit that release 0.2.0 saved, with what print() and plot() now read. It had no episodes, prompted changes, tracked
# features or events, and its answer was only the opening of its text.
up_to_date <- function(fit) {
  if (!is.null(fit[["episodes"]])) {
    return(fit)
  }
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
