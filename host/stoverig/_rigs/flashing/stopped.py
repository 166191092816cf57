"""Ask a board that stays at its REPL why its firmware stopped."""

from contextlib import closing, suppress

from stoverig._rigs.flashing.repl import LOST, Repl
from stoverig._rigs.flashing.running import shows_prompt

_CRASH_FILE = "crash"
_PROMPT_S = 2.0


def last_crash(port: str) -> str | None:
    """What the firmware noted, if the board is at its REPL and there is a note."""
    with suppress(*LOST, ValueError), closing(Repl(port)) as repl:
        if shows_prompt(repl.port, _PROMPT_S):
            repl.enter()
            note = repl.read(_CRASH_FILE) if repl.survey([_CRASH_FILE]) else b""
            repl.leave()
            return note.decode(errors="replace") or None
    return None
