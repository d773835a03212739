"""Sends files: each is compressed once, and kept by the browser for as long as its address vouches for its content."""

import gzip
import re
from functools import lru_cache
from pathlib import Path

from tornado.web import HTTPError, StaticFileHandler

from . import pages

# Python takes the types from the Windows registry, where scripts may be text/plain.
TEXT_TYPES = {
    ".css": "text/css",
    ".html": "text/html",
    ".ipynb": "application/x-ipynb+json",
    ".js": "text/javascript",
    ".json": "application/json",
    ".md": "text/markdown",
    ".svg": "image/svg+xml",
}
# A checksum in the query or the name, or Voilà's version in the path.
VERSIONED = re.compile(r"[?&](v|digest)=[0-9a-f]{8}|[./][0-9a-f]{8,}\.\w+$|/voila/static/v\d")


@lru_cache(maxsize=1000)
def _packed(path: str, changed: int) -> bytes:
    return gzip.compress(Path(path).read_bytes(), mtime=0)


class Files(StaticFileHandler):
    """A file from the first of `folders` that has it."""

    def initialize(self, folders: list[str]) -> None:  # type: ignore[override]
        super().initialize(folders[0], "index.html")
        self._folders = folders

    async def get(self, path: str, include_body: bool = True) -> None:
        found = self._find(path)
        if found is None:  # redirected
            return
        if Path(found).suffix not in TEXT_TYPES or "gzip" not in self.request.headers.get("Accept-Encoding", ""):
            return await super().get(path, include_body)
        self.absolute_path = found
        self.set_header("Content-Type", self.get_content_type())
        self.set_header("Content-Encoding", "gzip")
        self.set_extra_headers(path)
        self.write(_packed(found, Path(found).stat().st_mtime_ns))

    def _find(self, path: str) -> str | None:
        self.path = self.parse_url_path(path)
        for self.root in self._folders:  # noqa: B020
            try:
                return self.validate_absolute_path(self.root, self.get_absolute_path(self.root, self.path))
            except HTTPError as error:
                if error.status_code != 404:
                    raise
        raise HTTPError(404)

    def compute_etag(self) -> str | None:
        if not getattr(self, "absolute_path", None):
            return None
        state = Path(str(self.absolute_path)).stat()
        return f'W/"{state.st_mtime_ns:x}-{state.st_size:x}"'

    def get_content_type(self) -> str:
        known = TEXT_TYPES.get(Path(str(self.absolute_path)).suffix)
        return f"{known}; charset=utf-8" if known else super().get_content_type()

    def get_cache_time(self, *_: object, **__: object) -> int:
        return 0

    def set_extra_headers(self, path: str) -> None:
        lasting = not str(self.absolute_path).endswith(".html") and VERSIONED.search(self.request.uri or "")
        self.set_header("Cache-Control", "max-age=31536000, immutable" if lasting else "no-cache")

    def write_error(self, status_code: int, **_: object) -> None:
        self.finish(
            pages.message("No such page", "The handbook has no page at this address.", self.settings["base_url"])
        )
