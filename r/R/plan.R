# What the arguments and the recipe say about the columns. A factor is text as an id and a number as a measure, so a
# column's part must be known before it is written.
reading_plan <- function(settings) {
  plan <- read_recipe(settings[["config"]])
  naming <- c("anchor", "cross", "preprocess", "prepare", "analyses")
  plan$steps <- as_utf8(unlist(c(plan[naming], settings[naming])))
  for (name in intersect(names(settings), c("y", "x", "adjust", "value", "zone", by_column))) {
    setting <- settings[[name]]
    plan[[name]] <- if (name %in% by_column) column_entries(name, setting) else setting_text(name, setting)
  }
  plan
}

# `x` with each pattern, such as "gps_*", replaced by the matching columns of numbers that have no other part.
matching_columns <- function(settings, data, label) {
  x <- settings[["x"]]
  if (!is.character(x) || !any(grepl("*", setdiff(x, names(data)), fixed = TRUE))) {
    return(x)
  }
  parts <- unlist(settings[c("y", "id", "time", "event", "group", "strata", "adjust")])
  taken <- name_key(c(sub("=.*", "", parts), "id", "participant", "day", "date", "time"))
  numbers <- vapply(data, function(column) is.numeric(column) || is.logical(column) || is.ordered(column), NA)
  offered <- names(data)[numbers & !name_key(names(data)) %in% taken]
  unique(unlist(lapply(x, function(name) {
    if (name %in% names(data) || !grepl("*", name, fixed = TRUE)) {
      return(name)
    }
    pattern <- paste0("^\\Q", gsub("*", "\\E.*\\Q", name, fixed = TRUE), "\\E$")
    found <- grep(pattern, offered, ignore.case = TRUE, perl = TRUE, value = TRUE)
    if (length(found) == 0) refuse("`x = \"", name, "\"` matches no column of numbers in ", label, ".")
    found
  })))
}

# Every value stays text, as `y` and `no` do for the tool. A faulty recipe is left for the tool to explain.
read_recipe <- function(path) {
  if (is.null(path) || !utils::file_test("-f", path)) {
    return(list())
  }
  types <- c("bool#yes", "bool#no", "int", "int#oct", "int#hex", "float#fix", "float#exp")
  as_written <- sapply(types, function(type) identity, simplify = FALSE)
  recipe <- tryCatch(
    yaml::yaml.load(read_lines(path), handlers = as_written, eval.expr = FALSE),
    error = function(fault) NULL
  )
  if (is.list(recipe)) lapply(recipe, unlist) else list()
}

# Which columns are analysed: Y, the Xs, and any that a detector or a step names.
are_measures <- function(columns, plan) {
  terms <- unlist(strsplit(plan$steps, "[+~/:=,]"))
  named <- c(plan[["y"]], plan[["x"]], plan[["adjust"]], plan[["value"]], terms, sub("\\.[^.]*$", "", terms))
  columns %in% named | name_key(columns) %in% name_key(setdiff(named, columns))
}

# The words that `missing` or `levels` gives for a column, in lower case.
words_for <- function(column, entries) {
  target <- gsub("``", "`", sub("^`(.*)`$", "\\1", sub("(^|=)[^=]*$", "", entries)), fixed = TRUE)
  own <- entries[target == "" | name_key(target) == name_key(column)]
  tolower(trimws(unlist(strsplit(sub(".*=", "", own), ",", fixed = TRUE))))
}
