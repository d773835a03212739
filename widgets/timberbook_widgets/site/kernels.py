"""The dashboards' kernels: one for each reader, and a warm process for the next."""

import asyncio
import os
from datetime import UTC, datetime

from jupyter_client.kernelspec import KernelSpecManager
from jupyter_server.services.kernels.kernelmanager import AsyncMappingKernelManager
from traitlets import Bool, Float

from .launcher import LIBRARIES
from .line import Line
from .processes import Pattern, Provisioner

AT_ONCE = min((os.cpu_count() or 1) + 1, 8)  # forms being started; with more, every reader would wait for the last
REFILL_AFTER = 2.0  # s; the reader who took the spare needs the processor first


class OwnPython(KernelSpecManager):
    """Knows only the interpreter that runs the server, whatever other kernels the user has installed."""

    def __init__(self, **options: object) -> None:
        super().__init__(**options)
        self.kernel_dirs: list[str] = []


class WarmKernels(AsyncMappingKernelManager):
    """Voilà's own pool warms a kernel per notebook, which would be dozens."""

    grace = Float(help="s for a lost connection to come back").tag(config=True)
    fork = Bool(help="whether kernels are copies of one process; if not, a spare one is kept").tag(config=True)

    def __init__(self, **options: object) -> None:
        super().__init__(**options)
        self._spare: asyncio.Task[str] | None = None
        self._refill: asyncio.TimerHandle | None = None
        self._handed_out: dict[str, object] = {}  # kernel: the task of the request that got it
        self._lines: dict[str, Line] = {}
        self._pattern = Pattern() if self.fork else None
        self._waiting: set[object] = set()  # tasks of requests that have a place, but no kernel yet
        self.turn = asyncio.Semaphore(AT_ONCE)

    @property
    def queued(self) -> int:
        return len(self._waiting) if self.turn.locked() else 0

    def warm_up(self) -> None:
        if self._pattern is not None:
            self._pattern.start()
        elif self._spare is None:
            self._spare = asyncio.ensure_future(
                self._start("", f"--IPKernelApp.exec_lines=import {', '.join(LIBRARIES)}")
            )

    def admit(self, most: int) -> bool:
        """Keep a place for the current request, unless `most` are taken."""
        self._handed_out = {id: task for id, task in self._handed_out.items() if id in self}
        task = asyncio.current_task()
        if task is None or len(self._handed_out) + len(self._waiting) >= most:
            return False
        self._waiting.add(task)
        task.add_done_callback(self._waiting.discard)
        return True

    async def start_kernel(self, *, env: dict[str, str], **_: object) -> str:
        spare, self._spare = self._spare, None
        if self._refill is not None:
            self._refill.cancel()
        self._refill = asyncio.get_running_loop().call_later(REFILL_AFTER, self.warm_up)
        kernel_id = await spare if spare is not None else None
        if kernel_id is None or kernel_id not in self or not await self.get_kernel(kernel_id).is_alive():
            kernel_id = await self._start(env["SCRIPT_NAME"].rpartition("/")[2])  # the path of the request
        self.get_kernel(kernel_id).last_activity = datetime.now(UTC)
        self._handed_out[kernel_id] = asyncio.current_task()
        self._waiting.discard(asyncio.current_task())
        return kernel_id

    async def mine_is_alive(self) -> bool:
        return (kernel_id := self._mine()) is not None and bool(await self.get_kernel(kernel_id).is_alive())

    async def give_back(self) -> None:
        if (kernel_id := self._mine()) is not None:
            await self.end(kernel_id)

    def _mine(self) -> str | None:
        """The kernel of the current request."""
        return next(
            (id for id, task in self._handed_out.items() if task is asyncio.current_task() and id in self), None
        )

    def line(self, kernel_id: str) -> Line | None:
        """None if the kernel has ended."""
        if kernel_id in self and kernel_id not in self._lines:
            self.notify_connect(kernel_id)  # the line decides from here on when the reader has left
            self._lines[kernel_id] = Line(
                self.get_kernel(kernel_id), self.allowed_message_types, self.grace, lambda: self.end(kernel_id)
            )
        return self._lines.get(kernel_id)

    async def end(self, kernel_id: str) -> None:
        if kernel_id in self and not self.get_kernel(kernel_id).shutting_down:
            await self.shutdown_kernel(kernel_id, now=True)

    def remove_kernel(self, kernel_id: str) -> object:
        if (line := self._lines.pop(kernel_id, None)) is not None:
            line.end()
        return super().remove_kernel(kernel_id)

    def pre_start_kernel(self, kernel_name: str, options: dict[str, str]) -> tuple[object, str, str]:
        calculator = options.pop("calculator")
        kernel, name, kernel_id = super().pre_start_kernel(kernel_name, options)
        kernel.provisioner = Provisioner(kernel_id=kernel_id, kernel_spec=kernel.kernel_spec, parent=kernel)
        kernel.provisioner.pattern, kernel.provisioner.calculator = self._pattern, calculator
        return kernel, name, kernel_id

    async def shutdown_all(self, now: bool = False) -> None:
        await super().shutdown_all(now)
        if self._pattern is not None:
            self._pattern.stop()

    async def cull_kernel_if_idle(self, kernel_id: str) -> None:
        if kernel_id in self._handed_out:
            await super().cull_kernel_if_idle(kernel_id)

    async def _start(self, calculator: str, *options: str) -> str:
        arguments = [*options, "--HistoryManager.enabled=False", "--log-level=ERROR"]
        return str(await super().start_kernel(kernel_name="python3", extra_arguments=arguments, calculator=calculator))
