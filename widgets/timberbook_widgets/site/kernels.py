"""The dashboards' kernels: one for each reader, and one kept warm for the next."""

import asyncio
import os
from datetime import UTC, datetime
from typing import Any

from jupyter_client.kernelspec import KernelSpecManager
from jupyter_server.services.kernels.kernelmanager import AsyncMappingKernelManager

WARM_UP = "import timberbook_widgets.live.form, scipy.special, scipy.optimize, scipy.linalg"
AT_ONCE = min((os.cpu_count() or 1) + 1, 8)  # forms being started; with more, every reader would wait for the last
GRACE = 20.0  # s for a lost connection to come back
REFILL_AFTER = 2.0  # s; the reader who took the spare needs the processor first


class OwnPython(KernelSpecManager):
    """Knows only the interpreter that runs the server, whatever other kernels the user has installed."""

    def __init__(self, **options: Any) -> None:
        super().__init__(**options)
        self.kernel_dirs: list[str] = []


class WarmKernels(AsyncMappingKernelManager):
    """Voilà's own pool warms a kernel per notebook, which would be dozens."""

    def __init__(self, **options: Any) -> None:
        super().__init__(**options)
        self._spare: asyncio.Task[str] | None = None
        self._refill: asyncio.TimerHandle | None = None
        self._handed_out: dict[str, object] = {}  # kernel: the task of the request that got it
        self._leaving: set[asyncio.Future[None]] = set()
        self._waiting: set[object] = set()  # tasks of requests that have a place, but no kernel yet
        self.turn = asyncio.Semaphore(AT_ONCE)

    @property
    def queued(self) -> int:
        return len(self._waiting) if self.turn.locked() else 0

    def warm_up(self) -> None:
        if self._spare is None:
            self._spare = asyncio.ensure_future(self._start(f"--IPKernelApp.exec_lines={WARM_UP}"))

    def admit(self, most: int) -> bool:
        """Keep a place for the current request, unless `most` are taken."""
        self._handed_out = {id: task for id, task in self._handed_out.items() if id in self}
        task = asyncio.current_task()
        if task is None or len(self._handed_out) + len(self._waiting) >= most:
            return False
        self._waiting.add(task)
        task.add_done_callback(self._waiting.discard)
        return True

    async def start_kernel(self, **_: Any) -> str:
        spare, self._spare = self._spare, None
        if self._refill is not None:
            self._refill.cancel()
        self._refill = asyncio.get_running_loop().call_later(REFILL_AFTER, self.warm_up)
        kernel_id = await spare if spare is not None else None
        if kernel_id is None or kernel_id not in self or not await self.get_kernel(kernel_id).is_alive():
            kernel_id = await self._start()
        self.get_kernel(kernel_id).last_activity = datetime.now(UTC)
        self._handed_out[kernel_id] = asyncio.current_task()
        self._waiting.discard(asyncio.current_task())
        return kernel_id

    async def mine_is_alive(self) -> bool:
        return (kernel_id := self._mine()) is not None and bool(await self.get_kernel(kernel_id).is_alive())

    async def give_back(self) -> None:
        if (kernel_id := self._mine()) is not None:
            await self.shutdown_kernel(kernel_id, now=True)

    def _mine(self) -> str | None:
        """The kernel of the current request."""
        return next(
            (id for id, task in self._handed_out.items() if task is asyncio.current_task() and id in self), None
        )

    def notify_disconnect(self, kernel_id: str) -> None:
        """A closing tab says goodbye, but a phone or a crashed browser does not."""
        super().notify_disconnect(kernel_id)
        task = asyncio.ensure_future(self._end_if_left(kernel_id))
        self._leaving.add(task)
        task.add_done_callback(self._leaving.discard)

    async def _end_if_left(self, kernel_id: str) -> None:
        await asyncio.sleep(GRACE)
        if kernel_id in self and not self._kernel_connections.get(kernel_id):
            await self.shutdown_kernel(kernel_id)

    async def cull_kernel_if_idle(self, kernel_id: str) -> None:
        if kernel_id in self._handed_out:
            await super().cull_kernel_if_idle(kernel_id)

    async def _start(self, *options: str) -> str:
        arguments = [*options, "--HistoryManager.enabled=False", "--log-level=ERROR"]
        return str(await super().start_kernel(kernel_name="python3", extra_arguments=arguments))
