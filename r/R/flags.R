# Arguments by how they become flags. Any other takes one value.
switches <- c("details", "curves", "debug")
naming_columns <- c("y", "x", "id", "time", "value", "pool", "event", "group", "strata", "adjust")
by_column <- c("missing", "keep", "levels", "aggregate", "where", "direction")
repeating <- c(
  "x", "pool", "preset", "window", "prepare", "preprocess", "cross", "rule", "plugins", "test", "feature", "only",
  "group", "adjust", "summary", by_column
)

given <- function(settings) {
  for (name in intersect(switches, names(settings))) {
    if (!isTRUE(settings[[name]]) && !isFALSE(settings[[name]])) refuse("`", name, "` must be TRUE or FALSE.")
    if (!settings[[name]]) settings[[name]] <- NULL
  }
  Filter(length, settings)
}

as_flags <- function(settings) {
  flags <- Map(function(name, setting) {
    flag <- paste0("--", chartr("_", "-", name))
    if (name %in% switches) flag else paste0(flag, "=", flag_values(name, setting))
  }, names(settings), settings)
  unlist(flags, use.names = FALSE)
}

flag_values <- function(name, setting) {
  if (name %in% by_column) {
    return(column_entries(name, setting))
  }
  values <- setting_text(name, setting)
  # Given as one list, several self-reports get the tool's advice on how to analyse them.
  if (name == "y" && is.character(setting)) {
    return(paste(backticked(values), collapse = ","))
  }
  if (length(values) > 1 && !name %in% repeating) refuse("`", name, "` takes one value, not ", length(values), ".")
  if (name %in% naming_columns) check_names(name, setting)
  if (name %in% c(naming_columns, "only")) values <- backticked(values)
  if (name %in% c("config", "plugins")) as_utf8(path.expand(setting)) else values
}

check_names <- function(name, setting) {
  if (!is.character(setting) && !is.factor(setting)) refuse("`", name, "` takes a column's name, in quotes.")
}

setting_text <- function(name, setting) {
  if (!is.atomic(setting)) refuse("`", name, "` takes a vector, not a ", class(setting)[1], ".")
  if (anyNA(setting)) refuse("`", name, "` cannot hold NA.")
  one_line(column_text(setting))
}

# Entries such as steps=0, from list(steps = 0). An unnamed item is for all columns, or is such an entry already.
column_entries <- function(name, setting) {
  if (name == "levels" && !is.list(setting) && is.null(names(setting))) setting <- list(setting)
  columns <- as_utf8(names(setting) %or% character(length(setting)))
  unlist(Map(column_entry, name, columns, as.list(setting)), use.names = FALSE)
}

column_entry <- function(name, column, item) {
  values <- setting_text(name, item)
  if (name != "where" && (nzchar(column) || length(values) > 1) && any(grepl(",", values, fixed = TRUE))) {
    refuse("`", name, "` cannot take a text with a comma. Recode the column: an ordered factor may have any levels.")
  }
  if (name == "levels") values <- paste(values, collapse = ",")
  if (nzchar(column)) paste0(backticked(one_line(column)), "=", values) else values
}

backticked <- function(names) {
  ifelse(grepl("^-|[][(),=`!]", names), paste0("`", gsub("`", "``", names, fixed = TRUE), "`"), names)
}
