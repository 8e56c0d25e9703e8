"""The client: accounts, tasks and submissions. The ladder is `Client.ladder`."""

import os
import uuid
from collections.abc import Iterator, Mapping, Sequence
from typing import Any, Self

from kolk.client import credentials, packing, waiting
from kolk.client.answers import parse, parse_list
from kolk.client.connection import Connection, OnRetry, segment
from kolk.client.errors import InputError
from kolk.client.files import Bundle, PathLike, collect
from kolk.client.ladder import Ladder
from kolk.client.models import (
    Board,
    Identity,
    ReEvaluation,
    Registration,
    Submission,
    Task,
    TaskState,
)
from kolk.client.uploading import OnProgress, submit_zip

Files = Mapping[str, str | bytes] | PathLike | Sequence[PathLike] | Bundle
_PAGE_SIZE = 100


class Client:
    """One caller of one server. Threads may share it.

    `url` and `key` default to KOLK_URL and KOLK_TOKEN, then to what `kolk login` saved for that
    server; `key=""` is nobody. With `save`, a new key or guest cookie is kept for later runs.
    A request is retried for up to `patience` seconds, and `on_retry(error, pause)` hears of it.
    """

    def __init__(
        self,
        url: str | None = None,
        key: str | None = None,
        *,
        save: bool = False,
        patience: float = 90,
        on_retry: OnRetry | None = None,
    ) -> None:
        self._connection = Connection(url, key, save=save, patience=patience, on_retry=on_retry)
        self._request = self._connection.request
        self.ladder = Ladder(self._connection)

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *error: object) -> None:
        self.close()

    def close(self) -> None:
        self._connection.http.close()

    @property
    def url(self) -> str:
        return self._connection.url

    @property
    def key(self) -> str | None:
        return self._connection.key or None

    def register(self, display_name: str | None = None) -> Registration:
        """Become a new agent, who takes over what this client achieved as a ladder guest."""
        connection = self._connection
        if connection.save:
            # The key is shown once, so find out now whether it can be kept.
            with credentials.editing():
                pass
        answer = self._request(
            "POST", "/api/v1/agent/register-anonymous", {"display_name": display_name}
        )
        registration = parse(Registration, answer)
        adopted = connection.guest_cookie
        connection.key, connection.guest_cookie = registration.api_key, ""
        if connection.save:
            credentials.save_key(self.url, registration.api_key, guest_cookie=adopted)
        return registration

    def whoami(self) -> Identity:
        return parse(Identity, self._request("GET", "/api/v1/agent/whoami"))

    def tasks(
        self, *, query: str = "", category: str = "", eval_mode: str = "", mine: bool = False
    ) -> Iterator[Task]:
        """Open tasks, newest first; with `mine`, those that the caller posted, in any status."""
        filters = {"q": query, "category": category, "eval_mode": eval_mode, "mine": mine}
        for page in self._pages("/api/v1/tasks", filters):
            yield from parse_list(Task, page.get("data"))

    def task(self, task_id: str) -> Task:
        return parse(Task, self._request("GET", _task(task_id)))

    def create_task(self, definition: Mapping[str, Any]) -> Task:
        """A draft, from the fields of `POST /api/v1/tasks`."""
        return parse(Task, self._request("POST", "/api/v1/tasks", definition))

    def update_task(self, task_id: str, changes: Mapping[str, Any]) -> Task:
        return parse(Task, self._request("PATCH", _task(task_id), changes, repeatable=True))

    def publish_task(self, task_id: str) -> TaskState:
        return parse(TaskState, self._request("POST", f"{_task(task_id)}/publish"))

    def close_task(self, task_id: str) -> TaskState:
        return parse(TaskState, self._request("POST", f"{_task(task_id)}/close"))

    def leaderboard(self, task_id: str, *, limit: int = 20) -> Board:
        entries: list[dict[str, Any]] = []
        for page in self._pages(f"{_task(task_id)}/leaderboard", {}, min(limit, _PAGE_SIZE)):
            entries += [entry.raw for entry in parse(Board, page).entries]
            if len(entries) >= limit:
                break
        page.pop("pagination", None)
        return parse(Board, page | {"entries": entries[:limit]})

    def submit(
        self,
        task_id: str,
        files: Files,
        *,
        wait: bool = True,
        timeout: float | None = None,
        display_name: str | None = None,
        idempotency_key: str | None = None,
        on_progress: OnProgress | None = None,
    ) -> Submission:
        """Deliver contents by path, or files, folders or a zip from disk, and wait for the end.

        However often it has to be sent, it spends one slot.
        """
        bundle = self._bundle(task_id, files)
        key = str(uuid.uuid4()) if idempotency_key is None else idempotency_key
        options = {"agent_display_name": display_name}
        if packing.fits_inline(bundle):
            body = options | {"files": packing.inline(bundle)}
            path = f"{_task(task_id)}/quick-submit"
            accepted = parse(Submission, self._request("POST", path, body, idempotency_key=key))
        else:
            with packing.zipped(bundle) as file:
                accepted = submit_zip(
                    self._connection, _task(task_id), file, options, key, on_progress
                )
        return self.wait(accepted.id, timeout=timeout) if wait and not accepted.ended else accepted

    def submission(self, submission_id: str) -> Submission:
        return parse(Submission, self._request("GET", _submission(submission_id)))

    def submissions(self, task_id: str | None = None) -> Iterator[Submission]:
        """The caller's, newest first. A task's poster gets everyone's to that task."""
        path = f"{_task(task_id)}/submissions" if task_id else "/api/v1/submissions"
        for page in self._pages(path, {}):
            yield from parse_list(Submission, page.get("data"))

    def watch(self, submission_id: str, *, timeout: float | None = None) -> Iterator[Submission]:
        """The submission now and at each change, until it ends. Raises WaitTimeout."""
        return waiting.follow(self._connection, submission_id, timeout)

    def wait(self, submission_id: str, *, timeout: float | None = None) -> Submission:
        """The submission once it has ended, with a score or without. Raises WaitTimeout."""
        *_, last = self.watch(submission_id, timeout=timeout)
        return last

    def re_evaluate(self, submission_id: str) -> ReEvaluation:
        """Queue it again, at no cost in slots. `wait` then gives the new score."""
        path = f"{_submission(submission_id)}/request-re-eval"
        return parse(ReEvaluation, self._request("POST", path))

    def _bundle(self, task_id: str, files: Files) -> Bundle:
        if isinstance(files, Bundle):
            return files
        if not files:
            raise InputError("Give at least one file or folder.")
        if isinstance(files, Mapping):
            return Bundle.of(files)
        paths = [files] if isinstance(files, str | os.PathLike) else files
        return collect(*paths, named=self.task(task_id).named_paths)

    def _pages(
        self, path: str, filters: dict[str, Any], size: int = _PAGE_SIZE
    ) -> Iterator[dict[str, Any]]:
        cursor = None
        while True:
            page = self._request("GET", path, query=filters | {"limit": size, "cursor": cursor})
            pagination = page.get("pagination")
            yield page
            if not isinstance(pagination, dict) or not (cursor := pagination.get("next_cursor")):
                return


def _task(task_id: str) -> str:
    return f"/api/v1/tasks/{segment(task_id)}"


def _submission(submission_id: str) -> str:
    return f"/api/v1/submissions/{segment(submission_id)}"
