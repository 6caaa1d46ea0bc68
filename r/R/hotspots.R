hotspots <- function(data, y = NULL, x = NULL, id = NULL, time = NULL,
                     preset = NULL, window = NULL, alpha = NULL, bootstrap = NULL, seed = NULL,
                     prepare = NULL, preprocess = NULL, anchor = NULL, cross = NULL, calibrator = NULL, rule = NULL,
                     missing = NULL, levels = NULL, aggregate = NULL, where = NULL, pool = NULL, zone = NULL,
                     layout = NULL, value = NULL, date_order = NULL, decimal = NULL,
                     config = NULL, plugins = NULL, threads = NULL, details = FALSE, curves = FALSE, debug = FALSE,
                     event = NULL, keep = NULL, only = NULL,
                     group = NULL, strata = NULL, adjust = NULL, summary = NULL, test = NULL, smoother = NULL,
                     day_start = NULL) {
  settings <- mget(names(formals())[-1], environment())
  run <- run_command("analyze", data, settings, call_to("hotspots", substitute(data), settings), analysis_tables)
  new_result(c(run$tables, methods = run$json$methods), run, "hotspots_fit")
}

monitor <- function(data, y = NULL, x = NULL, id = NULL, time = NULL,
                    since = NULL, baseline = NULL, alpha = NULL, horizon = NULL, lag = NULL, monitor = NULL,
                    seed = NULL,
                    missing = NULL, levels = NULL, aggregate = NULL, where = NULL, pool = NULL, zone = NULL,
                    layout = NULL, value = NULL, date_order = NULL, decimal = NULL,
                    config = NULL, plugins = NULL, threads = NULL, debug = FALSE,
                    event = NULL, direction = NULL, feature = NULL, keep = NULL, alpha_per = NULL,
                    previous = NULL, only = NULL, details = FALSE, day_start = NULL) {
  settings <- mget(setdiff(names(formals())[-1], "previous"), environment())
  call <- call_to("monitor", substitute(data), settings)
  if (!is.null(previous)) {
    if (!inherits(previous, "hotspots_monitor")) refuse("`previous` must be a result of monitor().")
    folder <- tempfile("hotspots-", tempdir(check = TRUE))
    on.exit(unlink(folder, recursive = TRUE))
    dir.create(folder, mode = "0700")
    settings$previous <- file.path(folder, "result.json")
    writeBin(stored_files(previous)[["result.json"]], settings$previous)
  }
  run <- run_command("monitor", data, settings, call, monitor_tables)
  new_result(run$tables, run, "hotspots_monitor")
}

# The call with its settings spelled out. It names the data frame, and never holds it.
call_to <- function(name, data, settings) {
  as.call(c(as.name(name), if (is.name(data) && data != ".") data else quote(data), given(settings)))
}

# Runs a command of the tool on a data frame, and returns all that it wrote, with the tables that `read` makes of it.
# Nothing stays on disk.
run_command <- function(command, data, settings, call, read) {
  label <- paste0("`", as_utf8(as.character(call[[2]])), "`")
  check_call(data, given(settings), label)
  settings[["x"]] <- matching_columns(settings, data, label)
  # A fit prints briefly by itself, and its summary() tells of everybody.
  flags <- c(as_flags(given(settings)), if (command == "analyze") "--whole-text")
  tool <- hotspots_command()
  input <- as_input(data, reading_plan(given(settings)), label)

  folder <- tempfile("hotspots-", tempdir(check = TRUE))
  on.exit(unlink(folder, recursive = TRUE))
  dir.create(folder, mode = "0700")
  out <- file.path(folder, "out")
  write_input(input$cells, file.path(folder, "in"))
  # The tool's messages then name the data frame and its rows, and its report shows the call in R.
  caller <- c(frame = label, `called-as` = as_utf8(deparse1(call)), out = as_utf8(out))
  process <- run_tool(tool, c(command, "-", flags, paste0("--", names(caller), "=", caller)), folder)
  if (settings$debug) message(paste(process$errors, collapse = "\n"))
  heed(process, file.exists(file.path(out, "result.json")), folder)

  make_room(2 * sum(file.size(list.files(out, full.names = TRUE))))
  json <- with_points(jsonlite::read_json(file.path(out, "result.json")))
  run <- list(
    out = out,
    json = json,
    text = process$output,
    notes = c(as.character(json$notes), input$notes),
    ids = own_ids(json, data, input$cells),
    call = call
  )
  c(run, list(tables = read(run), files = read_files(out)))
}

# R grows its heap by a fifth at a time, each after a full collection. Asking for the whole at once, without touching
# it, saves a quarter of the time that a large result takes to read.
make_room <- function(bytes) {
  readBin(raw(), "raw", bytes)
}

check_call <- function(data, settings, label) {
  if (!is.data.frame(data)) refuse(label, " must be a data frame, not ", class(data)[1], ".")
  if (nrow(data) == 0) refuse(label, " has no rows.")
  if (is.null(settings[["y"]]) && is.null(settings[["config"]])) {
    refuse("Name the self-report's column with `y`, as in `y = \"stress\"`.")
  }
  if (identical(settings[["layout"]], "wide")) {
    refuse("A column for each participant cannot be read from a data frame; use reshape() or pivot_longer() first.")
  }
}

new_result <- function(tables, run, class) {
  result <- structure(
    c(tables, list(notes = run$notes, cautions = as.character(run$json$cautions)), run[c("call", "json")]),
    text = run$text,
    files = structure(run$files, plain = TRUE),
    class = c(class, "hotspots_result")
  )
  for (note in c(result$notes, argument_hint(result$notes))) message(note)
  for (text in as.character(run$json$warnings)) caution(with_arguments(text))
  warn_of(result$warnings)
  result
}
