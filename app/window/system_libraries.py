"""What to tell someone whose system lacks a library that Qt needs. This module does not import Qt."""

from __future__ import annotations

import importlib.util
import re
import subprocess
from collections.abc import Iterable
from pathlib import Path

PACKAGES = {  # library: Debian's package, Fedora's package
    "libEGL": ("libegl1", "libglvnd-egl"),
    "libGL": ("libgl1", "libglvnd-glx"),
    "libOpenGL": ("libopengl0", "libglvnd-opengl"),
    "libX11": ("libx11-6", "libX11"),
    "libX11-xcb": ("libx11-xcb1", "libX11-xcb"),
    "libdbus-1": ("libdbus-1-3", "dbus-libs"),
    "libfontconfig": ("libfontconfig1", "fontconfig"),
    "libfreetype": ("libfreetype6", "freetype"),
    "libglib-2.0": ("libglib2.0-0", "glib2"),
    "libgthread-2.0": ("libglib2.0-0", "glib2"),
    "libwayland-client": ("libwayland-client0", "libwayland-client"),
    "libwayland-cursor": ("libwayland-cursor0", "libwayland-cursor"),
    "libxcb": ("libxcb1", "libxcb"),
    "libxcb-cursor": ("libxcb-cursor0", "xcb-util-cursor"),
    "libxcb-icccm": ("libxcb-icccm4", "xcb-util-wm"),
    "libxcb-image": ("libxcb-image0", "xcb-util-image"),
    "libxcb-keysyms": ("libxcb-keysyms1", "xcb-util-keysyms"),
    "libxcb-randr": ("libxcb-randr0", "libxcb"),
    "libxcb-render": ("libxcb-render0", "libxcb"),
    "libxcb-render-util": ("libxcb-render-util0", "xcb-util-renderutil"),
    "libxcb-shape": ("libxcb-shape0", "libxcb"),
    "libxcb-shm": ("libxcb-shm0", "libxcb"),
    "libxcb-sync": ("libxcb-sync1", "libxcb"),
    "libxcb-util": ("libxcb-util1", "xcb-util"),
    "libxcb-xfixes": ("libxcb-xfixes0", "libxcb"),
    "libxcb-xkb": ("libxcb-xkb1", "libxcb"),
    "libxkbcommon": ("libxkbcommon0", "libxkbcommon"),
    "libxkbcommon-x11": ("libxkbcommon-x11-0", "libxkbcommon-x11"),
}
_MISSING = re.compile(r"(lib[\w.+-]+?\.so[.\d]*)(?:: cannot open shared object file| => not found)")
_QT_FILES = ("lib/libQt6Widgets.so.6", "plugins/platforms/libqxcb.so")


def named_in(report: str) -> list[str]:
    """The libraries that a message from the loader, or the output of ldd, says are missing."""
    return list(dict.fromkeys(_MISSING.findall(report)))


def linker_report() -> str:
    """The loader stops at the first missing library. ldd names them all, so that one install is enough."""
    package = importlib.util.find_spec("PySide6")
    if package is None or package.origin is None:
        return ""
    files = [str(Path(package.origin).parent / "Qt" / name) for name in _QT_FILES]
    try:
        return subprocess.run(["ldd", *files], capture_output=True, text=True, timeout=10, check=False).stdout
    except (OSError, subprocess.TimeoutExpired):
        return ""


def advice(libraries: Iterable[str]) -> str:
    names = list(libraries)
    known = [PACKAGES[stem] for name in names if (stem := name.partition(".so")[0]) in PACKAGES]
    lines = [f"the window needs system libraries that are not installed: {', '.join(names)}"]
    if known:
        debian, fedora = (" ".join(dict.fromkeys(packages)) for packages in zip(*known))
        lines += [f"  Debian, Ubuntu:  sudo apt install {debian}", f"  Fedora:          sudo dnf install {fedora}"]
    if len(known) < len(names):
        lines.append("  `apt-file search NAME` or `dnf provides NAME` finds the package of any other library.")
    return "\n".join(lines)
