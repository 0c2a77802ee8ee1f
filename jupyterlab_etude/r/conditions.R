# Shows messages and warnings, and describes errors.

MAX_FRAMES <- 100
NOT_FOUND <- "^(?:object '(.+)' not found|could not find function \"(.+)\")$"

too_large <- function() stop(errorCondition("The value is too large.", class = "etude_too_large"))

# The outcome of the work, or that of its error.
watching <- function(work, is_run) {
  outer <- running$statement
  on.exit(running$statement <- outer)
  running$statement <- NULL
  depth <- sys.nframe()
  scene <- NULL
  tryCatch(
    withCallingHandlers(
      work(),
      message = show_message,
      warning = show_warning,
      error = function(error) scene <<- scene_below(depth)
    ),
    error = function(error) {
      if (identical(error$call, OUR_EVAL)) error$call <- NULL
      if (is_run) hold(error, ERROR)
      list(error = describe_error(error, scene))
    }
  )
}

show_message <- function(condition) {
  show_condition(condition, paste(conditionMessage(condition), collapse = ""), "muffleMessage")
}

show_warning <- function(condition) {
  level <- getOption("warn", 0)
  if (level >= 0 && level < 2) {
    show_condition(condition, paste0(headline("Warning", condition), "\n"), "muffleWarning")
  }
}

show_condition <- function(condition, text, restart) {
  is_diverted <- sink.number(type = "message") != 2
  if (is_diverted || !channel_is_ours() || is.null(findRestart(restart))) return(invisible())
  running$conditions[[length(running$conditions) + 1]] <- condition
  show_output(list(output_type = "stream", name = "stderr", text = text))
  invokeRestart(restart)
}

message_of <- function(condition) paste(conditionMessage(condition), collapse = "\n")

headline <- function(kind, condition, call = conditionCall(condition)) {
  is_known <- is.call(call) && !identical(call, OUR_EVAL)
  where <- if (is_known) paste0(" in ", deparse(call, nlines = 1), " ")
  paste0(kind, where, ": ", message_of(condition))
}

# Where the error is, taken while its calls are still on the stack.
scene_below <- function(depth) {
  calls <- sys.calls()
  numbers <- seq(max(depth, length(calls) - MAX_FRAMES) + 1, length(calls))
  places <- list()
  is_assertion <- FALSE
  for (number in numbers) {
    callee <- sys.function(number)
    # Statements have places only between braces.
    has_braces <- is.call(body(callee)) && identical(body(callee)[[1]], quote(`{`))
    places <- c(
      list(if (!has_braces) attr(callee, "srcref"), attr(calls[[number]], "srcref")), places
    )
    if (identical(callee, stop) && identical(sys.function(number - 1), stopifnot)) {
      is_assertion <- TRUE
    }
  }
  list(places = places, is_assertion = is_assertion)
}

frame_at <- function(place) {
  filename <- attr(place, "srcfile")$filename
  if (isTRUE(filename %in% names(running$files))) list(filename = filename, line = place[[1]])
}

# A call with an argument too many fails before its function is on the stack.
refusing_callee <- function(error) {
  call <- conditionCall(error)
  if (is.call(call) && is.name(call[[1]]) && startsWith(message_of(error), "unused argument")) {
    attr(get0(as.character(call[[1]]), globalenv(), "function"), "srcref")
  }
}

describe_error <- function(error, scene = NULL) {
  places <- c(scene$places, list(running$statement, refusing_callee(error)))
  frames <- unique(Filter(Negate(is.null), lapply(places, frame_at)))
  message <- message_of(error)
  missing <- regmatches(message, regexec(NOT_FOUND, message, perl = TRUE))[[1]][-1]
  kind <- if (inherits(error, "etude_too_large")) {
    "too-large"
  } else if (isTRUE(scene$is_assertion) || inherits(error, "expectation_failure")) {
    "assertion"
  } else if (length(missing)) {
    "undefined-name"
  }
  list(
    name = "Error", message = message, frames = frames, kind = kind,
    undefinedName = if (length(missing)) paste(missing, collapse = ""),
    output = list(
      output_type = "error", ename = "Error", evalue = message,
      traceback = traceback_of(error, frames)
    )
  )
}

traceback_of <- function(error, frames) {
  is_secret <- any(vapply(frames, function(frame) running$files[[frame$filename]]$secret, TRUE))
  places <- lapply(frames, function(frame) sprintf("  at %s, line %d", frame$filename, frame$line))
  c(list(headline("Error", error, if (!is_secret) conditionCall(error))), places)
}
