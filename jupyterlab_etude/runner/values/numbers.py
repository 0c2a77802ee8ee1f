"""Numbers that JSON cannot carry as they are. Their `text` is one that JavaScript reads."""

import math
from collections.abc import Callable
from decimal import Decimal
from fractions import Fraction

from .packed import Node, ValueTooLarge
from .walk import Describers, Walk

# Writing out digits takes quadratic time.
MAX_INTEGER_BITS = 1_000_000


def integer_node(value: int, walk: Walk) -> Node:
    if int.bit_length(value) > MAX_INTEGER_BITS:
        raise ValueTooLarge
    walk.spend_bytes(int.bit_length(value))
    # Decimal is free of the interpreter's limit on digits.
    return _node("int", str(Decimal(value)), integer=True)


def float_node(value: float, walk: Walk) -> Node:
    return _node("float", _text(value))


def complex_node(value: complex, walk: Walk) -> Node:
    shown = complex.__repr__(value)
    return {**_node("complex", _text(value.real)), "imaginary": _text(value.imag), "shown": shown}


def _decimal_node(value: Decimal, walk: Walk) -> Node:
    text = "NaN" if value.is_nan() else Decimal.__str__(value)
    return {**_node("Decimal", text), "shown": f'Decimal("{text}")'}


def _fraction_node(value: Fraction, walk: Walk) -> Node:
    ratio = [integer_node(part, walk)["text"] for part in value.as_integer_ratio()]
    whole = value.denominator == 1
    text = ratio[0] if whole else str(Decimal(ratio[0]) / Decimal(ratio[1]))
    shown = f"Fraction({ratio[0]}, {ratio[1]})"
    return {**_node("Fraction", text, integer=whole), "ratio": ratio, "shown": shown}


def _node(type_name: str, text: str, integer: bool = False) -> Node:
    return {"kind": "number", "type": type_name, "text": text, "integer": integer}


def _text(value: float) -> str:
    if math.isfinite(value):
        return float.__repr__(value)
    return "NaN" if math.isnan(value) else "Infinity" if value > 0 else "-Infinity"


def _integer(text: str) -> int:
    return int(Decimal(text))


def revive_number(node: Node) -> object:
    if "imaginary" in node:
        return complex(float(node["text"]), float(node["imaginary"]))
    if "ratio" in node:
        return Fraction(*map(_integer, node["ratio"]))
    read: Callable[[str], object] = _integer if node["integer"] else float
    return Decimal(node["text"]) if node["type"] == "Decimal" else read(node["text"])


DESCRIBERS: Describers = {
    "builtins.int": integer_node,
    "builtins.float": float_node,
    "builtins.complex": complex_node,
    "decimal.Decimal": _decimal_node,
    "fractions.Fraction": _fraction_node,
}
