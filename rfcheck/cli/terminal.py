"""The terminal's encoding, width and colours, and the progress bar."""

import codecs
import io
import os
import sys
import time
from collections.abc import Iterator, Sequence

_ASCII = {
    "→": "->",
    "█": "#",
    "▒": "+",
    "░": "-",
    "·": ".",
    "×": "*",
    "≤": "<=",
    "≥": ">=",
    "²": "2",
    "µ": "u",
}
_PROGRESS_AFTER_S = 1.0
_VIRTUAL_TERMINAL_PROCESSING = 4


def prepare_streams() -> None:
    """Let a stream that is not UTF-8 show a stand-in for a character, and not fail on it.

    A pipe gets UTF-8 in place of a Windows code page, since its reader cannot know which page was meant.
    """
    codecs.register_error("rfcheck", _stand_in)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stays = stream.isatty() or codecs.lookup(stream.encoding).name == "ascii"
            stream.reconfigure(encoding=stream.encoding if stays else "utf-8", errors="rfcheck")


def _stand_in(error: UnicodeError) -> tuple[str, int]:
    if not isinstance(error, UnicodeEncodeError):
        raise error
    character = error.object[error.start]
    return _ASCII.get(character, ascii(character)[1:-1]), error.start + 1


def width() -> int:
    try:
        columns = int(os.environ.get("COLUMNS") or os.get_terminal_size().columns or 80)
    except (OSError, ValueError):
        columns = 80
    return max(60, min(columns, 100))


def colour(choice: str) -> bool:
    if choice != "auto":
        return choice == "always"
    if os.environ.get("NO_COLOR"):
        return False
    forced = os.environ.get("FORCE_COLOR", "0") not in ("", "0")
    return forced or (sys.stdout.isatty() and os.environ.get("TERM") != "dumb" and _takes_escapes())


def _takes_escapes() -> bool:
    """Whether colour codes work. The classic Windows console prints them as text until this turns them on."""
    if sys.platform == "win32":
        import ctypes
        import msvcrt

        kernel, mode = ctypes.windll.kernel32, ctypes.c_ulong()
        handle = ctypes.c_void_p(msvcrt.get_osfhandle(sys.stdout.fileno()))
        is_console = kernel.GetConsoleMode(handle, ctypes.byref(mode))
        return bool(is_console and kernel.SetConsoleMode(handle, mode.value | _VIRTUAL_TERMINAL_PROCESSING))
    return True


def progress(paths: Sequence[str]) -> Iterator[str]:
    """Yields the paths, with a progress bar on a terminal once the run has lasted a second."""
    start = time.monotonic()
    for done, path in enumerate(paths):
        if time.monotonic() - start > _PROGRESS_AFTER_S and sys.stderr.isatty():
            from rich.console import Console
            from rich.progress import track

            console = Console(stderr=True)
            yield from track(
                paths[done:], "Checking", len(paths), completed=done, console=console, transient=True
            )
            return
        yield path
