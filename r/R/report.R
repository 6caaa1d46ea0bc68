report <- function(fit, dir) {
  if (!inherits(fit, "hotspots_result")) refuse("`fit` must be a result of hotspots() or monitor().")
  if (!is.character(dir) || !isTRUE(dir != "")) refuse("`dir` must be one folder's path.")
  dir.create(dir, showWarnings = FALSE, recursive = TRUE)
  if (!dir.exists(dir) || file.access(dir, 2) != 0) refuse("Cannot write to the folder ", dir, ".")
  files <- stored_files(fit)
  command <- if (inherits(fit, "hotspots_monitor")) "monitor" else "analyze"
  listed <- read_manifest(dir)
  authors <- authors_of(dir, listed, files)
  leaving <- union(names(files), names(authors)[authors == command])
  for (name in leaving) check_target(file.path(dir, name), authors[name], command, fit$call[["config"]])
  write_files(files, dir, command, listed, leaving)
  invisible(file.path(dir, "report.html"))
}

check_target <- function(target, author, command, config) {
  if (!file.exists(target) && !is_link(target)) {
    return()
  }
  fault <- if (!is.null(config) && normalizePath(config, mustWork = FALSE) == normalizePath(target, mustWork = FALSE)) {
    "is the recipe of this result"
  } else if (is.na(author)) {
    "was not written by Hotspots, or has been edited since"
  } else if (author != command) {
    "is a result of another kind"
  } else if (bitwAnd(file.mode(target), strtoi("200", 8)) == 0) {
    "is read-only"
  }
  if (!is.null(fault)) refuse(target, " would be overwritten, but it ", fault, "; move it, or choose another `dir`.")
}

# Earlier results stay whole until all the new files are. Nothing says who may read a data frame, so only their owner
# can read the files.
write_files <- function(files, dir, command, listed, leaving) {
  targets <- file.path(dir, names(files))
  drafts <- tempfile(".draft-", dirname(targets))
  umask <- Sys.umask("077")
  on.exit({
    Sys.umask(umask)
    unlink(drafts)
  })
  for (i in seq_along(files)) {
    writeBin(files[[i]], drafts[i])
    if (file.size(drafts[i]) != length(files[[i]])) refuse("Cannot write ", targets[i], "; check the disk.")
  }
  arriving <- data.frame(md5 = unname(tools::md5sum(drafts)), command = command, name = names(files))
  write_manifest(rbind(listed, arriving), dir)
  moved <- suppressWarnings(file.rename(drafts, targets))
  if (!all(moved)) refuse("Cannot replace ", some_of(targets[!moved]), "; close what has it open, and try again.")
  file.remove(file.path(dir, setdiff(leaving, names(files))))
  write_manifest(rbind(listed[!listed$name %in% leaving, ], arriving), dir)
}
