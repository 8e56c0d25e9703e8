"""The model stand-in, able to keep chosen calls waiting, and signing each verdict."""

import re
import threading
import time
from contextlib import contextmanager
from dataclasses import dataclass, field

from tests.support.model_api import ModelAPI


@dataclass
class Hold:
    wanted: object
    calls: list = field(default_factory=list)
    over: threading.Event = field(default_factory=threading.Event)


def model_of(worker):
    """Each worker asks for its own model name, which tells whose call it is."""
    return f"claude-stand-in-{worker}"


def worker_of(call):
    return int(call.body["model"].rpartition("-")[2])


def ticket_of(call):
    """The number that a task's delivery carries."""
    found = re.search(r"№(\d+)", call.user)
    return found and found[1]


class Judge(ModelAPI):
    def __init__(self, rng):
        super().__init__()
        self._rng = rng
        self._holds = []
        self.misbehave(0, ())

    def misbehave(self, rate, kinds):
        self._faults = rate, kinds

    @contextmanager
    def holding(self, wanted=lambda call: True):
        """Calls that arrive meanwhile get their answer afterwards. Yields those so far."""
        hold = Hold(wanted)
        self._holds = [*self._holds, hold]
        try:
            yield hold
        finally:
            self._holds = [other for other in self._holds if other is not hold]
            hold.over.set()

    def _receive(self, call):
        call.at = time.time()
        rate, kinds = self._faults
        call.fault = self._rng.choice(kinds) if self._rng.random() < rate else None
        for hold in self._holds:
            if not hold.over.is_set() and hold.wanted(call):
                hold.calls.append(call)
                hold.over.wait()
                return
        time.sleep(self._rng.uniform(0.05, 0.3))

    def _message(self, call):
        """A stored verdict says when it was asked for, and so which try it came from."""
        message = super()._message(call)
        for part in message["content"]:
            part["text"] = part["text"].replace("Judged ", f"Asked at {call.at:.6f}, judged ")
        return message
