"""Python values to and from the neutral form that `src/graders/values/model.ts` defines."""

from .describe import describe
from .handles import Handles
from .packed import BUFFER_FIELDS, MAX_SLOTS, Keywords, Packed, ValueTooLarge
from .revive import revive
from .stand_ins import Link

__all__ = [
    "BUFFER_FIELDS",
    "MAX_SLOTS",
    "Handles",
    "Keywords",
    "Link",
    "Packed",
    "ValueTooLarge",
    "describe",
    "revive",
]
