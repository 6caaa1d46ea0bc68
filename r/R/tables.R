analysis_tables <- function(run) {
  files <- c("days", "changes", "hotspots", "episodes", "drifts", "around-findings")
  cells <- sapply(files, function(name) read_cells(run, paste0(name, ".csv")), simplify = FALSE)
  run$dated <- is_dated(c(cells$days$time[1], cells$changes$time[1], cells$hotspots$start[1]))
  people <- people_of(run$json, run$ids)
  tables <- list(
    hotspots = hotspots_table(cells$hotspots, run),
    changes = changes_table(cells$changes, run),
    episodes = episodes_table(cells$episodes, run),
    drifts = drifts_table(cells$drifts, run),
    responses = responses_table(cells$`around-findings`, run),
    associations = associations_table(run),
    events = events_table(run, "weeks"),
    event_course = events_table(run, "days")[course_columns],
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

# Whether a detector read nothing but Y and the further self-reports. Several `variables` are joined by a plus.
of_self_reports <- function(variables, json) {
  own <- unlist(json$selfReports)
  variables %in% own | vapply(strsplit(variables, "+", fixed = TRUE), function(read) all(read %in% own), NA)
}

hotspots_table <- function(cells, run) {
  typed_cells(
    cells, run,
    participant = "id", preset = "character", x = "character", start = "day", end = "day", firm = "logical",
    leader = "character", lead_days = "integer", orderKnown = "logical", y_time = "day", x_time = "day",
    chance = "double", description = "character", rule = "character", windows = "character",
    measures = "character", observed_days = "integer", cautions = "character", episode = "logical",
    prompted = "logical"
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
    cautions = "character", prompted = "logical", edge = "character"
  )
  recipes <- run$json$provenance$recipes
  recipes <- recipes[match(changes$preset, field(recipes, "name", ""))]
  windows <- replace(changes$windows, field(recipes, "merge-windows", NA), "")
  key <- paste(changes$participant, changes$preset, changes$detector, changes$variables, windows, changes$time,
               sep = "\n")
  of_y <- of_self_reports(changes$variables, run$json)
  changes$x[of_y & (field(recipes, "rows", "") == "own" | key %in% key[duplicated(key)])] <- NA
  with_series(changes[!(of_y & duplicated(key)), ])
}

# Where no feature stands out the tool names no series, and a filter by series would lose the finding.
with_series <- function(findings) {
  unnamed <- is.na(findings$series)
  findings$series[unnamed] <- findings$variables[unnamed]
  findings
}

episodes_table <- function(cells, run) {
  periods_once(typed_cells(
    cells, run,
    participant = "id", preset = "character", series = "character", start = "day", end = "day", feature = "character",
    usual = "double", during = "double", p = "double", prompted = "logical", description = "character",
    detector = "character", variables = "character", cautions = "character"
  ))
}

drifts_table <- function(cells, run) {
  periods_once(typed_cells(
    cells, run,
    participant = "id", preset = "character", series = "character", start = "day", end = "day", feature = "character",
    before = "double", after = "double", detector = "character", variables = "character", perWeek = "double",
    p = "double", description = "character", cautions = "character"
  ))
}

# The tool lists Y's periods again for each X.
periods_once <- function(periods) {
  with_series(periods[!duplicated(periods[c("participant", "preset", "detector", "variables", "start", "end")]), ])
}

responses_table <- function(cells, run) {
  typed_cells(
    cells, run,
    participant = "id", preset = "character", series = "character", time = "day", start = "day", end = "day",
    before = "double", after = "double", moved = "logical", p = "double", windows = "character"
  )
}

associations_table <- function(run) {
  associations <- run$json$cohort$associations
  part <- function(name) {
    figures <- as_table(
      lapply(associations, `[[`, name), run,
      estimate = "double", from = "double", to = "double", p = "double", adjustedP = "double", participants = "integer"
    )
    structure(figures, names = c(name, paste0(name, "_", names(figures)[-1])))
  }
  together <- as_table(
    associations, run,
    preset = "character", x = "character", participants = "integer", hotspots = "integer", expected = "double",
    p = "double", adjustedP = "double", firm = "integer", lag = "integer", ownPairs = "logical",
    yUpXUp = "integer", yUpXDown = "integer", yDownXUp = "integer", yDownXDown = "integer", spread = "integer",
    other = "integer", xLeads = "integer", yLeads = "integer", whyUntested = "texts", cautions = "texts",
    changes = "integer", episodes = "integer", prompted = "integer", weighted = "double", weightedExpected = "double"
  )
  words <- as_table(associations, run, summary = "character", features = "texts")
  tibble(together, part("daily"), part("slow"), words)
}

course_columns <- c("preset", "series", "offset", "estimate", "from", "to", "participants")

# Each series around the known events, by "weeks" or by "days".
events_table <- function(run, unit) {
  of_series <- c("preset", "series", "participants", "events", "found", "expected", "lag", "cautions")
  as_table(
    children(run$json$cohort[["events"]], unit, of_series), run,
    preset = "character", series = "character", offset = "integer", estimate = "double", from = "double",
    to = "double", participants = "integer", p = "double", events = "integer", found = "integer", expected = "double",
    lag = "integer", cautions = "texts"
  )
}

days_table <- function(cells, run) {
  typed_cells(
    cells, run,
    participant = "id", preset = "character", series = "character", time = "day", value = "double",
    filled = "logical", regime = "integer", regime_mean = "double", regime_sd = "double", evidence = "double",
    threshold = "double", change = "character", hotspot = "logical", firm = "logical", period = "character",
    event = "logical", feature = "character", feature_value = "double", feature_level = "double"
  )
}

# Counts are of the leading analysis, and NA for those whom it could not analyse: none found is not none sought.
participants_table <- function(people, tables, run) {
  lead <- lead_recipe(run$json)
  table <- as_table(people, run, participant = "character", status = "character", reason = "texts")
  person <- function(rows) factor(rows$participant, table$participant)
  analysed <- table$participant %in% tables$days$participant
  count <- function(rows) replace(tabulate(person(rows[rows$preset == lead$name, ]), nrow(table)), !analysed, NA)
  in_y <- function(findings) count(findings[of_self_reports(findings$variables, run$json), ])
  days <- tables$days[order(tables$days$time), c("participant", "time")]
  tibble(
    table[c("participant", "status")],
    start = days$time[match(table$participant, days$participant)],
    end = rev(days$time)[match(table$participant, rev(days$participant))],
    y_days = count(tables$days[tables$days$series == lead[["y"]], ]),
    y_changes = in_y(tables$changes),
    hotspots = count(tables$hotspots),
    reason = table$reason,
    y_episodes = in_y(tables$episodes),
    y_drifts = in_y(tables$drifts)
  )
}

warnings_table <- function(people, run) {
  messages <- lapply(people, function(person) {
    reason <- if (!is.null(person$reason)) paste0(person$status, ": ", person$reason)
    as.character(c(reason, person$failures, person$warnings))
  })
  tibble(participant = rep(run$ids, lengths(messages)), message = as.character(unlist(messages)))
}
