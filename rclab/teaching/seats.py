"""The kernels of a class: enough kept warm, the abandoned ones shut down, and never more than the cap."""

import asyncio
from collections.abc import Callable
from contextlib import suppress
from time import monotonic
from typing import Any

ABANDONED_AFTER = 60.0  # seconds without a connection; a page on slow Wi-Fi can take that long to open its own
_QUIET_AFTER = 4.0  # seconds after the last arrival before kernels are started again
_SPARE_KERNELS = 2


class Seats:
    """Drives Voila's pool. Left alone it starts every kernel at once and keeps a full pool beside a full class."""

    def __init__(self, manager: Any, notebook: str, students: int) -> None:
        self._manager, self._notebook, self._students = manager, notebook, students
        self.cap = students + max(3, students // 5)
        self.arriving = 0
        self._last_arrival = 0.0
        self._idle_since: dict[str, float] = {}
        self._connected_once: set[str] = set()

    @property
    def _pool(self) -> list[Any]:
        pool: list[Any] = self._manager._pools.setdefault(self._notebook, [])
        return pool

    def _started(self) -> list[dict[str, Any]]:
        return [task.result() for task in self._pool if task.done() and not task.exception()]

    @property
    def warm(self) -> int:
        return sum(each["task"].done() for each in self._started())

    def _outside_pool(self) -> set[str]:
        return set(self._manager.list_kernel_ids()) - {each["kernel_id"] for each in self._started()}

    def _unused(self) -> list[tuple[float, str]]:
        """Kernels given out that no page is connected to, with how long that has been so, longest first."""
        now, given_out = monotonic(), self._outside_pool()
        connected = {each for each in given_out if self._manager._kernel_connections.get(each)}
        self._connected_once = (self._connected_once | connected) & given_out
        self._idle_since = {each: self._idle_since.get(each, now) for each in given_out - connected}
        return sorted(((now - since, each) for each, since in self._idle_since.items()), reverse=True)

    async def _shut_down(self, kernel_id: str) -> None:
        with suppress(Exception):  # its page may have shut it down meanwhile
            await self._manager.shutdown_kernel(kernel_id, now=True)

    async def take(self) -> bool:
        """Whether one more visitor fits, after reclaiming a kernel whose page has gone."""
        self._last_arrival = monotonic()
        await self._clear_dead()
        if len(self._outside_pool()) + self.arriving >= self.cap:
            left = [each for _seconds, each in self._unused() if each in self._connected_once]
            if left:
                self._connected_once.discard(left[0])
                await self._shut_down(left[0])
        return len(self._outside_pool()) + self.arriving < self.cap

    async def _clear_dead(self) -> None:
        """A dead kernel must not hold a seat, nor wait in the pool to give a visitor a blank page."""
        warm = {each["kernel_id"] for each in self._started() if each["task"].done()}
        for kernel_id in warm | self._connected_once:
            if kernel_id in self._manager and not await self._manager.get_kernel(kernel_id).is_alive():
                await self._shut_down(kernel_id)

    async def tend(self) -> None:
        await self._clear_dead()
        for seconds, kernel_id in self._unused():
            if seconds > ABANDONED_AFTER:
                await self._shut_down(kernel_id)
        self._pool[:] = [task for task in self._pool if not task.done() or not task.exception()]
        in_use = len(self._outside_pool())
        wanted = min(max(self._students + 1 - in_use, _SPARE_KERNELS), self.cap - in_use)
        is_quiet = monotonic() - self._last_arrival > _QUIET_AFTER or not self._pool
        if len(self._pool) < wanted and len(self._pool) - self.warm < 2 and is_quiet and not self.arriving:
            self._manager.kernel_pools_config["default"]["pool_size"] = len(self._pool) + 1
            self._manager.fill_if_needed(delay=0, notebook_name=self._notebook)
            self._manager.kernel_pools_config["default"]["pool_size"] = 0

    async def keep(self, on_ready: Callable[[], None]) -> None:
        announced = False
        while True:
            try:
                await self.tend()
            except Exception:  # the class must go on being served
                self._manager.log.exception("Tending the kernels failed")
            if not announced and self.warm + len(self._outside_pool()) > self._students:
                announced = True
                on_ready()
            await asyncio.sleep(0.25)
