"""The few threads on which the async routes run Django code."""

import asyncio
import contextvars
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from typing import ParamSpec, TypeVar

from arena import sql

P = ParamSpec("P")
T = TypeVar("T")
THREADS = 4

executor = ThreadPoolExecutor(THREADS, thread_name_prefix="database")


async def in_thread(function: Callable[P, T], *args: P.args, **kwargs: P.kwargs) -> T:
    """Run `function` with a database connection that is back in the pool when it returns."""

    def run() -> T:
        try:
            return function(*args, **kwargs)
        finally:
            sql.release_connection()

    context = contextvars.copy_context()
    return await asyncio.get_running_loop().run_in_executor(executor, context.run, run)
