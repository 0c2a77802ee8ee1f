# Reading from the standard input asks the engine.

ask_for_line <- function(prompt = "") {
  revive(ask(list(type = "input", prompt = as.character(prompt)[[1]], password = FALSE)))
}

is_stdin <- function(source) {
  name <- if (inherits(source, "connection")) summary(source)$description else source
  identical(name, "stdin")
}

# A negative count stands for all that there are.
ask_for_lines <- function(count, is_last = function(lines) FALSE) {
  lines <- character()
  while (length(lines) != count && !is_last(lines)) {
    line <- tryCatch(ask_for_line(), etude_EOFError = function(error) NULL)
    if (is.null(line)) break
    lines <- c(lines, line)
  }
  lines
}

read_lines <- function(con = stdin(), n = -1L, ...) {
  if (is_stdin(con)) ask_for_lines(n) else readLines(con, n, ...)
}

scan_input <- function(file = "", ..., text) {
  if (!missing(text)) return(scan(text = text, ...))
  if (!identical(file, "") && !is_stdin(file)) return(scan(file, ...))
  given <- list(...)
  most <- max(given[["n"]], given[["nmax"]], 0)
  is_last <- function(lines) {
    !all(nzchar(lines)) || (most > 0 && length(unlist(strsplit(trimws(lines), "\\s+"))) >= most)
  }
  typed <- textConnection(ask_for_lines(c(given[["nlines"]], -1)[[1]], is_last))
  on.exit(close(typed))
  scan(typed, ...)
}
