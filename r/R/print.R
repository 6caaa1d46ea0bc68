# The verdicts are in the tool's words, so that R never claims more than the report does.
print.hotspots_fit <- function(x, n = 10, ...) {
  answer <- as.character(x$json[["answer"]] %or% answer_of_release_2(attr(x, "text")))
  writeLines(c(answer, argument_hint(answer), ""))
  spots <- x$hotspots[x$hotspots$preset == lead_recipe(x$json)$name, ]
  if (nrow(spots) > 0) {
    shown <- tibble(
      spots[c("participant", "measures", "start", "end")],
      kind = ifelse(spots$firm, "firm", "tentative"),
      first = ifelse(spots$order_known, spots$leader, "uncertain"),
      note = ifelse(
        is.na(spots$cautions), ifelse(spots$observed_days <= spots$end - spots$start, "around a gap", NA),
        "has a caution"
      )
    )
    if (anyNA(spots$firm)) shown <- tibble(shown, spots[c("rule", "windows")])
    writeLines(paste0("Hotspots by ", spots$preset[1], ":"))
    print_rows(shown, n)
  }
  print_footer(x)
}

# A fit that release 0.2.0 saved has its answer only as the opening of its text.
answer_of_release_2 <- function(text) {
  opening <- text[cumsum(grepl("^(Note: |Participant )", text)) == 0]
  opening[seq_len(max(which(nzchar(opening))))]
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

print_rows <- function(rows, most) {
  cells <- lapply(Filter(function(column) !all(is.na(column)), utils::head(rows, most)), as.character)
  columns <- Map(function(name, column) format(c(name, replace(column, is.na(column), ""))), names(cells), cells)
  writeLines(c(
    trimws(do.call(paste, c("", unname(columns), sep = "  ")), "right"),
    if (nrow(rows) > most) paste("  and", nrow(rows) - most, "more"),
    ""
  ))
}

print_footer <- function(result) {
  tables <- Filter(is.data.frame, unclass(result))
  sizes <- paste0("$", names(tables), "_(", vapply(tables, nrow, 0L), ")", collapse = ", ")
  writeLines(c(
    chartr("_", " ", strwrap(paste("Tables (rows):", sizes), exdent = 2)),
    "See also summary(), plot() and report()."
  ))
  invisible(result)
}
