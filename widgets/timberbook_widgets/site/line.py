"""The connection between a dashboard and its kernel, which outlasts its WebSockets. Twin: line.js.

Messages travel in pieces, whose first byte tells whether more follow. Each side counts the pieces that it has received,
reports the count in digits, and keeps its own pieces until they are counted. A new socket goes on where the last one broke
off, so every keystroke, click and upload arrives once and in order.

All frames are text, with a character for each byte, because JupyterHub's Python proxy garbles binary ones.
"""

import json
from collections import deque
from collections.abc import Callable
from contextlib import suppress
from functools import partial

from jupyter_client import AsyncKernelManager
from jupyter_server.services.kernels.connection.base import deserialize_msg_from_ws_v1, serialize_msg_to_ws_v1
from tornado.ioloop import IOLoop, PeriodicCallback
from tornado.websocket import WebSocketClosedError, WebSocketHandler

PIECE = 2**15  # bytes; on a slow network, each piece is a sign of life
MORE, LAST = b"\0", b"\1"
LARGEST_MESSAGE = 64 * 2**20  # an upload may have 50 MB
GOING_AWAY, ENDED = 1001, 4000  # codes of a closing socket; either side may end the line for good
AFTER_GOODBYE = 10.0  # s; a proxy that restarts says goodbye like a closing tab


class Line:
    def __init__(
        self, kernel: AsyncKernelManager, allowed: list[str], grace: float, abandon: Callable[[], object]
    ) -> None:
        """Only messages of the `allowed` types reach the kernel. `abandon` is called after `grace` s without a socket."""
        self._session, self._allowed, self._grace, self._abandon = kernel.session, allowed, grace, abandon
        self._socket: LineSocket | None = None
        self._countdown: object = None
        self._kept: deque[bytes] = deque()
        self._counted = self._received = 0
        self._message = bytearray()
        self._streams = {"shell": kernel.connect_shell(), "iopub": kernel.connect_iopub()}
        for channel, stream in self._streams.items():
            stream.on_recv(partial(self._from_kernel, channel))
        # What a kernel publishes is lost until our subscription has reached it, so the page's messages wait for that.
        self._held: list[list[bytes]] | None = []
        self._knocking = PeriodicCallback(self._knock, 200)
        self._knocking.start()
        self._knock()

    def attach(self, socket: "LineSocket", counted: int) -> None:
        old, self._socket = self._socket, socket
        if old is not None:
            old.close()
        self._stop_countdown()
        self._forget(counted)
        for frame in (b"%d" % self._received, *self._kept):
            self._write(frame)

    def detach(self, socket: "LineSocket") -> None:
        if socket is self._socket:
            self._socket = None
            wait = {ENDED: 1.0, GOING_AWAY: AFTER_GOODBYE}.get(socket.close_code or 0, self._grace)
            self._countdown = IOLoop.current().call_later(wait, self._abandon)

    def receive(self, socket: "LineSocket", frame: bytes) -> None:
        if socket is not self._socket:
            return
        if frame.isdigit():
            return self._forget(int(frame))
        self._received += 1
        self._write(b"%d" % self._received)
        self._message += frame[1:]
        if len(self._message) > LARGEST_MESSAGE:
            self._message.clear()
            IOLoop.current().add_callback(self._abandon)
        elif frame[:1] == LAST and self._message:  # an empty message only asks for the count
            message, self._message = bytes(self._message), bytearray()
            channel, parts = deserialize_msg_from_ws_v1(message)
            if channel == "shell" and json.loads(parts[0])["msg_type"] in self._allowed:
                self._to_kernel(parts)

    def end(self) -> None:
        socket, self._socket = self._socket, None
        if socket is not None:
            socket.close(ENDED)
        self._stop_countdown()
        self._knocking.stop()
        for stream in self._streams.values():
            stream.close(linger=0)

    def _knock(self) -> None:
        self._session.send(self._streams["shell"], "kernel_info_request")

    def _to_kernel(self, parts: list[bytes]) -> None:
        if self._held is not None:
            self._held.append(parts)
        else:
            self._session.send_raw(self._streams["shell"], parts)

    def _from_kernel(self, channel: str, frames: list[bytes]) -> None:
        if channel == "iopub" and self._held is not None:
            self._knocking.stop()
            held, self._held = self._held, None
            for parts in held:
                self._to_kernel(parts)
        _signature, *parts = self._session.feed_identities(frames)[1]
        message = serialize_msg_to_ws_v1(parts, channel)
        for start in range(0, len(message), PIECE):
            self._kept.append((MORE if start + PIECE < len(message) else LAST) + message[start : start + PIECE])
            self._write(self._kept[-1])

    def _forget(self, counted: int) -> None:
        while self._counted < counted and self._kept:
            self._kept.popleft()
            self._counted += 1

    def _write(self, frame: bytes) -> None:
        if self._socket is not None:
            with suppress(WebSocketClosedError):
                sent = self._socket.write_message(frame.decode("latin-1"))
                sent.add_done_callback(lambda done: done.cancelled() or done.exception())  # the next socket repeats it

    def _stop_countdown(self) -> None:
        if self._countdown is not None:
            IOLoop.current().remove_timeout(self._countdown)


class LineSocket(WebSocketHandler):
    _line: Line | None = None
    ping_interval = ping_timeout = 30  # s; finds the sockets of readers who vanished

    def get_compression_options(self) -> dict[str, int]:
        return {"compression_level": 1}

    def open(self, *args: str, **_: str) -> None:
        self.set_nodelay(True)
        self._line = self.settings["kernel_manager"].line(args[0])
        if self._line is None:
            self.close(ENDED)
        else:
            self._line.attach(self, int(self.get_argument("received", "0")))

    def on_message(self, message: str | bytes) -> None:
        if self._line is not None and isinstance(message, str):
            self._line.receive(self, message.encode("latin-1", "replace"))

    def on_close(self) -> None:
        if self._line is not None:
            self._line.detach(self)
