# What code can show and ask, in a process that has no console. Printed text needs none of this.

console <- new.env()

prepare_console <- function() {
  for (locale in c("C.UTF-8", "en_US.UTF-8")) {
    if (!l10n_info()$`UTF-8`) suppressWarnings(Sys.setlocale("LC_CTYPE", locale))
  }
  options(keep.source = TRUE, keep.parse.data = FALSE, warn = 0)
  replace_in_base(list(
    readline = function(prompt = "") trimws(ask_for_line(prompt), whitespace = "[ \t]"),
    quit = leave,
    q = leave,
    # R's own would be shared by all forks.
    tempdir = function(check = FALSE) Sys.getenv("TMPDIR"),
    closeAllConnections = close_lessons_connections
  ))
  # On the search path, so that a variable of the same name wins.
  ours <- list(readLines = read_lines, scan = scan_input)
  console$names <- attach(ours, name = "etude", warn.conflicts = FALSE)
  registerS3method("$", "etude_proxy", read_proxy, baseenv())
  registerS3method("[[", "etude_proxy", read_proxy, baseenv())
}

replace_in_base <- function(functions) {
  for (name in names(functions)) {
    unlockBinding(name, baseenv())
    assign(name, functions[[name]], baseenv())
    lockBinding(name, baseenv())
  }
}

# Printed text takes another way to the engine, so this waits until it has been put in its place.
show_output <- function(event) {
  level <- compiler::enableJIT(0)
  ask(list(type = "output", event = event))
  compiler::enableJIT(level)
}

# From the global environment, where the learner's own methods are.
print_value <- function(value) eval(quote(base::print(x)), list(x = value), globalenv())

show_result <- function(value) {
  if (sink.number() > 0) return(print_value(value))
  buffer <- rawConnection(raw(), "w")
  sink(buffer)
  tryCatch(print_value(value), finally = {
    sink()
    text <- rawToChar(rawConnectionValue(buffer))
    close(buffer)
  })
  if (!nzchar(text)) return(invisible())
  data <- list(`text/plain` = sub("\n$", "", text, useBytes = TRUE))
  show_output(list(
    output_type = "execute_result", data = data, metadata = NO_FIELDS, execution_count = NA
  ))
}

NO_FIELDS <- structure(list(), names = character())

leave <- function(save = "default", status = 0, runLast = TRUE) {
  if (!isTRUE(channel$is_fork)) real_quit("no", status, FALSE)
  # Nobody waits for a fork's status.
  send(list(type = "leaving", status = as.integer(status)))
  die()
}

close_lessons_connections <- function() {
  sink(type = "message")
  while (sink.number() > 0) sink()
  for (connection in lessons_connections()) close(connection)
  invisible()
}
