"""How the process of a kernel comes to be: as a copy of a warm one on Linux, and from the start elsewhere."""

import asyncio
import json
import os
import subprocess
import sys
from contextlib import suppress

import psutil
from jupyter_client.provisioning import LocalProvisioner

LAUNCHER = [sys.executable, "-P", "-m", f"{__package__}.launcher"]


class Pattern:
    """The process that is copied. It ends when the server does, which closes its input."""

    def __init__(self) -> None:
        self._process: subprocess.Popen[str] | None = None
        self._turn = asyncio.Lock()

    def start(self) -> "subprocess.Popen[str]":
        if self._process is None or self._process.poll() is not None:
            self._process = subprocess.Popen(
                [*LAUNCHER, "--fork"], stdin=subprocess.PIPE, stdout=subprocess.PIPE, text=True, start_new_session=True
            )
        return self._process

    async def copy(self, id: str, arguments: list[str]) -> int:
        async with self._turn:
            process = self.start()
            assert process.stdout is not None
            print(json.dumps([id, arguments]), file=process.stdin, flush=True)
            if answer := await asyncio.to_thread(process.stdout.readline):
                return int(answer)
            raise ChildProcessError("the process that starts the calculators has ended")

    def stop(self) -> None:
        if self._process is not None:
            self._process.kill()
            self._process.wait()


class _Copy:
    """As much of Popen as Jupyter uses, for a process that is not our child."""

    stdin = stdout = stderr = None

    def __init__(self, pid: int) -> None:
        self._process = psutil.Process(pid)

    def poll(self) -> int | None:
        with suppress(psutil.NoSuchProcess):
            if self._process.is_running() and self._process.status() != psutil.STATUS_ZOMBIE:
                return None
        return 0

    wait = poll

    def send_signal(self, number: int = 9) -> None:
        with suppress(psutil.NoSuchProcess):
            self._process.send_signal(number)

    kill = terminate = send_signal


class Provisioner(LocalProvisioner):
    pattern: Pattern | None = None
    calculator = ""

    async def launch_kernel(self, cmd: list[str], **options: object) -> object:
        arguments = cmd[cmd.index("-f") :]
        if self.pattern is None:
            return await super().launch_kernel([*LAUNCHER, *arguments], **options)
        self.pid = await self.pattern.copy(self.calculator, arguments)
        self.process, self.cwd = _Copy(self.pid), os.curdir
        return self.connection_info
