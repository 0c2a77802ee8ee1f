"""For checks that `etude import` wrote: runs tests by the rules of nbgrader and Otter."""

import __future__

import contextlib
import doctest
import inspect
import io
import random
import shutil
import sys
import traceback
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import Any

from .runner.raised import is_learners

MAX_SHOWN_CHARACTERS = 300

# An attempt has a process to itself, so these last from its first check to its last.
_shared: dict[str, object] = {}
_passes: list[bool] = []
_seeders: list[Callable[[], None]] = []


@contextlib.contextmanager
def test_cell() -> Iterator[None]:
    """Fails on any error, or any text on standard error. Later checks see its names."""
    with _judged(), _sharing(), contextlib.redirect_stderr(io.StringIO()) as warned:
        yield
        if text := warned.getvalue():
            raise AssertionError(f"A warning fails this test, and there was one: {_short(text)}")


@contextlib.contextmanager
def earlier_cell() -> Iterator[None]:
    """Code that ran before the test. As in a notebook, an error ends only this cell."""
    with _sharing(), contextlib.suppress(Exception):
        yield


def run_doctest(text: str, failure: str | None = None) -> None:
    """Fails unless each `>>>` line shows what stands below it."""
    test = doctest.DocTestParser().get_doctest(text, _namespace(), "test", None, None)
    runner = _Runner(verbose=False)
    with _judged(failure):
        test.globs.update(_namespace())
        runner.run(test, compileflags=__future__.annotations.compiler_flag, clear_globs=False)
        if runner.first_error:
            raise runner.first_error


def run_test(test: Callable[..., object], failure: str | None = None) -> None:
    """Calls a function with the variables that its parameters name; `env` is all of them."""
    with _judged(failure):
        variables = _namespace()
        names = inspect.signature(test).parameters
        test(**{name: variables if name == "env" else variables.get(name) for name in names})


def all_passed(count: int) -> bool:
    """Whether the `count` tests before this check passed."""
    return len(_passes) >= count and all(_passes[len(_passes) - count :])


def partial_credit(value: object, out_of: float) -> float:
    """The share that a test's last value earns: all, unless it shows as a number from 0 up."""
    try:
        points = float(repr(value))
    except ValueError:
        return 1
    if points > out_of > 0:
        raise ValueError(f"The test gave {points:g} points, but is worth only {out_of:g}.")
    return points / out_of if points >= 0 and out_of > 0 else 1


def use_files(*paths: str) -> None:
    """Copies files from beside the notebook into the attempt's own folder."""
    for path in map(Path, paths):
        if path.exists():
            continue
        # The notebook's folder is where its modules are imported from.
        found = next((one for folder in sys.path if (one := folder / path).is_file()), None)
        if found is None:
            raise FileNotFoundError(f"There is no file {path} beside the notebook.")
        path.parent.mkdir(parents=True, exist_ok=True)
        shutil.copyfile(found, path)


def seed_every_cell(seed: int, variable: str | None = None) -> None:
    """Before each cell, sets the variable or, without one, seeds `random` and NumPy."""

    def reseed() -> None:
        if variable:
            _namespace()[variable] = seed
            return
        random.seed(seed)
        if numpy_random := sys.modules.get("numpy.random"):
            numpy_random.seed(seed)

    events = _namespace()["get_ipython"]().events
    while _seeders:
        events.unregister("pre_execute", _seeders.pop())
    _seeders.append(reseed)
    events.register("pre_execute", reseed)


def _namespace() -> dict[str, Any]:
    return vars(sys.modules["__main__"])


@contextlib.contextmanager
def _sharing() -> Iterator[None]:
    """Etude takes a check's names back when it ends, so they are put aside for the next."""
    variables = _namespace()
    variables.update(_shared)
    before = dict(variables)
    try:
        yield
    finally:
        for name in before.keys() - variables.keys():
            _shared.pop(name, None)
        for name, value in variables.items():
            if name not in before or before[name] is not value:
                _shared[name] = value


@contextlib.contextmanager
def _judged(failure: str | None = None) -> Iterator[None]:
    """Makes a failed test of any error, which would otherwise count as a broken check."""
    if not _passes:
        for reseed in _seeders:
            reseed()
    _namespace().update(_shared)
    _passes.append(False)
    try:
        yield
    except (Exception, SystemExit) as error:
        frames = traceback.walk_tb(error.__traceback__)
        is_assertion = isinstance(error, AssertionError)
        is_answers = any(is_learners(frame.f_code.co_filename) for frame, _ in frames)
        # Etude explains these two better than we could.
        if not failure and not isinstance(error, SystemExit) and (is_assertion or is_answers):
            raise
        cause = (
            str(error)
            if is_assertion
            else f"The test stopped with {type(error).__name__}: {_short(str(error))}"
        )
        raise AssertionError(f"{failure or ''}\n{cause}".strip()) from None
    _passes[-1] = True


def _short(text: str) -> str:
    text = text.strip()
    return text if len(text) <= MAX_SHOWN_CHARACTERS else f"{text[:MAX_SHOWN_CHARACTERS]}…"


class _Runner(doctest.DocTestRunner):
    first_error: BaseException | None = None

    def report_failure(self, out: object, test: object, example: doctest.Example, got: str) -> None:
        code, wanted, shown = (
            _short(text) or "(nothing)" for text in (example.source, example.want, got)
        )
        message = f">>> {code}\nExpected: {wanted}\nGot:      {shown}"
        self.first_error = self.first_error or AssertionError(message)

    def report_unexpected_exception(
        self, out: object, test: object, example: doctest.Example, exc_info: Any
    ) -> None:
        error = exc_info[1]
        if isinstance(error, AssertionError) and not error.args:
            error = AssertionError(f"This does not hold: {_short(example.source)}")
        self.first_error = self.first_error or error
