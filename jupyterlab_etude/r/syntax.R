# What R's own parser says of code. It never runs the code.

complaint_about <- function(lines) {
  tryCatch(
    {
      suppressWarnings(parse(text = lines, keep.source = FALSE, encoding = "UTF-8"))
      NULL
    },
    error = conditionMessage
  )
}

# The column is that of the last character that R read.
find_problem <- function(code) {
  # R counts a tab as up to eight columns.
  lines <- strsplit(gsub("\t", " ", code, fixed = TRUE), "\n", fixed = TRUE)[[1]]
  complaint <- if (length(lines)) complaint_about(lines)
  if (is.null(complaint)) return(NULL)
  placed <- regmatches(complaint, regexec("^<text>:([0-9]+):([0-9]+): ([^\n]*)", complaint))[[1]]
  if (length(placed)) {
    return(list(
      line = as.integer(placed[[2]]), column = as.integer(placed[[3]]), message = placed[[4]]
    ))
  }
  list(line = first_line_with(complaint, lines), message = sub(" [(]<.*[)]$", "", complaint))
}

# Some complaints, such as that of a bad escape, name no place.
first_line_with <- function(complaint, lines) {
  low <- 1
  high <- length(lines)
  while (low < high) {
    middle <- (low + high) %/% 2
    if (identical(complaint_about(lines[seq_len(middle)]), complaint)) {
      high <- middle
    } else {
      low <- middle + 1
    }
  }
  low
}
