# One key of some JSON objects, as a vector of the given type. Null is NA.
field <- function(records, key, type) {
  vapply(records, function(record) as.vector(record[[key]] %or% NA, typeof(type)), type)
}

# The objects under a key of each parent, each with those keys of its parent that `inherit` names.
children <- function(parents, key, inherit = "participant") {
  nested <- lapply(parents, function(parent) lapply(parent[[key]], c, parent[inherit]))
  unlist(nested, recursive = FALSE) %or% list()
}

# The result's participants, each with the id that the data frame has.
people_of <- function(json, ids) {
  unname(Map(function(person, id) c(person, participant = id), json$participants, ids))
}

# JSON objects as a tibble, which has its types even without rows. Each argument gives a key and its type: a vector's,
# or "day", or "texts" for a list of messages.
as_table <- function(records, run, ...) {
  columns <- Map(function(key, type) {
    switch(type,
      day = as_day(field(records, key, ""), run$dated),
      texts = vapply(records, function(record) joined(record[[key]]), ""),
      field(records, key, vector(type, 1))
    )
  }, ...names(), c(...))
  names(columns) <- snake_case(names(columns))
  as_tibble(columns)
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
  distinct <- unique(text)
  days <- if (dated) as.Date(distinct, "%Y-%m-%d") else as.integer(distinct)
  days[match(text, distinct)]
}

read_cells <- function(run, name) {
  bytes <- run$files[[name]]
  if (is.null(bytes)) {
    refuse("This package needs Hotspots ", utils::packageVersion("hotspots"), ", but ", hotspots_command(), " is ",
           run$json$provenance$version, " and wrote no ", name, ".")
  }
  connection <- rawConnection(bytes)
  on.exit(close(connection))
  read <- function(...) {
    scan(connection, ..., sep = ",", quote = "\"", na.strings = character(), quiet = TRUE, encoding = "UTF-8")
  }
  header <- read("", nlines = 1)
  read(sapply(header, function(column) "", simplify = FALSE))
}

# The cells of one of the tool's CSV files as a tibble. The types are those of as_table(), and "id".
typed_cells <- function(cells, run, ...) {
  columns <- Map(function(text, type) {
    switch(type,
      id = own_id(text, run),
      day = as_day(text, run$dated),
      double = parse_numbers(text),
      character = replace(sub("^'([=+@-])", "\\1", text), text == "", NA),
      as.vector(text, type)
    )
  }, cells[...names()], c(...))
  names(columns) <- snake_case(names(columns))
  as_tibble(columns)
}

# A CSV file puts an apostrophe before what a spreadsheet would run. The JSON has each id as it is.
own_id <- function(cells, run) {
  escaped <- sub("^([=+@-])", "'\\1", field(run$json$participants, "id", ""))
  if (anyDuplicated(escaped)) {
    refuse("The id ", escaped[anyDuplicated(escaped)], " occurs with and without its apostrophe; rename one.")
  }
  run$ids[match(cells, escaped)]
}
