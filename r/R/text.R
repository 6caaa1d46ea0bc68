`%or%` <- function(value, otherwise) if (is.null(value)) otherwise else value

# Text marked as UTF-8. The C locale knows no letters beyond ASCII, so there such bytes are taken for UTF-8.
as_utf8 <- function(text) {
  text <- as.character(text)
  locale <- l10n_info()
  if (!locale$MBCS && !locale$`Latin-1` && is.null(locale$codepage)) {
    unmarked <- Encoding(text) == "unknown" & validUTF8(text)
    text[unmarked] <- iconv(text[unmarked], "UTF-8", "UTF-8")
  }
  iconv(enc2utf8(text), "UTF-8", "UTF-8", sub = "byte")
}

read_lines <- function(path) {
  bytes <- file(path, "rb")
  on.exit(close(bytes))
  iconv(readLines(bytes, warn = FALSE, skipNul = TRUE), "UTF-8", "UTF-8", sub = "byte")
}

# Runs code that reads or writes numbers through the C library, which follows a locale's decimal comma.
with_points <- function(code) {
  usual <- Sys.getlocale("LC_NUMERIC")
  if (usual != "C") {
    on.exit(suppressWarnings(Sys.setlocale("LC_NUMERIC", usual)))
    Sys.setlocale("LC_NUMERIC", "C")
  }
  code
}

# Converts each distinct value once. A column can have millions of cells, so one that stays as it is is not copied.
by_distinct <- function(values, convert) {
  # Unlike match(), chmatch() needs no hash table.
  places <- if (is.character(values)) data.table::chmatch else match
  distinct <- if (is.character(values)) values[places(values, values) == seq_along(values)] else unique(values)
  converted <- convert(distinct)
  if (identical(converted, distinct)) values else converted[places(values, distinct)]
}

# R's own parser can miss the nearest double by one bit.
parse_numbers <- function(text) {
  array <- paste0("[", paste(text[!is.na(text)], collapse = ","), "]")
  replace(rep(NA_real_, length(text)), !is.na(text), as.double(unlist(with_points(jsonlite::parse_json(array)))))
}

# Digits that give the same double back, whatever the session's options.
number_text <- function(numbers) {
  numbers <- as.double(numbers)
  text <- with_points(sprintf("%.15g", numbers))
  whole <- is.finite(numbers) & numbers == round(numbers)
  rounded <- which(is.finite(numbers) & !whole)
  rounded <- c(rounded[parse_numbers(text[rounded]) != numbers[rounded]], which(whole & abs(numbers) >= 1e15))
  text[rounded] <- with_points(sprintf("%.17g", numbers[rounded]))
  replace(text, is.na(numbers), NA)
}

# A column's name as the tool compares it, where there is no exact match.
name_key <- function(name) {
  tolower(gsub("[[:space:]_.-]", "", name))
}

count_of <- function(count, noun) {
  paste0(count, " ", noun, if (count != 1) "s")
}

some_of <- function(items, most = 5) {
  more <- if (length(items) > most) paste(" and", length(items) - most, "more")
  paste0(paste(utils::head(items, most), collapse = ", "), more)
}

p_text <- function(p) {
  ifelse(p < 0.001, "< 0.001", sprintf("%.2g", p))
}
