class Handles:
    """Numbers for the objects that the engine may ask about later."""

    def __init__(self) -> None:
        self._objects: dict[int, object] = {}
        # By identity, which `_objects` keeps from being used again.
        self._numbers: dict[int, int] = {}

    def of(self, obj: object) -> int:
        handle = self._numbers.setdefault(id(obj), len(self._numbers) + 1)
        self._objects[handle] = obj
        return handle

    def get(self, handle: int) -> object:
        return self._objects.get(handle)

    def set(self, handle: int, obj: object) -> None:
        self._objects[handle] = obj
