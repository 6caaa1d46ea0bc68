report <- function(fit, dir) {
  if (!inherits(fit, "hotspots_result")) refuse("`fit` must be a result of hotspots() or monitor().")
  if (!is.character(dir) || !isTRUE(dir != "")) refuse("`dir` must be one folder's path.")
  files <- attr(fit, "files")
  targets <- file.path(dir, names(files))
  check_targets(targets, dir, fit$call[["config"]])
  dir.create(dir, showWarnings = FALSE, recursive = TRUE)
  if (!dir.exists(dir) || file.access(dir, 2) != 0) refuse("Cannot write to the folder ", dir, ".")
  write_files(files, targets)
  file.remove(file.path(dir, setdiff(list.files(dir, "^report-page-[0-9]+\\.html$"), names(files))))
  invisible(file.path(dir, "report.html"))
}

check_targets <- function(targets, dir, config) {
  others <- setdiff(file.path(dir, c("alarms.csv", "hotspots.csv")), targets)
  if (any(file.exists(others))) {
    refuse(dir, " holds results of another kind, which would be overwritten; choose another `dir`.")
  }
  existing <- targets[file.exists(targets)]
  if (!is.null(config) && normalizePath(config, mustWork = FALSE) %in% normalizePath(existing)) {
    refuse(config, " is the recipe of this result, and would be overwritten; choose another `dir`.")
  }
}

# Earlier results stay whole until all the new files are. Until then, only their owner can read the drafts.
write_files <- function(files, targets) {
  drafts <- tempfile(".draft-", dirname(targets))
  umask <- Sys.umask("077")
  on.exit({
    Sys.umask(umask)
    unlink(drafts)
  })
  for (i in seq_along(files)) {
    bytes <- memDecompress(files[[i]], "gzip")
    writeBin(bytes, drafts[i])
    if (file.size(drafts[i]) != length(bytes)) refuse("Cannot write ", targets[i], "; check the disk.")
  }
  Sys.umask(umask)
  # A file that is new among earlier results is as private as their report.
  earlier <- ifelse(file.exists(targets), targets, file.path(dirname(targets), "report.html"))
  for (i in seq_along(drafts)) copy_permissions(earlier[i], drafts[i])
  moved <- suppressWarnings(file.rename(drafts, targets))
  if (!all(moved)) refuse("Cannot replace ", some_of(targets[!moved]), "; close what has it open, and try again.")
}

# Gives a file the mode and group of another or, where that does not exist, the mode of any new file. If the group
# cannot be kept, its rights do not pass to a different group.
copy_permissions <- function(from, to) {
  if (!file.exists(from)) {
    return(Sys.chmod(to, "666"))
  }
  mode <- file.mode(from)
  group <- file.info(from)$gid
  if (!identical(group, file.info(to)$gid)) {
    refused <- system2("chgrp", c(group, shQuote(normalizePath(to))), stdout = FALSE, stderr = FALSE) != 0
    if (refused) mode <- mode & as.octmode("707")
  }
  Sys.chmod(to, mode, use_umask = FALSE)
}
