# Vectors and data frames from the neutral form.

UNIT_SECONDS <- c(D = 86400, s = 1, ms = 1e-3, us = 1e-6, ns = 1e-9)

revive_vector <- function(node, value_of) {
  cells <- revive_cells(node, value_of)
  if (!is.null(node$missing) && !is.list(cells)) cells[as.logical(node$missing)] <- NA
  labels <- if (length(node$index) == 1) as.character(value_of(node$index[[1]]))
  is_table <- "table" %in% node$classes
  if (!is.null(node$shape)) {
    cells <- aperm(array(cells, rev(unlist(node$shape))))
    if (length(node$dimnames)) dimnames(cells) <- lapply(node$dimnames, unlist)
  } else if (is_table) {
    cells <- array(cells, length(cells), list(labels))
  } else {
    names(cells) <- labels
  }
  if (length(node$classes) && !is.object(cells)) oldClass(cells) <- unlist(node$classes)
  cells
}

revive_cells <- function(node, value_of) {
  if (node$element == "object") {
    items <- lapply(node$items, value_of)
    if (!is.null(node$missing)) items[as.logical(node$missing)] <- list(NULL)
    return(if (identical(node$dtype, "list")) items else simplified(items))
  }
  if (node$element == "text") return(read_texts(node))
  if (identical(node$dtype, "raw")) return(node$data)
  cells <- read_numbers(node$data, node$storage, node$length)
  seconds <- function() cells * UNIT_SECONDS[[node$unit]]
  switch(node$element,
    boolean = cells != 0,
    integer = if (all(abs(cells) <= .Machine$integer.max, na.rm = TRUE)) {
      as.integer(cells)
    } else {
      cells
    },
    float = cells,
    date = .Date(floor(seconds() / 86400)),
    datetime = .POSIXct(seconds(), if (isTRUE(node$zone %in% OlsonNames())) node$zone else "UTC"),
    duration = .difftime(seconds(), "secs"),
    category = {
      levels <- as.character(value_of(node$categories))
      factor(cells + 1, seq_along(levels), levels, ordered = isTRUE(node$ordered))
    }
  )
}

read_numbers <- function(data, storage, count) {
  size <- as.integer(substring(storage, 2)) / 8
  is_signed <- !startsWith(storage, "u")
  if (startsWith(storage, "f")) return(readBin(data, "double", count, size, endian = "little"))
  if (size < 4 || storage == "i32") {
    return(readBin(data, "integer", count, size, is_signed, "little"))
  }
  # Wider ones are put together from their 16-bit parts, the highest first.
  parts <- matrix(readBin(data, "integer", count * size / 2, 2, FALSE, "little"), size / 2)
  total <- parts[size / 2, ]
  if (is_signed) total <- total - 65536 * (total >= 32768)
  for (at in (size / 2 - 1):1) total <- total * 65536 + parts[at, ]
  total
}

read_texts <- function(node) {
  if (node$length == 0) return(character())
  bounds <- read_numbers(node$offsets, "i32", node$length + 1)
  bounds <- bounds - bounds[[1]]
  whole <- rawToChar(node$data)
  Encoding(whole) <- "bytes"
  cells <- substring(whole, bounds[-length(bounds)] + 1, bounds[-1])
  Encoding(cells) <- "UTF-8"
  cells
}

revive_table <- function(node, value_of) {
  labels <- if (length(node$index)) {
    value_of(node$index[[1]])
  } else {
    .set_row_names(as.integer(node$length))
  }
  classes <- switch(node$type, tibble = c("tbl_df", "tbl"), data.frame = NULL, node$type)
  table <- structure(
    lapply(node$items, value_of),
    names = as.character(node$keys), row.names = labels, class = c(classes, "data.frame")
  )
  if (is.null(node$groups)) return(table)
  # Only dplyr groups a table, so it is installed.
  dplyr::grouped_df(table, vapply(node$groups, value_of, "", field = "label"))
}
