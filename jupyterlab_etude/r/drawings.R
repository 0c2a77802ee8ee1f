# The parts of a plot that are compared.

# By graphics routine: its name in feedback, and the names of its first arguments.
DRAWN <- list(
  C_plotXY = list("points", c("at", "type")),
  C_rect = list("bars", c("left", "bottom", "right", "top")),
  C_segments = list("segments", c("x0", "y0", "x1", "y1")),
  C_polygon = list("polygons", c("x", "y")),
  C_abline = list("lines", c("a", "b", "h", "v")),
  C_image = list("images", c("x", "y", "z")),
  C_text = list("texts", c("at", "labels")),
  C_title = list("titles", c("main", "sub", "xlab", "ylab"))
)

drawing_of <- function(recorded) {
  drawing <- list()
  for (step in recorded[[1]]) {
    arguments <- as.list(step[[2]])
    routine <- if (length(arguments) && is.list(arguments[[1]])) arguments[[1]][["name"]]
    if (!isTRUE(routine %in% names(DRAWN))) next
    name <- DRAWN[[routine]][[1]]
    fields <- DRAWN[[routine]][[2]]
    part <- structure(lapply(arguments[seq_along(fields) + 1], unname_cells), names = fields)
    if (is.list(part[["at"]])) part <- c(part[["at"]][c("x", "y")], part[-1])
    drawing[[name]] <- c(drawing[[name]], list(part))
  }
  drawing
}

unname_cells <- function(value) if (is.atomic(value)) as.vector(value) else value

ggplot_parts <- function(plot) {
  built <- suppressMessages(suppressWarnings(ggplot2::ggplot_build(plot)))
  layer <- function(one, data) list(geom = class(one$geom)[[1]], data = as.data.frame(data))
  labels <- built$plot$labels
  list(
    layers = unname(Map(layer, plot$layers, built$data)),
    coordinates = class(plot$coordinates)[[1]],
    labels = lapply(unclass(labels)[names(labels)], as.character)
  )
}
