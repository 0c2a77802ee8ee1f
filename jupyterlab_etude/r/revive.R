# R's values from the neutral form.

# `take` makes something of the root's own node, in place of a value.
revive <- function(packed, take = revive_node) {
  made <- list()
  value_of <- function(slot, field = NULL) {
    if (!is.list(slot)) return(slot)
    at <- slot[[1]] + 1
    if (!is.null(field)) return(packed$nodes[[at]][[field]])
    if (at > length(made) || is.null(made[[at]])) {
      made[[at]] <<- NA
      made[[at]] <<- list(revive_node(packed$nodes[[at]], value_of))
    }
    if (!is.list(made[[at]])) stop("R cannot copy a value that holds itself.", call. = FALSE)
    made[[at]][[1]]
  }
  root <- packed$root
  if (is.list(root)) take(packed$nodes[[root[[1]] + 1]], value_of) else root
}

revive_arguments <- function(packed) {
  arguments <- revive(packed, function(node, value_of) lapply(node$items, value_of))
  last <- length(arguments)
  if (last && inherits(arguments[[last]], "keywords")) {
    c(arguments[-last], unclass(arguments[[last]]))
  } else {
    arguments
  }
}

revive_node <- function(node, value_of) {
  switch(node$kind,
    handle = held(node$handle),
    missing = if (identical(node$family, "blank")) as.vector(NA, c(node$mode, "logical")[[1]]),
    number = revive_number(node),
    date = revive_date(node$text),
    duration = as.difftime(as.numeric(node$text), units = "secs"),
    list = ,
    set = {
      items <- lapply(node$items, value_of)
      if (identical(node$family, "r-list")) items else simplified(items)
    },
    map = ,
    record = revive_record(node, value_of),
    vector = revive_vector(node, value_of),
    table = revive_table(node, value_of),
    proxy = proxy_object(node),
    `function` = revive_function(node),
    opaque = revive_opaque(node)
  )
}

# Single values of one kind make a vector, with NA for nothing.
simplified <- function(items) {
  is_absent <- vapply(items, function(one) is.null(one) || identical(one, NA), TRUE)
  given <- items[!is_absent]
  is_cell <- vapply(
    given, function(one) is.atomic(one) && length(one) == 1 && is.null(names(one)), TRUE
  )
  kinds <- unique(lapply(given, function(one) c(mode(one), oldClass(one))))
  if (!length(items) || !all(is_cell) || length(kinds) > 1) return(items)
  if (!length(given)) return(rep(NA, length(items)))
  do.call(c, given)[replace(cumsum(!is_absent), is_absent, NA)]
}

revive_number <- function(node) {
  number <- as.numeric(node$text)
  if (!is.null(node$imaginary)) {
    return(complex(real = number, imaginary = as.numeric(node$imaginary)))
  }
  if (node$type == "integer") as.integer(number) else number
}

revive_date <- function(text) {
  if (grepl("T", text, fixed = TRUE)) {
    as.POSIXct(text, "UTC", "%Y-%m-%dT%H:%M:%OS")
  } else {
    as.Date(text)
  }
}

revive_record <- function(node, value_of) {
  fields <- lapply(node$items, value_of)
  keys <- sub("^\\[\\[[0-9]+\\]\\]$", "", as.character(node$keys))
  if (any(nzchar(keys))) names(fields) <- keys
  classes <- if (identical(node$family, "error")) {
    # The engine has only one error of its own to give.
    c("parse_error", "simpleError", "error", "condition")
  } else if (node$type == "keywords") {
    "keywords"
  } else {
    unlist(node$classes)
  }
  oldClass(fields) <- classes
  fields
}

revive_function <- function(node) {
  if (is.null(node$origin)) return(proxy_function(node))
  parts <- strsplit(node$origin, "::", fixed = TRUE)[[1]]
  getExportedValue(parts[[1]], parts[[2]])
}

revive_opaque <- function(node) {
  switch(node$type,
    formula = stats::as.formula(node$text, globalenv()),
    name = as.name(node$text),
    call = ,
    `(` = str2lang(node$text),
    structure(node$text, etude_node = node[c("kind", "type", "text")])
  )
}
