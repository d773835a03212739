from pathlib import Path

import pytest

from timberbook_widgets.site.build import built

from . import drivers, host


def pytest_addoption(parser):
    parser.addoption("--site", type=Path, help="a book that is built already, in place of the one in the cache")


@pytest.fixture(scope="session")
def site(request):
    return request.config.getoption("site") or built()


@pytest.fixture(scope="session")
def port(site):
    with host.hosting(site) as port:
        yield port


@pytest.fixture(
    scope="session", params=[pytest.param(name, marks=pytest.mark.xdist_group(name)) for name in ("firefox", "webkit")]
)
def browser(request, port):
    with getattr(drivers, request.param)(port) as browser:
        yield browser


@pytest.fixture
def frame(browser, port):
    return host.Frame(browser, port)
