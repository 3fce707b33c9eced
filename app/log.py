"""Internal errors go to a file in the data folder, where a traceback frightens nobody and can be sent on."""

from __future__ import annotations

import logging
from contextlib import suppress
from pathlib import Path

from tolka.app.folders import data_folder

LARGEST_LOG = 1_000_000


def log_file() -> Path:
    return data_folder() / "errors.log"


class _LogFile(logging.Handler):
    """Makes no file until there is something to say, and keeps one earlier file."""

    def emit(self, record: logging.LogRecord) -> None:
        path = log_file()
        with suppress(OSError):
            path.parent.mkdir(parents=True, exist_ok=True)
            if path.exists() and path.stat().st_size > LARGEST_LOG:
                path.replace(path.with_suffix(".old.log"))
            with path.open("a", encoding="utf-8", errors="backslashreplace") as file:
                file.write(self.format(record) + "\n")


def start_log() -> None:
    logger = logging.getLogger("tolka")
    if not any(isinstance(handler, _LogFile) for handler in logger.handlers):
        handler = _LogFile(logging.WARNING)
        handler.setFormatter(logging.Formatter("%(asctime)s %(name)s: %(message)s"))
        logger.addHandler(handler)


def log_error(error: Exception | None = None) -> Path:
    """Log an error, by default the one being handled, and say where."""
    logging.getLogger("tolka").error("internal error", exc_info=error or True)
    return log_file()
