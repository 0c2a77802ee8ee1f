"""Has Hypothesis draw and shrink cases. The engine judges each, and remembers the smallest."""

import tempfile
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager, suppress
from importlib import import_module
from typing import Any


class _Differs(Exception):
    pass


class _Stopped(BaseException):
    """Not an Exception, which Hypothesis would go on to shrink."""


def search(
    strategies: Sequence[Any], test: Callable[[Sequence[object]], object], runs: int, seed: int
) -> None:
    # The lesson has imported it, or there would be no strategies.
    hypothesis = import_module("hypothesis")

    def agrees(values: tuple[object, ...]) -> None:
        step = test(values)
        if step == "stop":
            raise _Stopped
        if step == "differs":
            raise _Differs

    settings = hypothesis.settings(
        max_examples=runs,
        database=None,
        deadline=None,
        derandomize=False,
        phases=(hypothesis.Phase.generate, hypothesis.Phase.shrink),
        report_multiple_bugs=False,
        suppress_health_check=list(hypothesis.HealthCheck),
        verbosity=hypothesis.Verbosity.quiet,
    )
    with _passing_home(), suppress(_Differs, _Stopped):
        given = hypothesis.given(hypothesis.strategies.tuples(*strategies))
        hypothesis.seed(seed)(settings(given(agrees)))()


@contextmanager
def _passing_home() -> Iterator[None]:
    """Hypothesis writes caches even when it has no database."""
    configuration = import_module("hypothesis.configuration")
    with tempfile.TemporaryDirectory(dir=".") as folder:
        configuration.set_hypothesis_home_dir(folder)
        try:
            yield
        finally:
            configuration.set_hypothesis_home_dir(None)
