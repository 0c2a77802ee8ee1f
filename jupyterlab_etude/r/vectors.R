# Vectors and data frames in the neutral form.

vector_node <- function(value, slot) {
  if (inherits(value, "POSIXlt")) value <- as.POSIXct(value)
  shape <- dim(value)
  node <- list(type = class(value)[[1]], classes = as.list(oldClass(value)))
  if (length(shape) > 1) {
    node$shape <- as.list(shape)
    node$dimnames <- lapply(unname(dimnames(value)), as.list)
    # R keeps the first dimension together, and the neutral form the last.
    value <- value[as.vector(aperm(array(seq_along(value), shape)))]
  } else if (!is.null(names(value))) {
    node$index <- list(slot(names(value), column_node))
  }
  column <- column_node(value, slot)
  c(node, column[setdiff(names(column), names(node))])
}

column_node <- function(value, slot) {
  if (inherits(value, "POSIXlt")) value <- as.POSIXct(value)
  if (length(value) > MAX_CELLS) too_large()
  type <- if (is.object(value) && !is.table(value)) {
    class(value)[[1]]
  } else {
    class(vector(typeof(value)))
  }
  c(
    list(
      kind = "vector",
      type = type,
      dtype = type,
      family = "r-vector",
      library = "r",
      length = length(value)
    ),
    cells_of(value, slot)
  )
}

cells_of <- function(value, slot) {
  if (is.list(value) || is.complex(value)) {
    return(list(element = "object", items = slots_of(as.list(unname(value)), slot)))
  }
  bare <- as.vector(unclass(value))
  is_missing <- if (is.double(bare) && !is.object(value)) {
    is.na(bare) & !is.nan(bare)
  } else {
    is.na(bare)
  }
  cells <- if (is.factor(value)) {
    c(
      numbers("category", bare - 1L),
      list(categories = slot(levels(value), column_node), ordered = is.ordered(value))
    )
  } else if (inherits(value, "Date")) {
    times("date", floor(bare), "D")
  } else if (inherits(value, "POSIXct")) {
    c(
      times("datetime", bare * 1e6, "us"),
      zone = c(Filter(nzchar, attr(value, "tzone")), "UTC")[[1]]
    )
  } else if (inherits(value, "difftime")) {
    times("duration", as.numeric(value, units = "secs") * 1e6, "us")
  } else {
    switch(typeof(bare),
      logical = list(element = "boolean", storage = "u8", data = as.raw(bare & !is_missing)),
      raw = list(element = "integer", storage = "u8", data = bare),
      integer = numbers("integer", bare),
      double = numbers("float", bare),
      character = texts(replace(bare, is_missing, ""))
    )
  }
  c(cells, if (any(is_missing)) list(missing = as.raw(is_missing)))
}

bytes_of <- function(numbers) writeBin(numbers, raw(), endian = "little")

numbers <- function(element, cells) {
  list(element = element, storage = if (is.integer(cells)) "i32" else "f64", data = bytes_of(cells))
}

# R has no 64-bit integers, so these are written in four parts.
times <- function(element, counts, unit) {
  counts <- replace(round(counts), !is.finite(counts), 0)
  parts <- outer(65536^(0:3), counts, function(size, count) floor(count / size) %% 65536)
  data <- writeBin(as.integer(parts), raw(), size = 2, endian = "little")
  list(element = element, unit = unit, storage = "i64", data = data)
}

texts <- function(cells) {
  cells <- as_utf8(cells)
  offsets <- c(0L, cumsum(nchar(cells, "bytes")))
  list(element = "text", data = charToRaw(paste(cells, collapse = "")), offsets = bytes_of(offsets))
}

table_node <- function(value, slot) {
  rows <- .row_names_info(value, 2L)
  columns <- unname(as.list(unclass(value)))
  column <- function(cells) {
    if (length(dim(cells)) == 2) cells <- lapply(seq_len(rows), function(row) cells[row, ])
    slot(cells, column_node)
  }
  group <- function(name) {
    slot(value[[name]], function(cells, slot) c(column_node(cells, slot), label = name))
  }
  # Row numbers that filtering has left are no part of the data.
  labels <- attr(value, "row.names")
  grouping <- setdiff(names(attr(value, "groups")), ".rows")
  list(
    kind = "table", type = if (inherits(value, "tbl_df")) "tibble" else class(value)[[1]],
    library = "r", length = rows, keys = as.list(as_utf8(as.character(names(value)))),
    items = lapply(columns, column),
    index = if (is.character(labels) && rows > 0) list(slot(labels, column_node)),
    groups = if (length(grouping)) lapply(grouping, group)
  )
}
