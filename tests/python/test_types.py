"""Diagnostics, completion and inspection."""

import pytest
from kernel_driver import Json, Kernel


def type_errors(kernel: Kernel, *cells: str) -> str:
    return "".join(kernel.run(cell).printed("stderr") for cell in cells)


def test_a_type_error_across_cells_is_reported_and_the_cell_runs(kernel: Kernel) -> None:
    kernel.run("interface Point { x: number }\nconst norm = (p: Point) => p.x")
    run = kernel.run("\nnorm({ x: 'far' })")
    assert run.value == "'far'"
    assert run.printed("stderr") == (
        "Type error at line 2: Type 'string' is not assignable to type 'number'.\n"
        "    norm({ x: 'far' })\n"
        "           ^\n"
    )


@pytest.mark.parametrize(
    "cells",
    [
        ["const v = 1", "const v = 'a'", "v.toUpperCase()"],
        ["let n = 1", "n += 1", "n.toFixed()"],
        ["const name = 'a', process = 1", "name.length + process"],
        ["class Stack<T> { all: T[] = [] }", "const s: Stack<number> = new Stack()", "s.all[0]"],
        ["export const e = 1; export type E = 1", "const f: E = e"],
        ["import * as path from 'node:path'", "path.join('a')"],
        ["const xs = []; let later; function id(x) { return x }", "xs.push(id(1)); later = 2"],
        ["const b = 1\n{ a: 1, b }"],
        ["await Promise.resolve(typeof fetch); new URL('file:///a').pathname"],
        ["// @ts-nocheck\nconst wrong: number = 'a'"],
    ],
)
def test_sound_cells_get_no_report(kernel: Kernel, cells: list[str]) -> None:
    assert type_errors(kernel, *cells) == ""


@pytest.mark.parametrize(
    ("cells", "message"),
    [
        (["let count = 1", "count = 'a'"], "'string' is not assignable to type 'number'"),
        (["const fixed = 1", "fixed = 2"], "because it is a constant"),
        (["const unset = JSON.parse('')", "unset"], "Cannot find name 'unset'"),
        (["import { sep } from 'node:path'", "sep.nope"], "'nope' does not exist"),
        (["import { twice } from './typed.ts'", "twice('a')"], "Argument of type 'string'"),
    ],
)
def test_mistakes_are_reported(kernel: Kernel, cells: list[str], message: str) -> None:
    kernel.write({"typed.ts": "export const twice = (n: number) => 2 * n"})
    assert message in type_errors(kernel, *cells)


def ask(kernel: Kernel, method: str, marked: str) -> Json:
    request = getattr(kernel.client, method)(marked.replace("|", ""), marked.index("|"))
    return kernel.reply_to(request)


@pytest.mark.parametrize(
    ("marked", "completed"),
    [
        ("plan|", "planet"),
        ("'😀😀'; planet.mo| + 1", "'😀😀'; planet.moons + 1"),
        ("planet.moons.toFi|", "planet.moons.toFixed"),
        ("planet['far-|']", "planet['far-away']"),
        ("display.veg|", "display.vegaLite"),
        ("import { readFileS| } from 'node:fs'", "import { readFileSync } from 'node:fs'"),
    ],
)
def test_completion(kernel: Kernel, marked: str, completed: str) -> None:
    kernel.run("const planet = { moons: 2, 'far-away': true }")
    reply, code = ask(kernel, "complete", marked), marked.replace("|", "")
    [match] = reply["matches"]
    assert code[: reply["cursor_start"]] + match + code[reply["cursor_end"] :] == completed


@pytest.mark.parametrize("marked", ["ar|ea", "area|", "area(|", "area(2|)"])
def test_inspection(kernel: Kernel, marked: str) -> None:
    kernel.run("/** Of a square. */\nfunction area(side: number) { return side ** 2 }")
    text = ask(kernel, "inspect", marked)["data"]["text/plain"]
    assert text.removeprefix("function ") == "area(side: number): number\n\nOf a square."


def test_an_unknown_name_is_not_found(kernel: Kernel) -> None:
    assert ask(kernel, "inspect", "unheard|")["found"] is False
