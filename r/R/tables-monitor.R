monitor_tables <- function(run) {
  run$dated <- is_dated(run$json$until)
  people <- people_of(run$json, run$ids)
  list(
    alarms = as_table(
      children(people, "alarms"), run,
      participant = "character", series = "character", time = "day", onset = "day", new = "logical",
      feature = "character", before = "double", after = "double", daysBefore = "integer", daysAfter = "integer",
      statistic = "double", limit = "double", warnings = "texts", direction = "character", label = "character",
      text = "character"
    ),
    hotspots = as_table(
      children(people, "hotspots"), run,
      participant = "character", x = "character", time = "day", yOnset = "day", xOnset = "day", new = "logical"
    ),
    participants = as_table(people, run, participant = "character", status = "character"),
    series = as_table(
      children(people, "series"), run,
      participant = "character", series = "character", status = "character", used = "integer", last = "day",
      baselineLeft = "integer", direction = "character"
    ),
    events = as_table(
      children(people, "events"), run,
      participant = "character", time = "day", watched = "logical", caught = "logical", delay = "integer",
      chance = "double"
    ),
    event_counts = event_counts_table(run),
    warnings = warnings_table(people, run),
    since = as_day(run$json$since, run$dated),
    until = as_day(run$json$until, run$dated)
  )
}

# The first row counts an alarm in any series, and has no `series`.
event_counts_table <- function(run) {
  all <- run$json[["events"]]
  as_table(
    if (!is.null(all)) c(list(all[names(all) != "series"]), all[["series"]]), run,
    series = "character", events = "integer", caught = "integer", expected = "double", medianDelay = "double",
    otherAlarms = "integer", watchedDays = "integer", unwatched = "integer"
  )
}
