"""`tolka` alone: opens the window, or says what this machine lacks for it."""

from __future__ import annotations

import ctypes
import os
import sys

from tolka.engine.errors import TolkaError

QT_LIBRARIES = {
    "libEGL.so.1": "libegl1",
    "libGL.so.1": "libgl1",
    "libglib-2.0.so.0": "libglib2.0-0",
    "libdbus-1.so.3": "libdbus-1-3",
    "libfontconfig.so.1": "libfontconfig1",
    "libxkbcommon.so.0": "libxkbcommon0",
}
X11_LIBRARIES = {
    "libX11-xcb.so.1": "libx11-xcb1",
    "libxkbcommon-x11.so.0": "libxkbcommon-x11-0",
    "libxcb-cursor.so.0": "libxcb-cursor0",
    "libxcb-icccm.so.4": "libxcb-icccm4",
    "libxcb-keysyms.so.1": "libxcb-keysyms1",
    "libxcb-randr.so.0": "libxcb-randr0",
    "libxcb-shape.so.0": "libxcb-shape0",
    "libxcb-sync.so.1": "libxcb-sync1",
    "libxcb-xfixes.so.0": "libxcb-xfixes0",
    "libxcb-xkb.so.1": "libxcb-xkb1",
}
"""What Qt loads from a Linux system, with the Debian and Ubuntu package of each."""


def open_window() -> int:
    if sys.platform == "linux":
        platform = os.environ.get("QT_QPA_PLATFORM") or ("wayland" if os.environ.get("WAYLAND_DISPLAY") else "xcb")
        if platform == "xcb" and not os.environ.get("DISPLAY"):
            raise TolkaError("there is no display to open the window on; 'tolka --help' lists the commands")
        require_libraries(x11=platform == "xcb")
    from tolka.app.window.main import run

    return run() or 0


def require_libraries(*, x11: bool) -> None:
    """Qt aborts when it lacks a library, without naming the package to install."""
    wanted = QT_LIBRARIES | X11_LIBRARIES if x11 else QT_LIBRARIES
    if missing := {library: package for library, package in wanted.items() if not _loads(library)}:
        raise TolkaError(f"Qt needs {', '.join(missing)}. On Debian or Ubuntu: "
                         f"sudo apt-get install {' '.join(missing.values())}")


def _loads(library: str) -> bool:
    try:
        ctypes.CDLL(library)
    except OSError:
        return False
    return True


if __name__ == "__main__" and sys.platform == "linux":  # the check alone, which the tests need too
    try:
        require_libraries(x11=False)
    except TolkaError as error:
        sys.exit(str(error))
