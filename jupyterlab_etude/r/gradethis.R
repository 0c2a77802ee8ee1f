# The engine's helpers as gradethis and tblcheck spell them, for checks that run without those.

OTHER_NAMES <- c(
  grade_this_table = "grade_table", grade_this_vector = "grade_vector",
  tbl_grade = "check_table", tbl_grade_table = "check_table",
  vec_grade = "check_vector", vec_grade_vector = "check_vector"
)

# What `.solution_all` stands for: whichever solution agrees.
ANY_SOLUTION <- new.env()

add_gradethis_names <- function(helpers, scope, code) {
  check <- list2env(list(code = code, is_glued = FALSE, is_listing = FALSE))
  list2env(c(verdict_helpers(scope, check), listing_helpers(scope, check)), helpers)
  list2env(structure(scope[OTHER_NAMES], names = names(OTHER_NAMES)), helpers)
  helpers$.solution_all <- ANY_SOLUTION
  helpers$grade_this <- function(expr, ...) {
    check$is_glued <- TRUE
    eval(substitute(expr), parent.frame())
    if (scope$submission$stage == "check") scope$fail()
  }
  add_fields(helpers, scope$submission, c(
    .result = "result", .user = "result", .last_value = "result", .user_code = "code",
    .envir_result = "env", .envir_prep = "env_prep", .error = "error", .label = "label",
    .stage = "stage", .engine = "engine"
  ))
  add_fields(helpers, scope$reference, c(
    .solution = "result", .solution_code = "code", .envir_solution = "env"
  ))
}

add_fields <- function(helpers, proxy, keys) {
  lapply(
    names(keys), function(name) makeActiveBinding(name, function() proxy[[keys[[name]]]], helpers)
  )
}

# A test may be a formula about `.result`.
as_test <- function(test) {
  if (!inherits(test, "formula")) return(test)
  function(.result) {
    eval(test[[length(test)]], list(.result = .result, . = .result), environment(test))
  }
}

verdict_helpers <- function(scope, check) {
  worded <- function(message, place) {
    if (check$is_glued) unglue(message, check$code, place) else message
  }
  outright <- function(helper) {
    function(message = NULL, ...) helper(message = worded(message, parent.frame()), ...)
  }
  when <- function(helper, correct) {
    function(cond, message = NULL, ..., test = cond) {
      message <- worded(message, parent.frame())
      if (check$is_listing) {
        return(scope$condition(test = as_test(test), message = message, correct = correct, ...))
      }
      helper(test = as_test(test), message = message, ...)
    }
  }
  comparing <- function(helper) {
    function(y = ANY_SOLUTION, message = NULL, x, ..., value = y) {
      message <- worded(message, parent.frame())
      force(value)
      if (!missing(x)) {
        result <- held(RESULT)
        on.exit(hold(result, RESULT))
        hold(x, RESULT)
      }
      if (identical(value, ANY_SOLUTION)) {
        helper(message = message, ...)
      } else {
        helper(value = value, message = message, ...)
      }
    }
  }
  c(
    lapply(scope[c("pass", "fail")], outright),
    lapply(scope[c("pass_if_equal", "fail_if_equal", "fail_if_not_equal")], comparing),
    pass_if = when(scope$pass_if, TRUE),
    fail_if = when(scope$fail_if, FALSE),
    graded = function(correct = NULL, message = NULL, ...) {
      scope$graded(
        correct = if (length(correct) && !anyNA(correct)) correct, message = message, ...
      )
    },
    fail_if_error = function(expr, message = NULL, ..., fn = expr) {
      value <- NULL
      scope$fail_if_error(message = message, ..., fn = function() {
        value <<- if (is.function(fn)) fn() else fn
        NULL
      })
      invisible(value)
    }
  )
}

# Among the arguments of these, `pass_if` and `fail_if` make conditions.
listing_helpers <- function(scope, check) {
  listing <- function(helper) {
    function(...) {
      check$is_listing <- check$is_glued <- TRUE
      given <- list(...)
      check$is_listing <- FALSE
      is_condition <- if (is.null(names(given))) TRUE else names(given) %in% c("", "conditions")
      conditions <- unname(as.list(unlist(given[is_condition])))
      do.call(helper, c(list(conditions), given[!is_condition]))
    }
  }
  c(
    lapply(scope[c("grade_result", "grade_result_strict")], listing),
    condition = function(test, ...) scope$condition(as_test(test), ...)
  )
}
