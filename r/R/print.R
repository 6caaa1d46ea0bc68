# The verdicts are in the tool's words, so that R never claims more than the report does.
print.hotspots_fit <- function(x, n = 10, ...) {
  fit <- up_to_date(x)
  answer <- as.character(fit$json[["answer"]])
  writeLines(c(answer, argument_hint(answer), ""))
  recipe <- lead_recipe(fit$json)
  print_rows(paste0("Hotspots by ", recipe$name, ":"), hotspot_rows(lead_rows(fit$hotspots, fit)), n)
  print_rows(paste0("Findings in ", joined(fit$json$selfReports, ", "), ":"), finding_rows(fit), n)
  print_footer(x)
}

hotspot_rows <- function(spots) {
  note <- function(holds, text) ifelse(holds %in% TRUE, text, NA)
  notes <- cbind(
    note(spots$episode, "episode"),
    note(spots$prompted, "prompted"),
    note(spots$observed_days <= spots$end - spots$start, "around a gap"),
    note(!is.na(spots$cautions), "has a caution")
  )
  rows <- tibble(
    spots[c("participant", "measures", "start", "end")],
    kind = ifelse(spots$firm, "firm", "tentative"),
    first = ifelse(spots$order_known, spots$leader, "uncertain"),
    note = vapply(seq_len(nrow(spots)), function(row) joined(notes[row, !is.na(notes[row, ])], ", "), "")
  )
  if (anyNA(spots$firm)) tibble(rows, spots[c("rule", "windows")]) else rows
}

# The self-reports' abrupt changes, episodes and gradual changes in one list. An episode's edges are not listed again.
finding_rows <- function(fit) {
  rows_of <- function(findings, kind, start, when, values) {
    tibble(
      findings["participant"], start, kind, when, findings[c("series", "feature")], values,
      p = p_text(findings$p), note = ifelse(is.na(findings$cautions), NA, "has a caution")
    )
  }
  own <- function(table) lead_rows(table[of_self_reports(table$variables, fit$json), ], fit)
  from_to <- function(from, to) ifelse(is.na(from), NA, paste(from, "to", to))
  moves <- function(rows) from_to(rounded(rows$before), rounded(rows$after))
  steps <- own(fit$changes[fit$changes$shape %in% "abrupt" & is.na(fit$changes$edge), ])
  episodes <- own(fit$episodes)
  drifts <- own(fit$drifts)
  rows <- rbind(
    rows_of(steps, "abrupt", steps$time, sprintf("after %s", format(steps$time, trim = TRUE)), moves(steps)),
    rows_of(
      episodes, "episode", episodes$start, from_to(episodes$start, episodes$end),
      ifelse(is.na(episodes$during), NA, paste0(rounded(episodes$during), ", usually ", rounded(episodes$usual)))
    ),
    rows_of(drifts, "gradual", drifts$start, from_to(drifts$start, drifts$end), moves(drifts))
  )
  hidden <- c("start", if (length(fit$json$selfReports) == 1) "series")
  rows[order(match(rows$participant, fit$participants$participant), rows$start), setdiff(names(rows), hidden)]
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
  writeLines(c(
    title,
    trimws(do.call(paste, c("", unname(columns), sep = "  ")), "right"),
    if (nrow(rows) > most) paste("  and", nrow(rows) - most, "more"),
    ""
  ))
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
