"""Dates, times and durations, in a text that is the same whichever library holds them."""

import sys
from datetime import date, datetime, time, timedelta, timezone, tzinfo
from typing import Any

from .packed import Node
from .walk import Describers, Walk

BILLION = 10**9


def _datetime_node(value: datetime, walk: Walk) -> Node:
    node: Node = {"kind": "date", "type": type(value).__name__, "family": "datetime"}
    offset = value.utcoffset()
    plain = datetime.combine(datetime.date(value), datetime.time(value)) - (offset or timedelta())
    nanoseconds = plain.microsecond * 1000 + getattr(value, "nanosecond", 0)
    text = plain.isoformat(timespec="seconds") + fraction_text(nanoseconds)
    if offset is None:
        return {**node, "text": text}
    zone = zone_name(value.tzinfo, offset)
    return {**node, "text": f"{text}Z", "zone": zone, "shown": value.isoformat(" ")}


def _date_node(value: date, walk: Walk) -> Node:
    return {"kind": "date", "type": "date", "text": date.isoformat(value)}


def _time_node(value: time, walk: Walk) -> Node:
    return {"kind": "date", "type": "time", "text": time.isoformat(value)}


def _timedelta_node(value: timedelta, walk: Walk) -> Node:
    microseconds = (value.days * 86400 + value.seconds) * 10**6 + value.microseconds
    nanoseconds = microseconds * 1000 + getattr(value, "nanoseconds", 0)
    return duration_node(type(value).__name__, nanoseconds)


def duration_node(type_name: str, nanoseconds: int) -> Node:
    seconds, rest = divmod(abs(nanoseconds), BILLION)
    text = f"{'-' if nanoseconds < 0 else ''}{seconds}{fraction_text(rest)}"
    return {"kind": "duration", "type": type_name, "family": "duration", "text": text}


def fraction_text(nanoseconds: int) -> str:
    return f".{nanoseconds:09}".rstrip("0") if nanoseconds else ""


def zone_name(zone: tzinfo | None, offset: timedelta | None = None) -> str:
    """The IANA name, or else the offset as "+02:00"."""
    if name := getattr(zone, "key", None) or getattr(zone, "zone", None):
        return str(name)
    if offset is None and zone is not None:
        offset = zone.utcoffset(None)
    minutes = round(offset.total_seconds() / 60) if offset else 0
    hours, rest = divmod(abs(minutes), 60)
    return f"{'-' if minutes < 0 else '+'}{hours:02}:{rest:02}" if minutes else "UTC"


def zone_named(name: str) -> tzinfo:
    if name == "UTC":
        return timezone.utc
    if name[0] in "+-":
        return datetime.strptime(name, "%z").tzinfo or timezone.utc
    from zoneinfo import ZoneInfo

    return ZoneInfo(name)


def revive_date(node: Node) -> object:
    text: str = node["text"]
    if node["type"] == "time":
        return time.fromisoformat(text)
    if node["type"] == "datetime64" and (numpy := sys.modules.get("numpy")):
        return numpy.datetime64(text)
    if "T" not in text:
        return date.fromisoformat(text)
    whole, _, fraction = text.removesuffix("Z").partition(".")
    moment: Any = datetime.fromisoformat(whole).replace(microsecond=int(f"{fraction:0<6.6}"))
    if node["type"] == "Timestamp" and (pandas := sys.modules.get("pandas")):
        moment = pandas.Timestamp(text.removesuffix("Z"))
    if text.endswith("Z"):
        return moment.replace(tzinfo=timezone.utc).astimezone(zone_named(node.get("zone", "UTC")))
    return moment


def revive_duration(node: Node) -> object:
    seconds, _, fraction = node["text"].partition(".")
    nanoseconds = int(f"{seconds}{fraction:0<9}")
    count, unit = (nanoseconds, "ns") if nanoseconds % 1000 else (nanoseconds // 1000, "us")
    if node["type"] == "Timedelta" and (pandas := sys.modules.get("pandas")):
        return pandas.Timedelta(count, unit)
    if node["type"] == "timedelta64" and (numpy := sys.modules.get("numpy")):
        return numpy.timedelta64(count, unit)
    return timedelta(microseconds=nanoseconds // 1000)


DESCRIBERS: Describers = {
    "datetime.datetime": _datetime_node,
    "datetime.date": _date_node,
    "datetime.time": _time_node,
    "datetime.timedelta": _timedelta_node,
}
