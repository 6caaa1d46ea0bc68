# The tool's tables. Those that it gains need no code here; these few are rearranged for use in R.
analysis_tables <- function(run) {
  tables <- tool_tables(run)
  tables$changes <- changes_once(tables$changes, run)
  tables$episodes <- periods_once(tables$episodes)
  tables$drifts <- periods_once(tables$drifts)
  tables$detectors <- unique(without(tables$detectors, "x"))
  around <- tables$events
  around$participants <- around$observed
  tables$events <- without(around[around$unit == "week", ], c("unit", "observed"))
  tables$event_course <- around[around$unit == "day", course_columns]
  tables$participants <- participants_table(tables, run)
  c(tables, list(warnings = warnings_table(run)))
}

course_columns <- c("preset", "series", "offset", "estimate", "from", "to", "participants")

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

# The tool lists Y's changes again for each X. Under `paper` it also finds them anew, on the days that Y shares with
# that X; a change that only one X's days show keeps that X.
changes_once <- function(changes, run) {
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

# The tool lists Y's periods again for each X.
periods_once <- function(periods) {
  once <- !duplicated(periods[c("participant", "preset", "detector", "variables", "start", "end")])
  with_series(without(periods[once, ], "x"))
}

# Counts are of the leading analysis, and NA for those whom it could not analyse: none found is not none sought.
participants_table <- function(tables, run) {
  lead <- lead_recipe(run$json)
  table <- without(tables$participants, c("id", "warnings", "events"))
  person <- function(rows) factor(rows$participant, table$participant)
  series <- series_table(tables$days)
  analysed <- table$participant %in% series$participant
  count <- function(rows) replace(tabulate(person(rows[rows$preset == lead$name, ]), nrow(table)), !analysed, NA)
  in_y <- function(findings) count(findings[of_self_reports(findings$variables, run$json), ])
  spells <- function(direction) {
    rows <- tables$spells[tables$spells$series == lead[["y"]] & tables$spells$direction == direction, ]
    smoothed <- table$participant %in% series$participant[series$smoothed]
    replace(tabulate(person(rows), nrow(table)), !smoothed, NA)
  }
  first_of <- function(rows) rows[match(table$participant, rows$participant), ]
  y_days <- first_of(series[series$series == lead[["y"]], ])$size
  tibble(
    table[c("participant", "status")],
    start = first_of(series[order(series$start), ])$start,
    end = first_of(series[order(series$end, decreasing = TRUE), ])$end,
    y_days = replace(y_days, analysed & is.na(y_days), 0L),
    y_changes = in_y(tables$changes),
    hotspots = count(tables$hotspots),
    reason = table$reason,
    y_episodes = in_y(tables$episodes),
    y_drifts = in_y(tables$drifts),
    y_abrupt = in_y(tables$changes[tables$changes$shape %in% "abrupt" & is.na(tables$changes$edge), ]),
    y_high_spells = spells("high"),
    y_low_spells = spells("low"),
    without(table, c("participant", "status", "reason"))
  )
}

# A row for each participant's series. Its days stand together, and in order.
series_table <- function(days) {
  run <- data.table::rleid(days$participant, days$series)
  sizes <- tabulate(run, max(0, run))
  last <- cumsum(sizes)
  tibble(
    days[last, c("participant", "series")], start = days$time[last - sizes + 1], end = days$time[last], size = sizes,
    smoothed = sizes > tabulate(run[is.na(days$level)], length(sizes))
  )
}

warnings_table <- function(run) {
  messages <- lapply(run$json$participants, function(person) {
    reason <- if (!is.null(person$reason)) paste0(person$status, ": ", person$reason)
    as.character(c(reason, person$failures, person$warnings))
  })
  tibble(participant = rep(run$ids, lengths(messages)), message = as.character(unlist(messages)))
}
