import signal
import sys

import pytest
from kernel_driver import Kernel

SLEEP = "new Promise(wake => setTimeout(wake, 5))"
ENDLESS = {
    "loop": "for (;;) turns++",
    "loop that catches": "for (;;) try { for (;;) turns++ } catch {}",
    "loop after an await": f"await {SLEEP}; for (;;) turns++",
    "loop in a timer": "await new Promise(() => setTimeout(() => { for (;;) turns++ }))",
    "loop in an immediate": "await new Promise(() => setImmediate(() => { for (;;) turns++ }))",
    "microtasks": "for (;;) { await 0; turns++ }",
    "pending await": "await new Promise(() => {})",
    "sleeping loop": f"for (;;) try {{ await {SLEEP}; turns++ }} catch {{}}",
    "reading loop": "for (;;) { await require('node:fs/promises').readdir('.'); turns++ }",
    "sleeping function": f"async function f() {{ for (;;) {{ await {SLEEP}; turns++ }} }} f()",
    "promised timers": "import { setTimeout as nap } from 'node:timers/promises';"
    "(async () => { for (;;) { await nap(5); turns++ } })()",
    "flood": "for (;;) console.log(turns++)",
    "regular expression": "/(a+)+$/.test('a'.repeat(99) + '!')",
}


def start(kernel: Kernel, code: str) -> str:
    kernel.run("let turns = 0; const kept = 5")
    request = kernel.send(f"console.log('started'); {code}")
    kernel.wait_for_text(request, "started")
    return request


def assert_stopped(kernel: Kernel, request: str) -> None:
    assert kernel.finish(request).reply["ename"] == "Interrupted"
    wait = "await new Promise(wake => setTimeout(wake, 60))"
    after = kernel.run(f"const seen = turns; {wait}; console.log(kept); turns - seen")
    assert (after.value, after.printed()) == ("0", "5\n")


@pytest.mark.parametrize("code", ENDLESS.values(), ids=ENDLESS.keys())
def test_an_interrupt_stops_the_cell_and_keeps_variables(kernel: Kernel, code: str) -> None:
    request = start(kernel, code)
    kernel.manager.interrupt_kernel()
    assert_stopped(kernel, request)


@pytest.mark.skipif(sys.platform == "win32", reason="needs signals")
@pytest.mark.parametrize(
    "code",
    [
        ENDLESS["loop after an await"],
        ENDLESS["pending await"],
        "require('node:child_process').spawnSync('sleep', ['600']); for (;;);",
    ],
)
def test_sigint_does_the_same(kernel: Kernel, code: str) -> None:
    request = start(kernel, code)
    kernel.manager.signal_kernel(signal.SIGINT)
    assert_stopped(kernel, request)


def test_a_pending_input_is_interrupted(kernel: Kernel) -> None:
    request = start(kernel, "for (;;) try { input('old') } catch {}")
    kernel.prompt()
    kernel.manager.interrupt_kernel()
    assert_stopped(kernel, request)
    request = kernel.send("input('new')")
    assert kernel.prompt()["prompt"] == "new"
    kernel.client.input("line")
    assert kernel.finish(request).value == "'line'"


def test_a_loop_left_behind_by_an_earlier_cell_is_stopped(kernel: Kernel) -> None:
    loop = "() => { console.log('looping'); for (;;) turns++ }"
    earlier = start(kernel, f"void setTimeout({loop}, 50)")
    kernel.wait_for_text(earlier, "looping")
    request = kernel.send("await new Promise(() => {})")
    kernel.wait_for(request, lambda content: "code" in content)
    kernel.manager.interrupt_kernel()
    assert_stopped(kernel, request)


def test_an_interrupt_leaves_other_cells_timers(kernel: Kernel) -> None:
    kernel.run("let tick = (_: unknown) => {}; const ticker = setInterval(() => tick(7), 5)")
    request = start(kernel, ENDLESS["loop"])
    kernel.manager.interrupt_kernel()
    assert_stopped(kernel, request)
    assert kernel.run("await new Promise(r => (tick = r))").value == "7"
    kernel.run("clearInterval(ticker)")


def test_the_event_loop_rests_after_an_interrupt(kernel: Kernel) -> None:
    batch = "setImmediate(() => { for (;;); }); setImmediate(() => {})"
    request = start(kernel, f"await new Promise(() => {{ {batch} }})")
    kernel.manager.interrupt_kernel()
    assert_stopped(kernel, request)
    assert kernel.run("process.getActiveResourcesInfo().includes('Immediate')").value == "false"
