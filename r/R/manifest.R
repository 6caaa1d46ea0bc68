# The hidden list in which the tool and this package record what they wrote into a folder.
manifest_path <- function(dir) file.path(dir, ".hotspots-files")

read_manifest <- function(dir) {
  lines <- if (file.exists(manifest_path(dir))) readLines(manifest_path(dir), warn = FALSE) else character()
  utils::strcapture("^(.*?)\t(.*?)\t(.*)$", lines, data.frame(md5 = "", command = "", name = ""), perl = TRUE)
}

write_manifest <- function(entries, dir) {
  writeLines(paste(entries$md5, entries$command, entries$name, sep = "\t"), manifest_path(dir))
}

is_link <- function(paths) !Sys.readlink(paths) %in% c("", NA)

# The command that wrote each file of a folder that is still as Hotspots left it, by the file's name.
authors_of <- function(dir, listed, files) {
  present <- list.files(dir)
  present <- present[utils::file_test("-f", file.path(dir, present)) & !is_link(file.path(dir, present))]
  kept <- listed[listed$name %in% present, ]
  kept <- kept[which(kept$md5 == tools::md5sum(file.path(dir, kept$name))), ]
  c(structure(kept$command, names = kept$name), unlisted_results(dir, setdiff(present, listed$name), files))
}

# Releases up to 0.3.0 kept no list. Their files begin as they began them, and are no younger than their result.json.
unlisted_results <- function(dir, present, files) {
  opening <- function(name) readChar(file.path(dir, name), 1024, useBytes = TRUE)
  begins <- function(name, pattern) isTRUE(grepl(pattern, opening(name), useBytes = TRUE))
  if (!"result.json" %in% present || !begins("result.json", '^.{0,40}"provenance":[{]"version":"0[.][123][.]')) {
    return(character())
  }
  ours <- Filter(function(name) {
    if (grepl("^report(-page-[0-9]+)?[.]html$", name)) {
      begins(name, 'img-src data:">\n<link rel="icon" href="data:,">')
    } else if (name == "recipe.yaml") {
      begins(name, "^version: 1\n")
    } else if (endsWith(name, ".csv") && name %in% names(files)) {
      shares_columns(opening(name), rawToChar(utils::head(files[[name]], 1024)))
    } else {
      name == "result.json"
    }
  }, present[file.mtime(file.path(dir, present)) < file.mtime(file.path(dir, "result.json")) + 60])
  monitored <- "alarms.csv" %in% present && begins("alarms.csv", "^participant,status,kind,series,")
  structure(rep(if (monitored) "monitor" else "analyze", length(ours)), names = ours)
}

# Later releases only add columns, and no table had fewer than eight.
shares_columns <- function(earlier, later) {
  header <- function(text) strsplit(sub("\r?\n.*", "", c(text, "")[1], useBytes = TRUE), ",", useBytes = TRUE)[[1]]
  length(header(earlier)) >= 8 && identical(header(earlier), header(later)[seq_along(header(earlier))])
}
