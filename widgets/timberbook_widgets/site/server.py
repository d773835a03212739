"""Voilà, with the book at its root and one dashboard per calculator."""

import errno
import ipaddress
import logging
import os
import re
import signal
import socket
import sys
import tempfile
import threading
import webbrowser
from collections.abc import Callable
from pathlib import Path

import nbformat
from nbformat import v4
from tornado.ioloop import IOLoop
from tornado.web import RequestHandler
from traitlets.config import Config
from voila.app import Voila

from timberbook.errors import CommandError

from ..assets import KERNEL, SETTINGS, settings_script
from . import pages
from .build import built
from .dashboard import Dashboard, prepare
from .files import Files
from .kernels import OwnPython, WarmKernels
from .line import LineSocket

NOTEBOOK = "dashboard.ipynb"
GRACE = 180.0  # s for a lost connection to come back


class Fixed(RequestHandler):
    def initialize(self, text: Callable[[], str], mime: str) -> None:
        self.text, self.mime = text, mime

    def get(self) -> None:
        self.set_header("Content-Type", f"{self.mime}; charset=utf-8")
        self.set_header("Cache-Control", "no-cache")
        self.write(self.text())


class Goodbye(RequestHandler):
    """A page that is left says so, perhaps twice, and perhaps after its kernel has ended."""

    def post(self, kernel_id: str) -> None:
        IOLoop.current().add_callback(self.settings["kernel_manager"].end, kernel_id)
        self.set_status(204)


class Server(Voila):
    site: Path
    announce: Callable[[], None]

    def load_config_file(self, *_: object, **__: object) -> None:
        """A voila.json or Jupyter settings that happen to be on this machine are meant for something else."""

    def init_settings(self) -> dict[str, object]:
        return {**super().init_settings(), "compress_response": True}

    def init_handlers(self) -> list[tuple[object, ...]]:
        base, prefix = self.base_url, re.escape(self.base_url)
        voila = {"notebook_path": NOTEBOOK, "template_paths": self.template_paths, "config": self.config}
        IOLoop.current().add_callback(self.kernel_manager.warm_up)
        IOLoop.current().add_callback(self.announce)
        return [
            # Voilà's other routes list, render or send files.
            *(route for route in super().init_handlers() if "/api/kernels/" in route[0]),
            (f"{prefix}voila/api/shutdown/([\\w-]+)", Goodbye),
            (f"{prefix}api/kernels/([\\w-]+)/line", LineSocket),
            (
                f"{prefix}voila/(?:static(?:/v\\d[^/]*)?|templates/timberbook/static)/(.*)",
                Files,
                {"folders": self.static_paths},
            ),
            (f"{prefix}voila/labextensions/(.*)", Files, {"folders": self.labextensions_path}),
            (f"{prefix}dashboards/?", Fixed, {"text": lambda: pages.gallery(base), "mime": "text/html"}),
            (f"{prefix}dashboards/([^/]+)", Dashboard, voila | {"voila_configuration": self.voila_configuration}),
            (
                f"{prefix}_static/{SETTINGS}",
                Fixed,
                {"text": lambda: settings_script(f"{base}dashboards/"), "mime": "text/javascript"},
            ),
            (f"{prefix}(.*)", Files, {"folders": [str(self.site)]}),
        ]


def serve(
    port: int,
    *,
    host: str = "127.0.0.1",
    most_readers: int = 40,
    browser: bool = False,
    base_url: str = "/",
    site: Path | None = None,
    grace: float = GRACE,
    fork: bool = sys.platform == "linux",
) -> None:
    """Run until interrupted. `site` is a book that is built already; `WarmKernels` explains `grace` and `fork`."""
    _claim(host, port)
    site, local = site or built(), _is_loopback(host)
    url = f"http://{socket.gethostname() if host in ('0.0.0.0', '::') else f'[{host}]' if ':' in host else host}:{port}{base_url}"

    def announce() -> None:
        print(f"The handbook is at {url} and its dashboards at {url}dashboards/. Stop with Ctrl+C.", flush=True)
        if not local:
            print("It is open to the network, without a password.", flush=True)
        if browser:
            threading.Thread(target=webbrowser.open, args=(url,), daemon=True).start()

    templates = str(Path(__file__).with_name("jupyter"))
    os.environ["JUPYTER_PATH"] = os.pathsep.join(filter(None, [templates, os.environ.get("JUPYTER_PATH")]))
    logging.getLogger("tornado.general").setLevel(logging.ERROR)  # it remarks on Jupyter's own ping settings
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")  # readers share the processors
    with tempfile.TemporaryDirectory() as folder:
        nbformat.write(v4.new_notebook(cells=[v4.new_code_cell()], metadata=KERNEL), Path(folder, NOTEBOOK))
        settings = {
            "static_path": folder,  # Jupyter's error pages fail without one
            "allow_remote_access": not local or base_url != "/",  # a proxy passes its own host name on
            "most_readers": most_readers,
        }
        settings["disable_check_xsrf"] = True  # the only POST ends a kernel, whose id no other page can know
        app = Server.instance(
            config=_config(grace, fork), ip=host, port=port, port_retries=0, open_browser=False, log_level="ERROR"
        )
        app.root_dir, app.base_url, app.tornado_settings = folder, base_url, settings
        app.site, app.announce = site, announce
        app.initialize([])
        for name in ("SIGINT", "SIGHUP", "SIGBREAK"):
            if hasattr(signal, name):
                signal.signal(getattr(signal, name), signal.getsignal(signal.SIGTERM))
        app.start()
    print("Stopped.")


def _config(grace: float, fork: bool) -> Config:
    config = Config()
    config.VoilaConfiguration.update(
        template="timberbook",
        allow_template_override="NO",
        allow_theme_override="NO",
        extension_allowlist=["@voila-dashboards/widgets-manager8", "@jupyter-widgets/jupyterlab-manager", "anywidget"],
        prelaunch_hook=prepare,
        multi_kernel_manager_class=WarmKernels,
        kernel_spec_manager_class=OwnPython,
    )
    config.WarmKernels.update(grace=grace, fork=fork)
    # For pages that were asked for but never connected; `Line` sees to the others.
    config.MappingKernelManager.update(cull_idle_timeout=300, cull_interval=20, cull_connected=False)
    config.KernelManager.transport = "ipc" if sys.platform == "linux" else "tcp"  # closed to other local users
    config.KernelRestarter.restart_limit = 0  # a restarted kernel would have no form, so let it be seen as dead
    # A busy server needs longer than the usual 4 s to read a cell's messages, and the form would be dropped unread.
    config.VoilaExecutor.update(startup_timeout=180, iopub_timeout=180, store_widget_state=False)
    return config


def _is_loopback(host: str) -> bool:
    try:
        return ipaddress.ip_address(host).is_loopback
    except ValueError:
        return host == "localhost"


def _claim(host: str, port: int) -> None:
    """Fail before the build, not after it."""
    try:
        socket.create_server((host, port), family=socket.AF_INET6 if ":" in host else socket.AF_INET).close()
    except OSError as error:
        taken = error.errno == errno.EADDRINUSE
        reason = (
            "is taken by another program; choose another with --port"
            if taken
            else f"cannot be used on {host}: {error.strerror}"
        )
        raise CommandError(f"port {port} {reason}") from None
