from queue import Queue
from threading import Event

import pytest

from timberbook.engine import progress
from timberbook_widgets.live.layout import is_visible
from timberbook_widgets.live.runner import Runner


@pytest.fixture
def halfway():
    """A runner that has reported half of a run, and waits to go on."""
    runner, outcomes, reported, go_on = Runner(), Queue(), Event(), Event()

    def work():
        runner._reported = 0
        progress(0.5)
        reported.set()
        go_on.wait(60)
        progress(0.9)
        return "first"

    runner.start(work, outcomes.put)
    assert reported.wait(60)
    yield runner, outcomes, go_on
    go_on.set()


def test_a_long_run_shows_its_progress_and_leaves_the_caller_free(halfway):
    runner, outcomes, go_on = halfway
    assert is_visible(runner.widget)
    assert runner.widget.children[1].value == 0.5
    go_on.set()
    assert outcomes.get(timeout=60) == "first"
    with runner.lock:
        assert not is_visible(runner.widget)


def test_only_the_newest_run_counts(halfway):
    runner, outcomes, go_on = halfway
    runner.start(lambda: "second", outcomes.put)
    runner.start(lambda: 1 / 0, outcomes.put)
    go_on.set()
    assert isinstance(outcomes.get(timeout=60), ZeroDivisionError)
    assert outcomes.empty()
