# Turns the `{code}` in a message of gradethis's into the engine's own placeholders.

# The engine reads these as it does variables, and so keeps them as text.
fillings <- new.env()

PHRASES <- c(
  random_praise = "{{praise}}", random_encouragement = "{{encouragement}}",
  code_feedback = "", maybe_code_feedback = "", pipe_warning = ""
)

unglue <- function(message, code, place) {
  if (!is.character(message) || length(message) != 1) return(message)
  gaps <- gregexpr("[{][{][^{}]*[}][}]|[{][^{}]+[}]", message)
  regmatches(message, gaps) <- lapply(regmatches(message, gaps), function(found) {
    vapply(found, placeholder_for, "", code, place)
  })
  message
}

placeholder_for <- function(gap, code, place) {
  # A message may hold the learner's text, which must not get to ask for the solution.
  is_authors <- grepl(gap, gsub("\\\\([\"'])", "\\1", code), fixed = TRUE)
  if (startsWith(gap, "{{") || !is_authors) return(gap)
  phrase <- PHRASES[sub("^[{] *(gradethis::)?(\\w+)[(][)] *[}]$", "\\2", gap)]
  if (!is.na(phrase)) return(unname(phrase))
  name <- paste0("etude_filling_", length(fillings) + 1)
  force(place)
  # Only if the message is shown. The verdict stands, whatever becomes of its wording.
  text <- function() {
    tryCatch(paste(eval(str2lang(gap), place), collapse = ", "), error = function(error) gap)
  }
  delayedAssign(name, text(), assign.env = fillings)
  paste0("{{", name, "}}")
}
