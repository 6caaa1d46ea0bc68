# Every table that the tool describes in its JSON, as a tibble with the tool's columns and types.
tool_tables <- function(run) {
  described <- run$json[["tables"]]
  if (is.null(described)) {
    refuse("This package needs Hotspots ", utils::packageVersion("hotspots"), ", but ", hotspots_command(), " is ",
           run$json$provenance$version, ".")
  }
  names(described) <- field(described, "name", "")
  cells <- lapply(described, function(table) {
    if (is.null(table$file)) json_cells(table, run) else csv_cells(table, run)
  })
  dated <- is_dated(unlist(Map(first_days, described, cells)))
  Map(function(table, columns) {
    days <- day_columns(table)
    columns[days] <- lapply(columns[days], as_day, dated)
    # The columns of `people` are named after the user's own.
    as_tibble(if (table$name == "people") columns else structure(columns, names = snake_case(names(columns))))
  }, described, cells)
}

# The tool's types, by name of column. A day stays a text until it is known whether the study has dates.
column_types <- function(table) {
  types <- list(text = "", day = "", integer = 0L, number = 0, boolean = NA)
  structure(types[field(table$columns, "type", "")], names = field(table$columns, "name", ""))
}

day_columns <- function(table) {
  field(table$columns, "name", "")[field(table$columns, "type", "") == "day"]
}

first_days <- function(table, columns) {
  lapply(columns[day_columns(table)], utils::head, 1)
}

# The columns of a table whose rows are the JSON's participants, or lie under a key of each.
json_cells <- function(table, run) {
  people <- run$json$participants
  rows <- if (is.null(table$key)) lapply(people, list) else lapply(people, `[[`, table$key)
  records <- unlist(rows, recursive = FALSE) %or% list()
  types <- column_types(table)
  columns <- Map(function(key, type) field(records, key, type), names(types), types)
  c(list(participant = rep(run$ids, lengths(rows))), columns)
}

# One key of some JSON objects, as a vector of the given type. Null is NA, and a list of texts is joined.
field <- function(records, key, type) {
  vapply(records, function(record) {
    value <- record[[key]]
    as.vector(if (is.list(value)) joined(value) else value %or% NA, typeof(type))
  }, type, USE.NAMES = FALSE)
}

# The objects under a key of each parent, each with those keys of its parent that `inherit` names.
children <- function(parents, key, inherit) {
  nested <- lapply(parents, function(parent) lapply(parent[[key]], c, parent[inherit]))
  unlist(nested, recursive = FALSE) %or% list()
}

# A fast parser can miss the nearest double by one bit, so numbers are read as texts first. Only the days' own values
# need that: their other columns are rounded, and have millions of rows.
csv_cells <- function(table, run) {
  types <- column_types(table)
  exact <- vapply(types, is.double, NA) & (table$name != "days" | names(types) == "value")
  cells <- data.table::fread(
    file = file.path(run$out, table$file), sep = ",", dec = ".", header = TRUE, na.strings = "", strip.white = FALSE,
    colClasses = unname(replace(vapply(types, class, ""), exact, "character")), encoding = "UTF-8",
    showProgress = FALSE, data.table = FALSE
  )
  Map(function(name, exact, column) {
    if (name == "participant") {
      own_id(column, run)
    } else if (exact) {
      by_distinct(column, parse_numbers)
    } else if (is.character(column)) {
      by_distinct(column, cell_text)
    } else {
      column
    }
  }, names(types), exact, cells)
}

# fread() leaves the quotes within a cell doubled.
undoubled <- function(cells) {
  gsub("\"\"", "\"", cells, fixed = TRUE)
}

cell_text <- function(cells) {
  replace(unguarded(undoubled(cells)), cells %in% "", NA)
}

# A CSV file puts an apostrophe before what a spreadsheet would run, at the start of a cell or after a semicolon.
formula_start <- "(?=[\\s\"]*[=+@-])"

unguarded <- function(text) {
  gsub(paste0("(^|;)'", formula_start), "\\1", text, perl = TRUE)
}

# The JSON has each id as it is.
own_id <- function(cells, run) {
  escaped <- gsub(paste0("(^|;)", formula_start), "\\1'", field(run$json$participants, "id", ""), perl = TRUE)
  if (anyDuplicated(escaped)) {
    refuse("The id ", escaped[anyDuplicated(escaped)], " occurs with and without its apostrophe; rename one.")
  }
  by_distinct(cells, function(distinct) run$ids[match(undoubled(distinct), escaped)])
}

joined <- function(texts, by = " | ") {
  if (length(texts) > 0) paste(texts, collapse = by) else NA_character_
}

snake_case <- function(names) {
  tolower(gsub("([A-Z])", "_\\1", names))
}

is_dated <- function(days) {
  !any(grepl("^-?[0-9]+$", days))
}

as_day <- function(text, dated) {
  by_distinct(text, function(distinct) if (dated) as.Date(distinct, "%Y-%m-%d") else as.integer(distinct))
}

without <- function(table, columns) {
  table[!names(table) %in% columns]
}
