"""Check that each layer imports only what the architecture allows it."""

import ast
import sys
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from tools.run import ROOT

_OURS = (
    "shared_calc",
    "stoverig",
    "rig",
    "simulated",
    "firmware",
    "boards",
    "host",
    "tools",
    "tests",
)
_FOR_TYPES = ("typing", "collections.abc")
_PURE = (
    *("__future__", "array", "bisect", "calendar", "collections", "dataclasses", "datetime"),
    *("decimal", "difflib", "enum", "fractions", "functools", "importlib", "itertools", "math"),
    *("operator", "pkgutil", "re", "statistics", "string", "sys", "types", "typing", "warnings"),
)


class Layer(NamedTuple):
    folder: str
    ours: tuple[str, ...]
    # None allows any module that is not ours.
    others: tuple[str, ...] | None = None


# The first that holds a file applies to it.
LAYERS = (
    Layer("shared_calc/onboard", ("shared_calc.onboard",), ("array", "math", *_FOR_TYPES)),
    Layer("shared_calc", ("shared_calc",), _PURE),
    Layer("firmware", ("rig", "shared_calc.onboard")),
    Layer("boards", ("simulated",)),
    Layer("host/stoverig/_wire.py", ("stoverig", "rig.wire")),
    Layer("host", ("stoverig", "shared_calc")),
)


def _imports(source: str) -> Iterator[tuple[int, str]]:
    for node in ast.walk(ast.parse(source)):
        if isinstance(node, ast.Import):
            yield from ((node.lineno, alias.name) for alias in node.names)
        elif isinstance(node, ast.ImportFrom) and not node.level:
            yield from ((node.lineno, f"{node.module}.{alias.name}") for alias in node.names)


def _within(module: str, packages: tuple[str, ...]) -> bool:
    return any(f"{module}.".startswith(f"{package}.") for package in packages)


def violations(root: Path) -> Iterator[str]:
    for folder in ("shared_calc", "firmware", "boards", "host"):
        for file in sorted((root / folder).rglob("*.py")):
            path = file.relative_to(root)
            layer = next(each for each in LAYERS if path.is_relative_to(each.folder))
            for line, module in _imports(file.read_text(encoding="utf-8")):
                allowed = layer.ours if _within(module, _OURS) else layer.others
                if allowed is not None and not _within(module, allowed):
                    yield f"{path.as_posix()}:{line}: {layer.folder} may not import {module}"


if __name__ == "__main__":
    found = list(violations(ROOT))
    print("\n".join(found) or "The import rules hold.")
    sys.exit(bool(found))
