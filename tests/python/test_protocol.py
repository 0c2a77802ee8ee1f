import sys
from pathlib import Path

import pytest
import zmq
from jupyter_client.session import Session
from kernel_driver import TIMEOUT, Kernel, started_kernel


def test_forged_replayed_and_broken_messages_are_dropped(kernel: Kernel) -> None:
    kernel.run("let runs = 0")

    def frames(session: Session, code: str) -> list[bytes]:
        return session.serialize(session.msg("execute_request", {"code": code}))

    genuine = frames(kernel.client.session, "runs += 1")
    forged = frames(Session(key=b"another key"), "runs += 10")
    unsigned = frames(Session(key=b""), "runs += 100")
    with kernel.manager.connect_shell() as socket:
        for message in (forged, unsigned, [b"noise"], genuine, genuine):
            socket.send_multipart(message)
        socket.send_multipart(frames(kernel.client.session, "0"))
        for _ in range(2):
            assert socket.poll(TIMEOUT * 1000)
            socket.recv_multipart()
    assert kernel.run("runs").value == "1"


@pytest.mark.parametrize("kind", ["execute_request", "complete_request", "debug_request"])
def test_a_bad_request_gets_an_error(kernel: Kernel, kind: str) -> None:
    message = kernel.client.session.msg(kind, {"code": 5})
    kernel.client.shell_channel.send(message)
    assert kernel.finish(message["msg_id"]).reply["status"] == "error"


@pytest.mark.parametrize(("stop", "status"), [(True, "aborted"), (False, "ok")])
def test_stop_on_error(kernel: Kernel, stop: bool, status: str) -> None:
    failing = kernel.send("throw input()", stop_on_error=stop)
    queued = kernel.send("1")
    kernel.prompt()
    kernel.client.input("")
    assert kernel.finish(failing).reply["status"] == "error"
    assert kernel.finish(queued).reply["status"] == status
    assert kernel.run("2").value == "2"


def test_a_silent_cell_shows_nothing_and_is_not_counted(kernel: Kernel) -> None:
    count = kernel.run("").reply["execution_count"]
    run = kernel.run(
        "const quiet = 3; console.log(1)", silent=True, user_expressions={"q": "quiet"}
    )
    assert {message["msg_type"] for message in run.messages} == {"status"}
    assert run.reply["execution_count"] == count
    assert run.reply["user_expressions"]["q"]["data"] == {"text/plain": "3"}


def test_the_heart_beats_during_a_busy_loop(kernel: Kernel) -> None:
    request = kernel.send("console.log('started'); for (;;);")
    kernel.wait_for_text(request, "started")
    with kernel.manager.connect_hb() as socket:
        socket.send(b"ping")
        assert socket.poll(TIMEOUT * 1000)
        assert socket.recv() == b"ping"
    kernel.manager.interrupt_kernel()
    assert kernel.finish(request).reply["ename"] == "Interrupted"


def test_a_lesson_request_is_not_run_as_code(kernel: Kernel) -> None:
    run = kernel.run("console.log('ran')", {"etude": {"protocol": -1}})
    [reply] = run.reply["payload"]
    assert (run.reply["status"], run.printed(), reply["source"]) == ("ok", "", "etude")
    assert reply["refusal"]


def test_a_cell_with_options_is_plain(kernel: Kernel) -> None:
    assert kernel.run("1", {"etude": {"timelimit": 5}}).value == "1"


@pytest.mark.skipif(not zmq.has("curve"), reason="this pyzmq cannot encrypt")
def test_an_encrypted_kernel_answers_only_over_curve(tmp_path: Path) -> None:
    with started_kernel(tmp_path, transport_encryption="required") as kernel:
        assert kernel.run("1 + 1").value == "2"
        with zmq.Context() as context, context.socket(zmq.REQ) as plain:
            plain.linger = 0
            plain.connect(f"tcp://{kernel.manager.ip}:{kernel.manager.hb_port}")
            plain.send(b"ping")
            assert not plain.poll(500)


@pytest.mark.skipif(sys.platform == "win32", reason="needs Unix sockets")
def test_the_ipc_transport(tmp_path: Path) -> None:
    with started_kernel(tmp_path, transport="ipc", ip=str(tmp_path / "k")) as kernel:
        assert kernel.run("1 + 1").value == "2"
