hotspots_command <- function(must_work = TRUE) {
  stated <- Sys.getenv("HOTSPOTS_COMMAND")
  command <- if (nzchar(stated)) path.expand(stated) else "hotspots"
  if (basename(command) == command) command <- unname(Sys.which(command))
  if (utils::file_test("-f", command) && (is_batch_file(command) || file.access(command, 1) == 0)) {
    return(command)
  }
  if (!must_work) {
    return(NULL)
  }
  refuse(
    if (nzchar(stated)) paste0("HOTSPOTS_COMMAND is '", stated, "', which is not a program that can be run.\n"),
    if (!nzchar(stated)) "The Hotspots tool is not on the PATH, and HOTSPOTS_COMMAND is not set.\n",
    "Unpack hotspots-", utils::packageVersion("hotspots"), ".zip, which `mvn package` builds in app/target of the ",
    "Hotspots sources, and which needs Java 17. Then add its bin folder to the PATH, or run\n",
    "  Sys.setenv(HOTSPOTS_COMMAND = \"<that folder>/bin/hotspots", if (.Platform$OS.type == "windows") ".cmd", "\")"
  )
}

is_batch_file <- function(command) {
  grepl("\\.(cmd|bat)$", command, ignore.case = TRUE)
}

# The words that start the tool. Windows would hand a batch file's arguments to a shell, so its jar is run instead.
launch_words <- function(command) {
  if (!is_batch_file(command)) {
    return(command)
  }
  jar <- file.path(dirname(dirname(command)), "lib", "hotspots.jar")
  if (!file.exists(jar)) refuse("There is no ", jar, "; set HOTSPOTS_COMMAND to the distribution's bin/hotspots.cmd.")
  home <- Sys.getenv("JAVA_HOME")
  options <- scan(text = Sys.getenv("HOTSPOTS_JAVA_OPTS"), what = "", quiet = TRUE)
  c(if (nzchar(home)) file.path(home, "bin", "java") else "java", options, "-jar", jar)
}

# Runs the tool on the file `in` of a folder. However this function is left, the tool has ended by then.
run_tool <- function(command, arguments, folder) {
  words <- launch_words(command)
  # The tool's own copy of the data goes into the folder too, so that it is removed even if the tool is killed.
  scratch <- paste0("\"-Djava.io.tmpdir=", folder, "\"")
  variables <- c(JAVA_TOOL_OPTIONS = paste(Sys.getenv("JAVA_TOOL_OPTIONS"), scratch))
  if (.Platform$OS.type == "unix" && !l10n_info()$`UTF-8`) {
    # Unmarked, the UTF-8 bytes pass through R as they are; and Java reads its arguments by the locale.
    Encoding(arguments) <- "unknown"
    variables[["LC_ALL"]] <- "C.UTF-8"
  }
  inherited <- Sys.getenv()
  variables <- c(variables, inherited[!names(inherited) %in% names(variables)])
  streams <- file.path(folder, c("in", "stdout", "stderr"))
  process <- processx::process$new(
    words[1], c(words[-1], arguments),
    stdin = streams[1], stdout = streams[2], stderr = streams[3], env = variables, windows_hide_window = TRUE
  )
  on.exit(end_process(process))
  process$wait()
  errors <- read_lines(streams[3])
  list(
    status = process$get_exit_status(),
    output = read_lines(streams[2]),
    errors = errors[!startsWith(errors, "Picked up JAVA_TOOL_OPTIONS")]
  )
}

end_process <- function(process) {
  if (process$is_alive()) {
    process$kill_tree()
    process$wait(5000)
  }
}

read_files <- function(folder) {
  paths <- list.files(folder, full.names = TRUE)
  structure(Map(readBin, paths, "raw", file.size(paths)), names = basename(paths))
}
