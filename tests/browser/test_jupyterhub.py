"""The shipped configuration, on a real hub with two users."""

import os
import re
import subprocess
import sys
import time
from contextlib import suppress
from pathlib import Path

import psutil
import pytest
from playwright.sync_api import Error

from browsing import Watched, free_port, live_field, run_notebook, wait_for_value
from timberbook import calculate, registry
from timberbook_widgets.site.build import built

SHIPPED = Path(__file__).parents[2] / "deploy" / "jupyterhub" / "jupyterhub_config.py"
TRIAL = """
load_subconfig({shipped!r})
c.JupyterHub.bind_url = "http://127.0.0.1:{port}"
c.JupyterHub.hub_bind_url = "http://127.0.0.1:{hub_port}"
c.ConfigurableHTTPProxy.api_url = "http://127.0.0.1:{proxy_port}"
c.JupyterHub.authenticator_class = "dummy"
c.Authenticator.allow_all = True
c.JupyterHub.spawner_class = "simple"
c.SimpleLocalProcessSpawner.home_dir_template = {homes!r}
c.Spawner.start_timeout = c.Spawner.http_timeout = 400  # the other tests may keep the machine busy
c.Spawner.args = ["--allow-root"]
c.Spawner.env_keep = ["PATH", "PYTHONPATH"]
"""


@pytest.fixture
def hub(site, tmp_path):
    port = free_port()
    ports = {"port": port, "hub_port": free_port(), "proxy_port": free_port()}
    (tmp_path / "jupyterhub_config.py").write_text(
        TRIAL.format(shipped=str(SHIPPED), homes=f"{tmp_path}/{{username}}", **ports)
    )
    (own := tmp_path / "second" / "timberbook-notebooks").mkdir(parents=True)  # this user has been here before
    for slug in registry.chapters():
        (own / f"{slug}.ipynb").write_text("my own work")
    path = os.pathsep.join([str(Path(sys.executable).parent), os.environ["PATH"]])
    env = os.environ | {"TIMBERBOOK_CACHE": str(built().parent), "PATH": path}
    log = tmp_path / "hub.log"
    with log.open("w") as file:
        process = psutil.Popen(
            [sys.executable, "-m", "jupyterhub"], cwd=tmp_path, env=env, stdout=file, stderr=subprocess.STDOUT
        )
    try:
        while "JupyterHub is now running" not in log.read_text():
            assert process.poll() is None, log.read_text()
            time.sleep(0.2)
        yield f"http://127.0.0.1:{port}/"
    finally:
        children = process.children(recursive=True) if process.poll() is None else []
        process.terminate()
        for left in psutil.wait_procs([process, *children], timeout=15)[1]:
            left.kill()


def test_two_users_have_their_own_book_dashboards_and_notebooks(browser, hub):
    users = {name: Watched(browser) for name in ("first", "second")}
    for (name, user), d in zip(users.items(), (8, 16), strict=True):
        page = user.page
        page.goto(hub)
        page.get_by_label("Username").fill(name)
        page.get_by_role("button", name="Sign in").click()
        page.wait_for_url(re.compile("spawn-pending|book/index"), timeout=240_000)
        # The Python proxy of this test cuts the hub's stream of progress after 20 s, and the page would wait for ever.
        for _ in range(120):
            if "book/index" in page.url:
                break
            page.wait_for_timeout(2000)
            with suppress(Error):  # the page may be moving on by itself
                page.reload()
        assert page.url == f"{hub}user/{name}/timberbook/book/index.html"
        user.faults.clear()  # the hub's own pages are not ours
        page.goto(f"{hub}user/{name}/timberbook/book/foundations/dowel-basics.html")
        page.get_by_text("Open as a dashboard").first.click()
        page.wait_for_selector(".tb-calculator[data-ready]", timeout=120_000)
        assert page.url.startswith(f"{hub}user/{name}/timberbook/dashboards/dowel-connection")
        live_field(page, "d").fill(str(d))
    for user, d in zip(users.values(), (8, 16), strict=True):
        wait_for_value(user.page, "F_v_Rk", calculate("dowel-connection", d=d)["F_v_Rk"])
        assert user.faults == []
    first, second = (user.page for user in users.values())
    assert second.goto(f"{hub}user/first/timberbook/").status == 403
    form = run_notebook(first, f"{hub}user/first/lab/tree/timberbook-notebooks/bsb.ipynb", "bsb-connection")
    live_field(form, "t_1").fill("51,5")
    wait_for_value(form, "R_d", calculate("bsb-connection", t_1=51.5)["R_d"])
    for user in users.values():
        user.page.context.close()
