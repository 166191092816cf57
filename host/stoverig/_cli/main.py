"""Find the command, load only its module, and turn bad input into a message and status 2."""

import atexit
import gc
import io
import os
import sys
from collections.abc import Sequence
from importlib import import_module

from shared_calc import InputError, Text
from stoverig import __version__
from stoverig._base.notices import hearing_notices
from stoverig._cli.parser import Parser, chosen_language

COMMANDS = (
    "demo",
    "open",
    "serve",
    "calc",
    "new",
    "report",
    "compare",
    "replay",
    "detect",
    "log",
    "usage",
    "flash",
    "check",
    "calibrate",
    "pi",
    "list",
    "export",
    "import",
    "verify",
    "settle",
    "backup",
    "restore",
    "mosquitto",
    "launcher",
)
# These may run for days, and rare collections would keep dead requests' files and buffers.
_LONG_RUNNING = {"demo", "open", "serve"}
_BAD_INPUT = 2
_INTERRUPTED = 130


def main(argv: Sequence[str] | None = None) -> int:
    words = list(sys.argv[1:] if argv is None else argv)
    if argv is None and not _LONG_RUNNING.intersection(words):
        _collect_seldom()
    _choose_encodings()
    lang = chosen_language(words)
    try:
        with hearing_notices(lambda text: _warn(text, lang)):
            return _dispatch(words, lang)
    except InputError as error:
        return _refuse(error.render(lang), lang)
    except BrokenPipeError:
        # The reader left, as `head` does. Keep the interpreter's last flush quiet too.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return 1
    except OSError as error:
        from stoverig._base.files import refusal_of

        return _refuse(refusal_of(error).render(lang), lang)
    except KeyboardInterrupt:
        return _INTERRUPTED


def _collect_seldom() -> None:
    """A short command spends a seventh of its time seeking cycles among modules that it needs."""
    gc.set_threshold(50_000)
    atexit.register(gc.freeze)


def _dispatch(words: list[str], lang: str) -> int:
    # The language may be named before the command too.
    skipped = 2 if words[:1] == ["--lang"] else 1 if words and words[0].startswith("--lang=") else 0
    name = words[skipped] if len(words) > skipped else "--help"
    if name == "--version":
        print(f"stoverig {__version__}")
        return 0
    if name in ("-h", "--help", "help"):
        print(_overview(lang))
        return 0
    if name not in COMMANDS:
        raise InputError(Text("cli.unknown_command", name=name, choices=list(COMMANDS)))
    command = import_module(f"stoverig._cli.{name}_command")
    parser = Parser(name, lang)
    command.add_arguments(parser)
    status: int | None = command.run(parser.parse_args(words[:skipped] + words[skipped + 1 :]))
    return status or 0


def _overview(lang: str) -> str:
    rows = [f"  {name:<10} {Text(f'cli.command.{name}').render(lang)}" for name in COMMANDS]
    return Text("cli.overview", commands="\n".join(rows)).render(lang)


def _warn(text: Text, lang: str) -> None:
    print(Text("cli.warning", message=text).render(lang), file=sys.stderr, flush=True)


def _refuse(message: str, lang: str) -> int:
    print(Text("cli.error", message=message).render(lang), file=sys.stderr)
    return _BAD_INPUT


def _choose_encodings() -> None:
    """A file or a pipe gets UTF-8, since Windows would give it a code page without Δ or ₂."""
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            is_chosen = stream.isatty() or os.environ.get("PYTHONIOENCODING")
            stream.reconfigure(encoding=None if is_chosen else "utf-8", errors="replace")
