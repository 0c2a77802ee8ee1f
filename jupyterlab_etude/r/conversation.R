# Serves the engine's commands, and asks it questions.

conversation <- list2env(list(calls = 0, early = list()))

serve_one <- function() {
  message <- receive()
  if (message$type == "answer") {
    conversation$early[[as.character(message$call)]] <- message
    return(invisible())
  }
  reply <- list(type = "reply", id = message$id)
  outcome <- perform(message)
  tryCatch(
    send(c(reply, outcome)),
    etude_too_large = function(error) send(c(reply, list(error = describe_error(error))))
  )
  if (isTRUE(outcome[["frozen"]])) serve_forks()
}

perform <- function(command) {
  # A restart, which no `try` in a check can catch.
  withRestarts(
    watching(function() COMMANDS[[command$op]](command), command$op == "run"),
    etude_stop = function() list()
  )
}

# Returns the packed answer. To find it, the engine may send commands meanwhile.
ask <- function(question) {
  call <- conversation$calls <- conversation$calls + 1
  key <- as.character(call)
  send(c(question, list(call = call)))
  while (is.null(answer <- conversation$early[[key]])) serve_one()
  conversation$early[[key]] <- NULL
  if (isTRUE(answer$stop)) invokeRestart("etude_stop")
  if (!is.null(answer$raise)) {
    stop(errorCondition(answer$raise$message, class = paste0("etude_", answer$raise$name)))
  }
  answer$value
}
