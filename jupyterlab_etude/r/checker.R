# Calls a checker as learnr does, from the one object that the engine hands to a checker.

# A function of that object, or NULL. The answer has not run yet.
find_checker <- function(name) {
  checker <- if (nzchar(name)) named_checker(name) else ambient_checker()
  if (!is.function(checker)) return(NULL)
  prepared <- variables()
  # gradethis has nothing to say without check code, and learnr would not ask.
  needs_code <- !nzchar(name) || is_gradethis(checker)
  function(context) {
    if (needs_code && is.null(context$check_code)) return(NULL)
    feedback_from(call_checker(checker, context, copy_of_setup(prepared)))
  }
}

is_gradethis <- function(checker) identical(environmentName(environment(checker)), "gradethis")

# Loading gradethis sets this, and so does learnr's `tutorial_options`.
ambient_checker <- function() {
  if (isNamespaceLoaded("knitr")) knitr::opts_chunk$get("exercise.checker")
}

named_checker <- function(name) {
  parts <- strsplit(name, ":::?")[[1]]
  if (length(parts) != 2) return(get0(name, globalenv(), "function"))
  get0(parts[[2]], loadNamespace(parts[[1]]), "function", inherits = FALSE)
}

# It sees the attached packages, even those that a solution attaches in it, but not the answer.
copy_of_setup <- function(prepared) {
  above <- new.env(parent = parent.env(globalenv()))
  attaching <- function(attacher) {
    function(...) {
      on.exit(parent.env(above) <- parent.env(globalenv()))
      eval.parent(as.call(c(attacher, as.list(sys.call())[-1])))
    }
  }
  list2env(lapply(list(library = library, require = require), attaching), above)
  list2env(prepared, parent = above)
}

call_checker <- function(checker, context, envir_prep) {
  if (identical(environment(checker), globalenv())) environment(checker) <- envir_prep
  stage <- context$stage
  has_run <- stage != "code_check"
  # Each is worked out only if the checker uses it, so most need no solution in a learners' copy.
  arguments <- alist(
    label = context$label,
    user_code = context$code,
    solution_code = solution_code(context$reference),
    check_code = context$check_code,
    # Its grade_this_code() needs an environment even before the code has run.
    envir_result = if (has_run) globalenv() else if (is_gradethis(checker)) envir_prep,
    evaluate_result = if (has_run) evaluate_result(context),
    envir_prep = envir_prep,
    last_value = if (stage == "error_check") context$error else if (has_run) context$result,
    engine = "r",
    stage = stage
  )
  parameters <- names(formals(checker))
  if (!"..." %in% parameters) {
    # Checkers that are older than `stage` do without it.
    if (!"stage" %in% parameters) arguments$stage <- NULL
    lacking <- setdiff(names(arguments), parameters)
    if (length(lacking)) {
      stop("A checker needs `...`, or the arguments ", toString(lacking), ".", call. = FALSE)
    }
  }
  do.call("checker", arguments)
}

# gradethis reads alternatives under headings, and takes the last for `.solution`.
solution_code <- function(reference) {
  codes <- vapply(reference$all, function(one) one$code, "")
  if (length(codes) < 2) return(if (length(codes)) codes)
  paste(rev(sprintf("# solution %d ----\n%s", seq_along(codes), codes)), collapse = "\n\n")
}

# In the form of the evaluate package.
evaluate_result <- function(context) {
  if (inherits(context$error, "parse_error")) return(context$error)
  printed <- unlist(context$printed)
  parts <- list(
    structure(list(src = context$code), class = "source"),
    if (length(printed)) paste0(printed, "\n", collapse = "")
  )
  Filter(Negate(is.null), c(parts, running$conditions, list(context$error)))
}

feedback_from <- function(feedback) {
  if (!length(feedback)) return(NULL)
  if (!is.list(feedback) || !is.logical(feedback[["correct"]]) || is.null(feedback[["message"]])) {
    stop("A checker returns NULL, or a list with `message` and a logical `correct`.", call. = FALSE)
  }
  correct <- feedback[["correct"]]
  # This is how gradethis tells of a broken check.
  if (!length(correct) && is.list(feedback[["error"]])) {
    stop(feedback[["error"]]$message, call. = FALSE)
  }
  message <- paste(as.character(feedback[["message"]]), collapse = "\n")
  # A `$` in HTML is R's, and starts no maths.
  is_html <- inherits(feedback[["message"]], c("html", "shiny.tag", "shiny.tag.list"))
  list(
    correct = if (length(correct) && !anyNA(correct)) all(correct),
    message = if (is_html) trimws(gsub("$", "&#36;", message, fixed = TRUE)) else message,
    type = unname(feedback[["type"]][1]),
    location = unname(feedback[["location"]][1])
  )
}
