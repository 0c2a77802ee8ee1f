"""The process in which Python exercises run. It runs code and describes values; no more."""
