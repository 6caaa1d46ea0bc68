# A column as the text that an R user knows it by. NA stays NA.
column_text <- function(column) {
  column <- without_labels(column)
  if (inherits(column, "integer64")) {
    loadNamespace("bit64")
    as.character(column)
  } else if (inherits(column, "Date")) {
    by_distinct(column, function(days) format(days, "%Y-%m-%d"))
  } else if (inherits(column, "POSIXt")) {
    format(column, "%Y-%m-%d %H:%M:%S")
  } else if (is_clock(column)) {
    clock_text(round(as.double(column, units = "secs"), 6))
  } else if (inherits(column, "difftime")) {
    number_text(as.double(column, units = "days"))
  } else if (is.numeric(column)) {
    by_distinct(as.double(column), number_text)
  } else {
    as_utf8(column)
  }
}

clock_text <- function(seconds) {
  text <- with_points(sprintf("%02.0f:%02.0f:%09.6f", seconds %/% 3600, seconds %/% 60 %% 60, seconds %% 60))
  replace(sub("\\.0+$", "", text), is.na(seconds), NA)
}

# The values of one of haven's columns, with the codes that it declares missing as NA.
without_labels <- function(column) {
  if (!inherits(column, c("haven_labelled", "labelled")) || !is_plain(column)) {
    return(column)
  }
  values <- as.vector(unclass(column))
  range <- attr(column, "na_range")
  absent <- values %in% attr(column, "na_values")
  if (!is.null(range)) absent <- absent | (!is.na(values) & values >= range[1] & values <= range[2])
  replace(values, absent, NA)
}

is_plain <- function(column) {
  !inherits(column, c("factor", "Date", "POSIXt", "difftime"))
}

is_clock <- function(column) {
  inherits(column, "hms") && all(as.double(column) >= 0, na.rm = TRUE)
}

# The cells of a column that is not analysed, but may be the id or the time, or tell a day's rows apart.
key_cells <- function(column, plan) {
  text <- column_text(column)
  if (inherits(column, "POSIXt")) {
    # The offset lets `zone` move the days, and lets the tool ask for it where the times are in UTC.
    offset <- format(as.POSIXct(column), "%z")
    if (!is.null(plan[["zone"]]) || all(offset == "+0000", na.rm = TRUE)) {
      text <- replace(paste0(text, offset), is.na(text), NA)
    }
  }
  if (is.numeric(column)) unambiguous(text) else text
}

# The cells of a column that is analysed, and a note where R's values became other numbers.
measure_cells <- function(column, name, plan, label) {
  column <- without_labels(column)
  if (is.factor(column) || is.character(column)) {
    return(answer_cells(column, name, plan, label))
  }
  if (is_clock(column)) {
    return(list(cells = column_text(column)))
  }
  if (inherits(column, "hms")) column <- as.difftime(as.double(column) / 3600, units = "hours")
  if (inherits(column, "difftime")) {
    note <- paste0(name, " is in ", units(column), ".")
    return(list(cells = unambiguous(number_text(unclass(column))), note = note))
  }
  list(cells = unambiguous(column_text(if (is.logical(column)) as.integer(column) else column)))
}

answer_cells <- function(column, name, plan, label) {
  text <- column_text(column)
  stated <- c(words_for(name, plan[["missing"]]), words_for(name, plan[["levels"]]))
  is_stated <- function(words) tolower(trimws(words)) %in% stated
  if (is.ordered(column)) {
    scale <- as_utf8(levels(column))
    scale <- scale[!is.na(scale) & !is_stated(scale)]
    numbers <- suppressWarnings(as.double(scale))
    if (anyNA(numbers) || is.unsorted(numbers)) {
      return(ranked_cells(text, scale, name, stated))
    }
    text <- unambiguous(text)
  } else if (is.factor(column) && !anyNA(suppressWarnings(as.double(levels(column))))) {
    text <- unambiguous(text)
  }
  # Left to itself, the tool would take an answer such as "None" for a missing value.
  row <- which(grepl("^[^0-9]*[^0-9[:space:]][^0-9]*$", text) & !is_stated(text))[1]
  if (!is.na(row) && !identical(name, plan[["value"]])) {
    refuse(
      label, ", row ", row, ", column '", name, "': '", text[row], "' is not a number. Make the column numeric or ",
      "an ordered factor, order its answers with `levels`, or mark this one as missing with `missing`."
    )
  }
  list(cells = text)
}

# Answers as their places on a scale. Those that are not on it are codes for a missing value, and go as they are.
ranked_cells <- function(text, scale, name, stated) {
  if (any(seq_along(scale) %in% stated)) {
    refuse("The levels of '", name, "' count as 1 to ", length(scale), ", which `missing` or `levels` names too. ",
           "Set the missing answers to NA instead.")
  }
  ranks <- match(text, scale)
  list(
    cells = ifelse(is.na(ranks), text, as.character(ranks)),
    note = paste0(name, ": the levels ", paste(scale, collapse = " < "), " count as 1 to ", length(scale), ".")
  )
}

# In a file, 1.234 may mean a thousand and more; 1.2340 may not.
unambiguous <- function(text) {
  by_distinct(text, function(distinct) sub("^(-?[1-9][0-9]{0,2}\\.[0-9]{3})$", "\\10", distinct))
}

# One row must be one line, or the tool's row numbers would not be the data frame's.
one_line <- function(text) {
  gsub("[\u0001-\u001f\u007f-\u009f\u2028\u2029\u202a-\u202e\u2066-\u2069]", " ", text, perl = TRUE)
}
