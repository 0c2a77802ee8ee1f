from collections.abc import Iterator
from pathlib import Path

import pytest
from kernel_driver import Kernel, started_kernel


@pytest.fixture(scope="module")
def kernel(tmp_path_factory: pytest.TempPathFactory) -> Iterator[Kernel]:
    """Shared by the tests of one file."""
    with started_kernel(tmp_path_factory.mktemp("leçon 1 #")) as started:
        yield started


@pytest.fixture
def own_kernel(tmp_path: Path) -> Iterator[Kernel]:
    with started_kernel(tmp_path) as started:
        yield started
