# Serves the engine. The arguments are this file's folder, and the address of the channel.
local({
  arguments <- commandArgs(trailingOnly = TRUE)
  # Compiling the runner's own functions would take longer than running them ever does.
  compiler::enableJIT(0)
  # Below base, so that no variable of a learner's can hide a function from the runner.
  runner <- new.env(parent = baseenv())
  for (name in setdiff(list.files(arguments[[1]], "[.]R$"), "main.R")) {
    sys.source(file.path(arguments[[1]], name), runner, keep.source = FALSE)
  }
  runner$connect(arguments[[2]])
  runner$prepare_console()
  runner$prepare_plots()
  repeat runner$serve_one()
})
