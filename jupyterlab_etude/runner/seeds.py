"""One seed for `random` and NumPy, so that an answer and a solution draw the same numbers."""

import importlib.util
import random
import sys
from importlib.machinery import ModuleSpec
from types import ModuleType
from typing import Any

NUMPY = "numpy.random"


class Seeds:
    def __init__(self) -> None:
        self._seed = 0
        self._entropy = random.Random()
        self._finding = False
        sys.meta_path.insert(0, self)

    def reseed(self, seed: int) -> None:
        self._seed = seed
        random.seed(seed)
        self._entropy.seed(seed)
        if NUMPY in sys.modules:
            self._seed_numpy(sys.modules[NUMPY])

    def position(self) -> object:
        """Differs after any draw."""
        numpy = sys.modules.get(NUMPY)
        state: Any = numpy.get_state(legacy=False)["state"] if numpy else {}
        parts = [part.tobytes() if hasattr(part, "tobytes") else part for part in state.values()]
        return random.getstate(), self._entropy.getstate(), parts

    def find_spec(self, name: str, path: object, target: object = None) -> ModuleSpec | None:
        """Seeds NumPy as it is imported; importing it for every lesson would cost too much."""
        if name != NUMPY or self._finding:
            return None
        self._finding = True
        try:
            spec = importlib.util.find_spec(name)
        finally:
            self._finding = False
        loader: Any = spec and spec.loader
        if loader:
            load = loader.exec_module

            def load_and_seed(module: ModuleType) -> None:
                load(module)
                self._seed_numpy(module)

            loader.exec_module = load_and_seed
        return spec

    def _seed_numpy(self, module: ModuleType) -> None:
        module.seed(self._seed % 2**32)
        # Where `default_rng()` gets its entropy.
        module.bit_generator.randbits = self._entropy.getrandbits
