refuse <- function(...) {
  stop(errorCondition(paste0(...), class = "hotspots_error"))
}

caution <- function(...) {
  warning(warningCondition(paste0(...), class = "hotspots_warning"))
}

# Raises what the tool's exit status means. After a plugin's failure, the others' results still stand.
heed <- function(process, has_results, folder) {
  if (process$status == 0 && has_results) {
    return(invisible())
  }
  if (any(grepl("--frame=", process$errors, fixed = TRUE))) {
    refuse("This package needs Hotspots ", utils::packageVersion("hotspots"), " or later, and ", hotspots_command(),
           " is older. Set HOTSPOTS_COMMAND to the newer tool.")
  }
  lines <- process$errors[!grepl("^(note|warning|skipped|failed): |^Wrote |^See '.* --help'|^\\s+at ", process$errors)]
  last_word <- which(startsWith(lines, "hotspots: ") & lines != "hotspots: building...")
  reason <- if (length(last_word) > 0) {
    sub("^hotspots: ", "", lines[max(last_word):length(lines)])
  } else {
    c(paste0("The Hotspots tool ended with status ", process$status, " and no results."), utils::tail(lines, 10))
  }
  if (!has_results) reason <- c(reason, utils::head(grep("^failed: ", process$errors, value = TRUE), 1))
  reason <- with_arguments(without_folder(paste(reason, collapse = "\n"), folder))
  if (process$status == 1 && has_results) caution(reason) else refuse(reason)
}

# A large cohort can have thousands of warnings, and R keeps only 50.
warn_of <- function(warnings, most = 8) {
  for (row in seq_len(min(nrow(warnings), most))) {
    caution(warnings$participant[row], ": ", with_arguments(warnings$message[row]))
  }
  if (nrow(warnings) > most) {
    caution(count_of(nrow(warnings) - most, "more warning"), ": see `$warnings` of the result.")
  }
}

# The tool's words are never altered. Where they name flags, a line of R's own says how those are written in R.
with_arguments <- function(text) {
  paste(c(text, argument_hint(text)), collapse = "\n")
}

argument_hint <- function(text) {
  arguments <- union(names(formals(hotspots)), names(formals(monitor)))[-1]
  names(arguments) <- paste0("--", chartr("_", "-", arguments))
  named <- arguments[intersect(unlist(regmatches(text, gregexpr("--[a-z-]+", text))), names(arguments))]
  if (length(named) > 0) {
    forms <- paste0(names(named), " as `", named, " = ", ifelse(named %in% switches, "TRUE", "\"...\""), "`")
    paste0("In R, write ", paste(forms, collapse = ", and "), ".")
  }
}

without_folder <- function(text, folder) {
  gsub(paste0("\\Q", as_utf8(folder), "\\E[^\\s:;,)]*"), "R's temporary folder", text, perl = TRUE)
}
