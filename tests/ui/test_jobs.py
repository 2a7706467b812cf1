import gc
import sys
import threading
import time

import pytest

from gmdesk.core.cancellation import check_in
from gmdesk.core.messages import Refusal
from gmdesk.ui.state import pacing
from gmdesk.ui.state.jobs import Jobs


@pytest.fixture
def jobs(qapp):
    pacing.share_interpreter()
    jobs = Jobs()
    yield jobs
    jobs.close()
    gc.enable()


def endless(started):
    def work(progress):
        started.set()
        while True:
            progress(0.5)
            started.wait(0.001)

    return work


def test_work_runs_in_a_worker_and_reports_in_the_window(jobs, qtbot):
    seen = []
    jobs.submit(
        "a", lambda p: threading.get_ident(), lambda t: seen.extend([t, threading.get_ident()])
    )
    qtbot.waitUntil(lambda: bool(seen))
    assert seen[0] != seen[1] == threading.get_ident()


def test_work_waits_for_the_end_of_the_windows_turn(jobs, qtbot):
    started = threading.Event()
    jobs.submit("a", lambda progress: started.set(), id)
    assert not started.wait(0.05)
    qtbot.waitUntil(started.is_set)


def test_work_that_is_still_waiting_when_the_window_closes_never_starts(jobs, qtbot):
    seen = []
    jobs.submit("a", seen.append, seen.append)
    jobs.close()
    qtbot.wait(20)  # pytest-qt fails a test in whose event loop anything raises
    assert seen == []


def test_a_search_that_was_given_no_progress_is_stopped_too(jobs, qtbot):
    started, seen = threading.Event(), []
    jobs.submit("a", lambda _: endless(started)(lambda _: check_in()), seen.append)
    qtbot.waitUntil(started.is_set)
    jobs.submit("a", lambda _: "next", seen.append)
    qtbot.waitUntil(lambda: seen == ["next"])


def test_the_latest_request_wins(jobs, qtbot):
    seen, started = [], threading.Event()
    jobs.submit("a", endless(started), seen.append, seen.append)
    qtbot.waitUntil(started.is_set)
    for number in range(20):
        jobs.submit("a", lambda p, number=number: {number: "kept"}, seen.append)
    qtbot.waitUntil(lambda: not jobs.busy())
    assert seen == [{19: "kept"}]


def test_a_quick_job_does_not_wait_for_a_slow_one(jobs, qtbot):
    seen = []
    jobs.submit("batch", endless(threading.Event()), seen.append, slow=True)
    jobs.submit("fit", lambda p: "fitted", seen.append)
    qtbot.waitUntil(lambda: seen == ["fitted"])
    assert jobs.busy("batch")


def test_a_refusal_and_a_fault_become_messages(jobs, qtbot):
    def refuse(progress):
        raise Refusal("window.no-fit")

    told, crashes = [], []
    jobs.crashed.connect(crashes.append)
    jobs.submit("a", refuse, told.append, told.append)
    jobs.submit("b", lambda p: 1 / 0, told.append, told.append)
    qtbot.waitUntil(lambda: not jobs.busy())
    assert [message.code for message in told] == ["window.no-fit", "window.failed"]
    assert isinstance(crashes[0], ZeroDivisionError)


def test_the_status_bar_shows_progress_and_cancels(desk):
    told, status = [], desk.window.status
    desk.session.jobs.submit(
        "a", endless(threading.Event()), told.append, told.append, label="Busy"
    )
    desk.qtbot.waitUntil(lambda: status.progress.isVisible() and status.progress.value() == 50)
    assert status.doing.text() == "Busy"
    desk.click(status.cancel)
    assert [message.code for message in told] == ["window.cancelled"]
    assert not status.progress.isVisible() and status.currentMessage() == "Cancelled."


def test_closing_the_window_stops_a_running_job(desk):
    started, seen = threading.Event(), []
    desk.session.jobs.submit("a", endless(started), seen.append, seen.append, slow=True)
    desk.qtbot.waitUntil(started.is_set)
    assert desk.window.close()
    desk.qtbot.wait(20)
    assert not desk.session.jobs.busy() and seen == []


def test_garbage_is_collected_only_in_the_windows_thread(jobs, qtbot):
    threads, kept = set(), []

    def record(phase, info):
        threads.add(threading.get_ident())

    gc.callbacks.append(record)
    try:
        jobs.submit("a", lambda progress: [[] for _ in range(100_000)], kept.append)
        qtbot.waitUntil(lambda: bool(kept and threads))
    finally:
        gc.callbacks.remove(record)
    assert threads == {threading.get_ident()}


def test_the_switch_interval_is_a_whole_millisecond_as_windows_counts(jobs):
    assert round(sys.getswitchinterval() * 1e6) // 1000 >= 1


def test_a_worker_stands_still_while_the_window_is_busy(jobs, qtbot, monkeypatch):
    monkeypatch.setattr(pacing, "_PATIENCE", 30)
    steps = [0]

    def count(progress):
        while True:
            steps[0] += 1
            progress(0.5)

    def stands_still():
        before = steps[0]
        time.sleep(0.05)  # the window's thread is busy, but has given up the interpreter
        return steps[0] == before

    jobs.submit("count", count, id)
    qtbot.waitUntil(lambda: steps[0] > 0)
    assert any(stands_still() and stands_still() for _ in range(40))
    stopped = steps[0]
    qtbot.waitUntil(lambda: steps[0] > stopped)
    monkeypatch.undo()
    jobs.drop("count")
    qtbot.wait(20)


def test_a_window_that_waits_for_its_worker_does_not_hold_it_up(jobs, qtbot):
    started, ended = threading.Event(), threading.Event()

    def work(progress):
        started.set()
        for _ in range(20):
            time.sleep(0.011)
            progress(0.5)
        ended.set()

    jobs.submit("save", work, id)
    qtbot.waitUntil(started.is_set)
    assert ended.wait(4)  # a wait at each of the twenty reports would take longer
