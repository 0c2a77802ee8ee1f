# Objects and functions that live in the engine, or in another runner.

proxy_function <- function(node) {
  proxy <- node$proxy
  function(...) {
    arguments <- describe_arguments(list(...))
    invisible(revive(ask(list(type = "call", proxy = proxy, args = arguments))))
  }
}

# An environment, so that `ls`, `exists` and `get` work. Each field is fetched when first read.
proxy_object <- function(node) {
  object <- new.env(parent = emptyenv())
  lapply(node$keys, function(key) {
    fetched <- NULL
    makeActiveBinding(key, env = object, function(value) {
      if (!missing(value)) stop(node$type, "$", key, " cannot be changed.", call. = FALSE)
      if (is.null(fetched)) {
        fetched <<- list(revive(ask(list(type = "call", proxy = node$proxy, key = key))))
      }
      fetched[[1]]
    })
  })
  structure(object, class = "etude_proxy", etude_node = node[c("kind", "type", "proxy", "keys")])
}

# A misspelt field must not pass for NULL.
read_proxy <- function(x, name) {
  if (exists(name, x, inherits = FALSE)) return(get(name, x))
  stop(sprintf("object '%s$%s' not found", attr(x, "etude_node")$type, name), call. = FALSE)
}
