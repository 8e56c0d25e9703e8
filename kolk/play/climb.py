"""Level after level: fetch, run the agent, submit, and try again with the feedback."""

from dataclasses import dataclass
from time import monotonic, sleep
from typing import Protocol

from kolk.client import ApiError, Challenge, Client, InputError, KolkError, Registration
from kolk.client.ladder_models import Level
from kolk.play.agent import AgentFailed, run_agent
from kolk.play.records import LevelRecord, Try

# The server's guard on one attempt. Running into it would itself spend one of the attempt's tries.
SUBMITS_A_MINUTE = 6
# Refusals of the delivery, which the agent can put right.
_MENDABLE = ("VALIDATION_ERROR", "L5_INVALID_JSON", "TEXT_TOO_LONG")


@dataclass(frozen=True)
class Plan:
    command: str
    first: int | None = None
    last: int | None = None
    tries: int = 3
    time_limit: float = 600
    name: str | None = None


class Observer(Protocol):
    def busy(self, text: str, /) -> None: ...
    def level_started(self, level: LevelRecord) -> None: ...
    def agent_said(self, line: str) -> None: ...
    def tried(self, try_: Try) -> None: ...
    def registered(self, registration: Registration) -> None: ...


class Climb:
    """Its `levels` hold what was played, also when `run` ends in an error."""

    def __init__(self, client: Client, plan: Plan) -> None:
        self._client, self._plan = client, plan
        self.levels: list[LevelRecord] = []
        self.highest_passed = 0

    def run(self, observer: Observer) -> None:
        """Stops at the first level that the agent does not clear."""
        for level in self._route():
            observer.busy(f"Fetching L{level.level}")
            challenge = self._fetch(level, observer)
            record = LevelRecord(level.level, level.name, passed_before=challenge is None)
            self.levels.append(record)
            observer.level_started(record)
            if challenge:
                self._play(challenge, record, observer)
            if not record.passed:
                return
            self.highest_passed = max(self.highest_passed, level.level)

    def _route(self) -> list[Level]:
        catalog, plan = self._client.ladder.levels(), self._plan
        self.highest_passed = passed = self._client.ladder.highest_passed()
        top = max((level.level for level in catalog), default=0)
        first = plan.first
        if first is None:
            begun = passed or any(attempt.passed for attempt in self._client.ladder.attempts())
            first = passed + 1 if begun else 0
        last = top if plan.last is None else plan.last
        if max(plan.first or 0, last) > top:
            raise InputError(f"This server's ladder ends at L{top}. Lower --from or --to.")
        if first > passed + 1:
            raise InputError(f"L{first} is locked until you pass L{passed + 1}. Leave out --from.")
        return [level for level in catalog if first <= level.level <= last]

    def _fetch(self, level: Level, observer: Observer) -> Challenge | None:
        """None for a level that is passed and not open for replay."""
        if level.requires_auth and not self._client.key:
            observer.registered(self._client.register(self._plan.name))
        try:
            return self._client.ladder.fetch(level.level)
        except ApiError as error:
            if error.code == "LEVEL_ALREADY_PASSED":
                return None
            raise

    def _play(self, challenge: Challenge, record: LevelRecord, observer: Observer) -> None:
        missed: Try | None = None
        sent: dict[str, float] = {}
        for number in range(1, self._plan.tries + 1):
            observer.busy(f"Running the agent, try {number} of {self._plan.tries}")
            started = monotonic()
            try:
                delivery = run_agent(
                    self._plan.command,
                    challenge,
                    try_number=number,
                    missed=missed,
                    time_limit=self._plan.time_limit,
                    on_stderr=observer.agent_said,
                )
                if delivery in sent:
                    problem = "The agent repeated a delivery that missed, so it was not sent."
                    raise AgentFailed("AGENT_REPEATED", problem)
            except AgentFailed as failure:
                seconds = monotonic() - started
                try_ = Try(number, seconds, code=failure.code, problem=str(failure))
            else:
                seconds = monotonic() - started
                _keep_within_guard(list(sent.values()), observer)
                observer.busy("Scoring")
                try:
                    result = self._client.ladder.submit(challenge, delivery)
                    try_ = missed = Try(number, seconds, delivery, result)
                except KolkError as error:
                    try_ = missed = Try(number, seconds, delivery, None, error.code, error.message)
                    if error.code not in _MENDABLE:
                        # The delivery may have been costly, so the report keeps it.
                        record.tries.append(try_)
                        raise
                sent[delivery] = monotonic()
            record.tries.append(try_)
            observer.tried(try_)
            if try_.passed:
                return


def _keep_within_guard(sent_at: list[float], observer: Observer) -> None:
    if len(sent_at) >= SUBMITS_A_MINUTE:
        pause = sent_at[-SUBMITS_A_MINUTE] + 60 - monotonic()
        if pause > 0:
            observer.busy(f"Waiting {pause:.0f} s: a brief takes {SUBMITS_A_MINUTE} tries a minute")
            sleep(pause)
