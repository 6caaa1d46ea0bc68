# The tool's table of all findings repeats the others.
monitor_tables <- function(run) {
  tables <- without(tool_tables(run), "findings")
  tables$participants <- without(tables$participants, c("id", "failures", "warnings", "since", "until"))
  tables$event_counts <- without(tables$event_counts, "participant")
  dated <- is_dated(run$json$until)
  c(tables, list(
    warnings = warnings_table(run),
    since = as_day(run$json$since, dated),
    until = as_day(run$json$until, dated)
  ))
}
