"""The inside of the grading sandbox (src/runners/sandbox). Linux only."""
