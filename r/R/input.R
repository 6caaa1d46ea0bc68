# The data frame as columns of text. Columns that are not analysed go too: the tool finds the id and the time among
# them, and refuses to combine rows that one of them tells apart.
as_input <- function(data, plan, label) {
  names <- one_line(as_utf8(names(data)))
  measures <- are_measures(names, plan)
  usable <- vapply(data, is_one_value_a_row, NA)
  if (any(measures & !usable)) {
    refuse(label, ", column '", names[measures & !usable][1], "': a list or a matrix cannot be analysed; ",
           "give it one number in each row.")
  }
  columns <- Map(function(column, name, measure) {
    if (measure) measure_cells(column, name, plan, label) else list(cells = key_cells(column, plan))
  }, as.list(data)[usable], names[usable], measures[usable])
  # An id may be "NA", and a row of empty cells may be passed over, so each kind has its own mark for NA.
  cells <- Map(
    function(column, absent) replace(by_distinct(column$cells, one_line), is.na(column$cells), absent),
    columns, ifelse(measures[usable], "NA", "")
  )
  names(cells) <- names[usable]
  list(cells = cells, notes = unlist(lapply(columns, `[[`, "note"), use.names = FALSE))
}

is_one_value_a_row <- function(column) {
  inherits(column, "POSIXlt") || (is.atomic(column) && NCOL(column) == 1)
}

write_input <- function(cells, path) {
  data.table::fwrite(cells, path, quote = TRUE, sep = ",", eol = "\n", showProgress = FALSE)
}

# The participants' ids as the data frame spells them, in the order of the result.
own_ids <- function(json, data, cells) {
  ids <- field(json$participants, "id", "")
  name <- names(cells)[as_read(names(cells)) %in% unlist(json$provenance$idColumns)][1]
  if (is.na(name)) {
    return(ids)
  }
  own <- column_text(data[[match(name, one_line(as_utf8(names(data))))]])
  first <- !duplicated(own) & !is.na(own)
  read <- as_read(cells[[name]][first])
  own <- own[first]
  merged <- read %in% intersect(read[duplicated(read)], ids)
  if (any(merged)) {
    refuse("The ids ", some_of(encodeString(own[merged][order(read[merged])], quote = "'")), " in the column '", name,
           "' differ only in blanks or in how an accent is coded. Give one person one id, and two people two.")
  }
  ifelse(ids %in% read, own[match(ids, read)], ids)
}

# The tool trims each cell, and composes its accents.
as_read <- function(cells) {
  utf8::utf8_normalize(trimws(cells, whitespace = "[\\p{Z}\\p{Cf}]"))
}
