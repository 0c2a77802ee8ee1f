# The private pipe to the engine, in the frames of src/runners/r/codec.ts.

MAX_FRAME_BYTES <- 400 * 2^20
LONGEST_WAIT_SECONDS <- 30 * 86400

channel <- new.env()

# The address is a folder of named pipes, or else a port of this machine.
connect <- function(address) {
  channel$owner <- Sys.getpid()
  if (dir.exists(address)) {
    channel$input <- file(file.path(address, "in"), "rb", raw = TRUE)
    channel$output <- file(file.path(address, "out"), "wb", raw = TRUE)
    unlink(address, recursive = TRUE)
    return(invisible())
  }
  before <- options(socketOptions = "no-delay")
  channel$input <- channel$output <- socketConnection(
    "127.0.0.1", as.integer(address),
    blocking = TRUE, open = "r+b", timeout = LONGEST_WAIT_SECONDS
  )
  options(before)
  writeBin(charToRaw(Sys.getenv("ETUDE_PASSWORD")), channel$output)
  Sys.unsetenv("ETUDE_PASSWORD")
}

# False in a process that the learner's code forked.
channel_is_ours <- function() Sys.getpid() == channel$owner

lessons_connections <- function() {
  ours <- c(channel$input, channel$output, channel$stdout, channel$stderr)
  lapply(setdiff(getAllConnections(), c(0:2, ours)), getConnection)
}

send <- function(message) {
  if (!channel_is_ours()) die()
  bytes <- serialize(message, NULL, version = 2)
  if (length(bytes) > MAX_FRAME_BYTES) too_large()
  header <- writeBin(c(length(bytes), 0L), raw(), endian = "little")
  writeBin(c(header, bytes), channel$output)
  flush(channel$output)
}

receive <- function() {
  header <- readBin(channel$input, "integer", 2, endian = "little")
  if (length(header) < 2) die()
  unserialize(readBin(channel$input, "raw", header[[1]]))
}

# R's own way out would clear up what a fork shares with its parent.
die <- function() {
  tools::pskill(Sys.getpid(), tools::SIGKILL)
  # The first process of a sandbox cannot signal itself.
  real_quit("no", 0, FALSE)
}

real_quit <- quit
