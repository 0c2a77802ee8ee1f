"""How the kernel carries the front end's requests to the engine."""

import json
import subprocess
from pathlib import Path

import pytest
from kernel_driver import Json, Kernel, survivors

CELLS = {"setup": "const base = 40", "exercise:add": "", "solution": "base + 2"}

READ_EXERCISE = """
const { outputFiles } = require('esbuild').buildSync({
  entryPoints: ['src/lesson/index.ts'], bundle: true, platform: 'node', write: false,
});
const lesson = {};
new Function('module', outputFiles[0].text)(lesson);
console.log(JSON.stringify(lesson.exports.readLesson(JSON.parse(process.argv[1])).exercises[0]));
"""


@pytest.fixture(scope="module")
def exercise() -> Json:
    cells = [
        {"id": f"c{index}", "cell_type": "code", "source": source, "metadata": {"tags": [tag]}}
        for index, (tag, source) in enumerate(CELLS.items())
    ]
    notebook = {"metadata": {"kernelspec": {"name": "tslang"}}, "cells": cells}
    command = ["node", "-e", READ_EXERCISE, json.dumps(notebook)]
    return json.loads(subprocess.check_output(command, cwd=Path(__file__).parents[2]))


def send(kernel: Kernel, exercise: Json, code: str, action: str = "submit") -> str:
    request = {"protocol": 1, "action": action, "exercise": exercise, "code": code}
    return kernel.send("", {"etude": request})


def test_outputs_and_input_travel_as_for_a_cell(kernel: Kernel, exercise: Json) -> None:
    request = send(kernel, exercise, "console.log('a'); base + Number(input('More?'))", "run")
    assert kernel.prompt()["prompt"] == "More?"
    kernel.client.input("2")
    run = kernel.finish(request)
    assert (run.printed(), run.value) == ("a\n", "42")
    assert run.of_type("execute_result")[0]["execution_count"] == run.reply["execution_count"]
    assert run.reply["payload"][0]["result"]["label"] == "add"


@pytest.mark.parametrize("stuck", ["for (;;);", "await new Promise(r => setTimeout(r, 1e6))"])
def test_an_interrupt_is_stop(kernel: Kernel, exercise: Json, stuck: str) -> None:
    kernel.run("const kept = 5")
    request = send(kernel, exercise, f"console.log('started'); {stuck}")
    kernel.wait_for_text(request, "started")
    kernel.manager.interrupt_kernel()
    assert kernel.finish(request).reply["payload"][0]["result"]["stopped"]
    assert kernel.run("kept").value == "5"


def test_plain_cells_cannot_harm_a_submit(own_kernel: Kernel, exercise: Json) -> None:
    own_kernel.run("const base = 0; Math.max = Math.min; setTimeout(() => { for (;;); }, 200)")
    run = own_kernel.finish(send(own_kernel, exercise, "base + 2"))
    assert run.reply["payload"][0]["result"]["status"] == "correct"


@pytest.mark.parametrize("ending", ["shutdown", "kill"])
def test_no_runner_outlives_the_kernel(own_kernel: Kernel, exercise: Json, ending: str) -> None:
    request = send(own_kernel, exercise, "console.log('started'); for (;;);")
    own_kernel.wait_for_text(request, "started")
    family = own_kernel.process.children(recursive=True)
    assert family
    getattr(own_kernel.client if ending == "shutdown" else own_kernel.process, ending)()
    assert survivors([own_kernel.process, *family]) == []
