# Stops unless `fit`, made by the package in the first library, holds what the command line wrote to `expected`.
stopifnot(dirname(find.package("hotspots")) == .libPaths()[1])

expected <- jsonlite::read_json("expected/result.json")
stopifnot(identical(fit$json[c("participants", "cohort")], expected[c("participants", "cohort")]))

for (name in c("hotspots", "changes", "episodes", "drifts", "responses", "associations", "days")) {
  file <- if (name == "responses") "around-findings.csv" else paste0(name, ".csv")
  written <- read.csv(file.path("expected", file), colClasses = "character", na.strings = "")
  names(written) <- tolower(gsub("([A-Z])", "_\\1", names(written)))
  columns <- names(fit[[name]])
  # R lists a finding of Y once, and names its series even where no feature stands out.
  if (name %in% c("changes", "episodes", "drifts")) {
    columns <- setdiff(columns, "x")
    written$series <- ifelse(is.na(written$series), written$variables, written$series)
    written <- unique(written[columns])
  }
  stopifnot(nrow(written) > 0)
  for (column in columns) {
    ours <- fit[[name]][[column]]
    theirs <- if (inherits(ours, "Date")) as.Date(written[[column]]) else as.vector(written[[column]], typeof(ours))
    if (!isTRUE(all.equal(ours, theirs, tolerance = 1e-15))) stop(name, "$", column, " is not the command line's")
  }
}
cat("The results are the command line's.\n")
