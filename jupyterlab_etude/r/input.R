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

scan_input <- function(file = "", what = double(), nmax = -1L, n = -1L, ..., nlines = 0L, text) {
  if (missing(text) && (identical(file, "") || is_stdin(file))) {
    most <- max(n, nmax)
    text <- ask_for_lines(if (nlines > 0) nlines else -1, function(lines) {
      !all(nzchar(lines)) || (most > 0 && length(unlist(strsplit(trimws(lines), "\\s+"))) >= most)
    })
  } else if (missing(text)) {
    return(scan(file, what, nmax, n, ..., nlines = nlines))
  }
  scan(what = what, nmax = nmax, n = n, ..., nlines = nlines, text = text)
}
