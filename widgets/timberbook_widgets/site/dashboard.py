"""The request for a dashboard: a place, a turn in the queue, and Voilà's rendering of the one notebook."""

from contextlib import suppress

from nbformat import NotebookNode
from tornado.ioloop import PeriodicCallback
from voila.tornado.handler import TornadoVoilaHandler

from timberbook import registry

from . import pages

KEEP_ALIVE = 10_000  # ms; a proxy hangs up on a silent answer


class Dashboard(TornadoVoilaHandler):
    _left = False

    async def get(self, id: str) -> None:
        kernels, most = self.kernel_manager, self.settings["most_readers"]
        ahead = kernels.queued
        if id not in registry.homes():
            self._refuse(
                404, "No such calculator", "There is no calculator of this name. The list of dashboards has them all."
            )
        elif not kernels.admit(most):
            advice = "Try again in a minute, or use the calculators in the book, which need no place here."
            self._refuse(503, "All places are taken", f"This server takes {most} readers at a time. {advice}")
        else:
            self.calculator_id = id
            self.set_header("Cache-Control", "no-store")
            self._send(pages.dashboard(id, self.request.query, self.base_url, ahead))
            await self._render_in_turn()

    def on_connection_close(self) -> None:
        self._left = True

    async def _render_in_turn(self) -> None:
        pulse = PeriodicCallback(lambda: self._send("\n"), KEEP_ALIVE)
        pulse.start()
        async with self.kernel_manager.turn:
            pulse.stop()
            if not self._left:
                with suppress(ChildProcessError):  # a page that ends without a form says so
                    await self._render()

    async def _render(self) -> None:
        kernels = self.kernel_manager
        async for text in self.get_generator():
            self._send(text)
            if not await kernels.mine_is_alive():  # Voilà would wait for it for ever, and the queue with it
                break
        if self._left or not await kernels.mine_is_alive():
            await kernels.give_back()

    def _send(self, text: str) -> None:
        self.write(text)
        self.flush()

    def _refuse(self, status: int, title: str, text: str) -> None:
        self.set_status(status)
        self.finish(pages.message(title, text, self.base_url))


def prepare(handler: Dashboard, notebook: NotebookNode, cwd: str) -> None:
    """One notebook serves all calculators. The query reaches it as a string literal, never as code."""
    id, query = handler.calculator_id, handler.request.query
    notebook.cells[0].source = f"from timberbook_widgets.live.form import dashboard\ndashboard({id!r}, {query!r})"
