analysis_tables <- function(run) {
  cells <- lapply(c(days = "days.csv", changes = "changes.csv", hotspots = "hotspots.csv"), read_cells, run = run)
  run$dated <- is_dated(c(cells$days$time[1], cells$changes$time[1], cells$hotspots$start[1]))
  people <- people_of(run$json, run$ids)
  tables <- list(
    hotspots = hotspots_table(cells$hotspots, run),
    changes = changes_table(cells$changes, run),
    drifts = drifts_table(people, run),
    associations = associations_table(run),
    days = days_table(cells$days, run)
  )
  c(tables, list(
    participants = participants_table(people, tables, run),
    coverage = as_table(
      children(people, "days"), run,
      participant = "character", series = "character", used = "integer", missing = "integer", setAside = "integer",
      filled = "integer"
    ),
    warnings = warnings_table(people, run)
  ))
}

# The analysis that conclusions are drawn from, and that `days` describes: the first that is not built on `paper`.
lead_recipe <- function(json) {
  recipes <- json$provenance$recipes
  recipes[[which.min(field(recipes, "preset", "") == "paper")]]
}

hotspots_table <- function(cells, run) {
  typed_cells(
    cells, run,
    participant = "id", preset = "character", x = "character", start = "day", end = "day", firm = "logical",
    leader = "character", lead_days = "integer", orderKnown = "logical", y_time = "day", x_time = "day",
    chance = "double", description = "character", rule = "character", windows = "character",
    measures = "character", observed_days = "integer", cautions = "character"
  )
}

# The tool lists Y's changes again for each X. Under `paper` it also finds them anew, on the days that Y shares with
# that X; a change that only one X's days show keeps that X.
changes_table <- function(cells, run) {
  changes <- typed_cells(
    cells, run,
    participant = "id", preset = "character", series = "character", time = "day", start = "day", end = "day",
    shape = "character", feature = "character", before = "double", after = "double", p = "double",
    description = "character", statistic = "double", threshold = "double", detector = "character",
    variables = "character", x = "character", windows = "character", drift_start = "day", drift_end = "day",
    cautions = "character"
  )
  recipes <- run$json$provenance$recipes
  recipes <- recipes[match(changes$preset, field(recipes, "name", ""))]
  windows <- replace(changes$windows, field(recipes, "merge-windows", NA), "")
  key <- paste(changes$participant, changes$preset, changes$detector, changes$variables, windows, changes$time,
               sep = "\n")
  of_y <- changes$variables == lead_recipe(run$json)[["y"]]
  changes$x[of_y & (field(recipes, "rows", "") == "own" | key %in% key[duplicated(key)])] <- NA
  with_series(changes[!(of_y & duplicated(key)), ])
}

# Where no feature stands out the tool names no series, and a filter by series would lose the finding.
with_series <- function(findings) {
  unnamed <- is.na(findings$series)
  findings$series[unnamed] <- findings$variables[unnamed]
  findings
}

drifts_table <- function(people, run) {
  detectors <- children(children(people, "runs"), "detectors", c("participant", "preset"))
  detectors <- lapply(detectors, function(one) c(one, detector = one$name, variables = joined(one$series, "+")))
  drifts <- as_table(
    children(detectors, "drifts", c("participant", "preset", "detector", "variables")), run,
    participant = "character", preset = "character", series = "character", start = "day", end = "day",
    feature = "character", before = "double", after = "double", detector = "character", variables = "character"
  )
  with_series(drifts[!duplicated(drifts), ])
}

associations_table <- function(run) {
  as_table(
    run$json$cohort$associations, run,
    preset = "character", x = "character", participants = "integer", hotspots = "integer", expected = "double",
    p = "double", adjustedP = "double", firm = "integer", lag = "integer", ownPairs = "logical",
    yUpXUp = "integer", yUpXDown = "integer", yDownXUp = "integer", yDownXDown = "integer", spread = "integer",
    other = "integer", xLeads = "integer", yLeads = "integer", whyUntested = "texts", cautions = "texts"
  )
}

days_table <- function(cells, run) {
  typed_cells(
    cells, run,
    participant = "id", preset = "character", series = "character", time = "day", value = "double",
    filled = "logical", regime = "integer", regime_mean = "double", regime_sd = "double", evidence = "double",
    threshold = "double", change = "character", hotspot = "logical", firm = "logical"
  )
}

# Counts are of the leading analysis, and NA for those whom it could not analyse: none found is not none sought.
participants_table <- function(people, tables, run) {
  lead <- lead_recipe(run$json)
  table <- as_table(people, run, participant = "character", status = "character", reason = "texts")
  person <- function(rows) factor(rows$participant, table$participant)
  analysed <- table$participant %in% tables$days$participant
  count <- function(rows) replace(tabulate(person(rows[rows$preset == lead$name, ]), nrow(table)), !analysed, NA)
  days <- tables$days[order(tables$days$time), c("participant", "time")]
  tibble(
    table[c("participant", "status")],
    start = days$time[match(table$participant, days$participant)],
    end = rev(days$time)[match(table$participant, rev(days$participant))],
    y_days = count(tables$days[tables$days$series == lead[["y"]], ]),
    y_changes = count(tables$changes[tables$changes$variables == lead[["y"]], ]),
    hotspots = count(tables$hotspots),
    reason = table$reason
  )
}

warnings_table <- function(people, run) {
  messages <- lapply(people, function(person) {
    reason <- if (!is.null(person$reason)) paste0(person$status, ": ", person$reason)
    as.character(c(reason, person$failures, person$warnings))
  })
  tibble(participant = rep(run$ids, lengths(messages)), message = as.character(unlist(messages)))
}

monitor_tables <- function(run) {
  run$dated <- is_dated(run$json$until)
  people <- people_of(run$json, run$ids)
  list(
    alarms = as_table(
      children(people, "alarms"), run,
      participant = "character", series = "character", time = "day", onset = "day", new = "logical",
      feature = "character", before = "double", after = "double", daysBefore = "integer", daysAfter = "integer",
      statistic = "double", limit = "double", warnings = "texts"
    ),
    hotspots = as_table(
      children(people, "hotspots"), run,
      participant = "character", x = "character", time = "day", yOnset = "day", xOnset = "day", new = "logical"
    ),
    participants = as_table(people, run, participant = "character", status = "character"),
    series = as_table(
      children(people, "series"), run,
      participant = "character", series = "character", status = "character", used = "integer", last = "day",
      baselineLeft = "integer"
    ),
    warnings = warnings_table(people, run),
    since = as_day(run$json$since, run$dated),
    until = as_day(run$json$until, run$dated)
  )
}
