# The verdicts are in the tool's words, so that R never claims more than the report does.
print.hotspots_fit <- function(x, n = 10, ...) {
  fit <- up_to_date(x)
  answer <- as.character(fit$json[["answer"]])
  writeLines(c(answer, argument_hint(answer), ""))
  recipe <- lead_recipe(fit$json)
  print_rows(paste0("Hotspots by ", recipe$name, ":"), hotspot_rows(lead_rows(fit$hotspots, fit)), n)
  print_rows(paste0("Findings in ", joined(fit$json$selfReports, ", "), ":"), finding_rows(fit), n)
  print_rows("Spells, which describe the answers and are no tests:", spell_rows(fit), n)
  print_footer(x)
}

# The self-reports' spells, without those that are listed as an episode: half of each one's days lie in the other.
spell_rows <- function(fit) {
  spells <- fit$spells[fit$spells$series %in% unlist(fit$json$selfReports), ]
  episodes <- lead_rows(fit$episodes[fit$episodes$feature %in% "mean", ], fit)
  pairs <- merge(tibble(spells, row = seq_len(nrow(spells))), episodes, c("participant", "series"))
  common <- as.double(pmin(pairs$end.x, pairs$end.y) - pmax(pairs$start.x, pairs$start.y)) + 1
  longer <- as.double(pmax(pairs$end.x - pairs$start.x, pairs$end.y - pairs$start.y)) + 1
  listed <- seq_len(nrow(spells)) %in% pairs$row[2 * common >= longer]
  tibble(participant = spells$participant[!listed], what = spells$description[!listed])
}

hotspot_rows <- function(spots) {
  note <- function(holds, text) ifelse(holds %in% TRUE, text, NA)
  notes <- cbind(
    note(spots$episode, "episode"),
    note(spots$prompted, "found on Y's dates"),
    note(spots$observed_days <= spots$end - spots$start, "around a gap"),
    note(!is.na(spots$cautions), "has a caution")
  )
  rows <- tibble(
    spots[c("participant", "measures", "start", "end")],
    kind = ifelse(spots$firm, "firm", "not firm"),
    first = ifelse(spots$order_known, spots$leader, "uncertain"),
    note = vapply(seq_len(nrow(spots)), function(row) joined(notes[row, !is.na(notes[row, ])], ", "), "")
  )
  if (anyNA(spots$firm)) tibble(rows, spots[c("rule", "windows")]) else rows
}

# The self-reports' abrupt changes, episodes and gradual changes in one list. An episode's edges are not listed again.
finding_rows <- function(fit) {
  rows_of <- function(findings, kind, start, when) {
    told <- paste0(findings$description, ifelse(is.na(findings$cautions), "", " (has a caution)"))
    tibble(findings["participant"], start, kind, when, p = p_text(findings$p), what = told)
  }
  periods <- function(rows, kind) rows_of(rows, kind, rows$start, sprintf("%s to %s", rows$start, rows$end))
  own <- function(table) lead_rows(table[of_self_reports(table$variables, fit$json), ], fit)
  steps <- own(fit$changes[fit$changes$shape %in% "abrupt" & is.na(fit$changes$edge), ])
  rows <- rbind(
    rows_of(steps, "abrupt", steps$time, sprintf("after %s", steps$time)),
    periods(own(fit$episodes), "episode"),
    periods(own(fit$drifts), "gradual")
  )
  rows[order(match(rows$participant, fit$participants$participant), rows$start), names(rows) != "start"]
}

print.hotspots_monitor <- function(x, ...) {
  writeLines(c(summary(x), ""))
  print_footer(x)
}

summary.hotspots_result <- function(object, ...) {
  text <- attr(object, "text")
  structure(c(text, argument_hint(text)), class = "hotspots_summary")
}

print.hotspots_summary <- function(x, ...) {
  writeLines(x)
  invisible(x)
}

print_rows <- function(title, rows, most) {
  if (nrow(rows) == 0) {
    return()
  }
  cells <- lapply(Filter(function(column) !all(is.na(column)), utils::head(rows, most)), as.character)
  columns <- Map(function(name, column) format(c(name, replace(column, is.na(column), ""))), names(cells), cells)
  # The last column is wrapped to the console's width.
  left <- do.call(paste, c("", unname(utils::head(columns, -1)), "", sep = "  "))
  indent <- nchar(left[1], "width")
  last <- strwrap(columns[[length(columns)]], max(30, getOption("width") - indent), simplify = FALSE)
  lines <- paste0(left, vapply(last, paste, "", collapse = paste0("\n", strrep(" ", indent))))
  writeLines(c(title, trimws(lines, "right"), if (nrow(rows) > most) paste("  and", nrow(rows) - most, "more"), ""))
}

print_footer <- function(result) {
  tables <- Filter(is.data.frame, unclass(result))
  sizes <- paste0("$", names(tables), "~(", vapply(tables, nrow, 0L), ")", collapse = ", ")
  writeLines(c(
    chartr("~", " ", strwrap(paste("Tables (rows):", sizes), exdent = 2)),
    "See also summary(), plot() and report()."
  ))
  invisible(result)
}
