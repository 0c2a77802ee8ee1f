"""Chooses one wheel of each package: the newest that all who need it accept."""

from collections import defaultdict
from collections.abc import Sequence

from packaging.requirements import Requirement
from packaging.specifiers import SpecifierSet
from packaging.utils import canonicalize_name

from .source import Source
from .target import Target
from .wheel import Wheel


class Unmet(Exception):
    """The message is a sentence for the author."""


class _Narrowed(Exception):
    """A wheel that was chosen turns out not to suit a later package."""


class Resolution:
    """Raises Unmet if the requirements cannot all be met."""

    def __init__(self, wanted: Sequence[Requirement], source: Source, target: Target) -> None:
        self._source, self._target = source, target
        self._ranges: dict[str, SpecifierSet] = defaultdict(SpecifierSet)
        while True:
            self.wheels: dict[str, Wheel] = {}
            self.depends: dict[str, set[str]] = defaultdict(set)
            self._extras: dict[str, set[str]] = defaultdict(set)
            try:
                for requirement in wanted:
                    self._add(requirement)
            except _Narrowed:
                continue
            return

    def _add(self, requirement: Requirement) -> str:
        name = canonicalize_name(requirement.name)
        self._ranges[name] &= requirement.specifier
        if name not in self.wheels:
            self.wheels[name] = self._choose(name)
        elif not self._ranges[name].contains(self.wheels[name].version, prereleases=True):
            raise _Narrowed
        elif requirement.extras <= self._extras[name]:
            return name
        self._extras[name] |= requirement.extras
        for needed in self.wheels[name].requirements:
            if self._target.needs(needed, self._extras[name]):
                self.depends[name].add(self._add(needed))
        return name

    def _choose(self, name: str) -> Wheel:
        target, wanted = self._target, self._ranges[name]
        wheels = self._source.wheels_of(name)
        if not wheels:
            raise Unmet(f'--packages has no wheel of "{name}".')
        fit = [one for one in wheels if one.locked_depends is not None or target.runs(one.filename)]
        if not fit:
            raise Unmet(
                f"{wheels[-1].filename} is built for another platform. "
                f"A site needs a wheel for py3-none-any or {target.platform}."
            )
        fit = [one for one in fit if target.satisfies(one.requires_python)]
        versions = set(wanted.filter(one.version for one in fit))
        for wheel in sorted(fit, key=lambda one: one.version, reverse=True):
            if wheel.version in versions and target.satisfies(wheel.metadata["Requires-Python"]):
                return wheel
        raise Unmet(f'--packages has no wheel of "{name}{wanted}" for Python {target.python}.')
