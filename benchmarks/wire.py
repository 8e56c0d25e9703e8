"""A minimal HTTP client. It shares the machine with the server, so it must cost next to nothing."""

import asyncio
import json
import re
import socket
import time
from collections import deque
from collections.abc import Iterable, Iterator
from typing import Any
from urllib.parse import urlsplit

import uvloop

_LENGTH = re.compile(rb"content-length: (\d+)", re.IGNORECASE)
Stream = tuple[asyncio.StreamReader, asyncio.StreamWriter]


def request(path: str, key: str = "", body: Any = None, **headers: str) -> bytes:
    """A GET, or with a body a POST."""
    content = b"" if body is None else json.dumps(body).encode()
    lines = [f"{'POST' if content else 'GET'} {path} HTTP/1.1", "Host: 127.0.0.1"]
    lines += [f"{name.replace('_', '-')}: {value}" for name, value in headers.items()]
    if key:
        lines.append(f"Authorization: Bearer {key}")
    if content:
        lines += ["Content-Type: application/json", f"Content-Length: {len(content)}"]
    return "\r\n".join([*lines, "", ""]).encode() + content


def _address(url: str) -> tuple[str, int]:
    return "127.0.0.1", urlsplit(url).port or 80


def _body_length(head: bytes, expected: int) -> int:
    if int(head[9:12]) != expected:
        raise RuntimeError(f"Expected {expected}, got {head.decode()}")
    return int(found[1]) if (found := _LENGTH.search(head)) else 0


class Connection:
    """One request at a time, for latencies."""

    def __init__(self, url: str) -> None:
        self._socket = socket.create_connection(_address(url), timeout=60)
        self._reader = self._socket.makefile("rb")

    def ask(self, message: bytes, expected: int = 200) -> Any:
        self._socket.sendall(message)
        head = b""
        while (line := self._reader.readline()).strip():
            head += line
        return json.loads(self._reader.read(_body_length(head, expected)) or "null")

    def time(self, message: bytes, expected: int = 200) -> tuple[float, Any]:
        """Milliseconds, and the answer."""
        started = time.perf_counter()
        answer = self.ask(message, expected)
        return (time.perf_counter() - started) * 1000, answer


async def send(url: str, message: bytes) -> Stream:
    reader, writer = await asyncio.open_connection(*_address(url))
    writer.write(message)
    return reader, writer


async def answer(reader: asyncio.StreamReader, expected: int = 200) -> bytes:
    return await reader.readexactly(_body_length(await reader.readuntil(b"\r\n\r\n"), expected))


async def open_streams(url: str, messages: Iterable[bytes]) -> list[Stream]:
    """Each has had its first event."""
    opening = asyncio.Semaphore(50)

    async def open_one(message: bytes) -> Stream:
        async with opening:
            reader, writer = await send(url, message)
            _body_length(await reader.readuntil(b"\r\n\r\n"), 200)
            await reader.readuntil(b"\n\n")
            return reader, writer

    return await asyncio.gather(*map(open_one, messages))


def flood(url: str, messages: Iterable[bytes], expected: int = 200, connections: int = 16) -> float:
    """Send them all, several at a time. Gives requests a second."""
    waiting = deque(messages)
    count, started = len(waiting), time.perf_counter()

    async def keep_sending() -> None:
        reader, writer = await send(url, b"")
        while waiting:
            writer.write(waiting.popleft())
            await answer(reader, expected)
        writer.close()

    async def run() -> None:
        await asyncio.gather(*(keep_sending() for _ in range(connections)))

    uvloop.run(run())
    return count / (time.perf_counter() - started)


def paced(count: int, seconds: float = 0.01) -> Iterator[int]:
    """For latencies: each sample starts once the one before has died down."""
    for number in range(count):
        time.sleep(seconds)
        yield number
