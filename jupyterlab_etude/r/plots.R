# Plots go to files, which are shown as each page is finished.

PLOT <- list(width = 672, height = 480, res = 96)

plots <- list2env(list(is_shown = FALSE, devices = 0))

prepare_plots <- function() {
  options(device = open_device)
  setHook("before.plot.new", function() if (is_our_device() && graphics::par("page")) note_page())
  setHook("before.grid.newpage", function() if (is_our_device()) note_page())
}

open_device <- function(...) {
  # Fonts start threads, which a state that is to be forked must not have.
  if (!plots$is_shown) return(grDevices::pdf(NULL))
  dir.create(plots$folder, showWarnings = FALSE)
  plots$devices <- plots$devices + 1
  name <- sprintf("%05d-%%05d.png", plots$devices)
  path <- file.path(gsub("%", "%%", plots$folder, fixed = TRUE), name)
  do.call(grDevices::png, c(list(path), PLOT))
  grDevices::dev.control("enable")
  plots$device <- grDevices::dev.cur()
}

is_our_device <- function() identical(grDevices::dev.cur(), plots$device)

begin_plots <- function(is_shown) {
  plots$is_shown <- is_shown
  plots$folder <- tempfile("plots")
  plots$pages <- list()
  plots$count <- 0
}

note_page <- function() {
  drawing <- drawing_of(grDevices::recordPlot())
  if (length(drawing)) plots$pages[[length(page_files()) + plots$count]] <- drawing
}

page_files <- function() list.files(plots$folder, full.names = TRUE)

show_finished_plots <- function() {
  if (is.null(plots$device)) return(invisible())
  if (is_our_device()) note_page()
  files <- page_files()
  if (plots$device %in% grDevices::dev.list()) files <- files[-length(files)]
  for (file in files) {
    data <- list(`image/png` = readBin(file, "raw", file.size(file)), `text/plain` = "<plot>")
    unlink(file)
    plots$count <- plots$count + 1
    show_output(list(output_type = "display_data", data = data, metadata = NO_FIELDS))
  }
}

end_plots <- function() {
  if (is_our_device()) note_page()
  grDevices::graphics.off()
  show_finished_plots()
  plots$device <- NULL
  plots$is_shown <- FALSE
  hold(lapply(seq_len(plots$count), function(at) as.list(plots$pages[at][[1]])), FIGURES)
}
