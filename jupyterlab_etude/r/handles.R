# The objects that the engine knows by number.

RESULT <- -1
ERROR <- -2
ENV <- -3
FIGURES <- -4

handles <- new.env()

held <- function(handle) if (handle == ENV) globalenv() else handles[[as.character(handle)]]

hold <- function(value, handle = length(handles) + 1) {
  assign(as.character(handle), value, handles)
  handle
}
