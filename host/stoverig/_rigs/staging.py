"""The files that a board gets. `flash` installs exactly these, and tests run them."""

import ast
import json
import subprocess
from collections.abc import Iterator
from functools import cache
from importlib.metadata import distribution
from pathlib import Path
from typing import Any

import shared_calc
from stoverig._base.bundle import FIRMWARE_DIR
from stoverig._base.files import scratch_folder
from stoverig._rigs.shrinking import Shrinker, Source, imported_module

_ROOTS = {"rig": FIRMWARE_DIR, "shared_calc": Path(shared_calc.__file__).resolve().parents[1]}
_WIFI_MODULES = ("rig.link.mqtt", "rig.wifi", "rig.home.radio")
_HOME_MODULES = ("rig.home.startup",)
_TEST_MODULES = ("rig.panel", "rig.modes.boil", "rig.modes.simmer", "rig.modes.heater")


def stage(settings: dict[str, Any], folder: Path, *, compiled: bool = True) -> list[str]:
    """Write a board's files under `folder`, and give their paths, with `main.py` last.

    `settings` are whole, with "name" and "link". The journal is never among the files.
    """
    names = []
    for source, relative in _sources(settings):
        target = folder / (relative.with_suffix(".mpy") if compiled else relative)
        target.parent.mkdir(parents=True, exist_ok=True)
        target.write_bytes(
            _compiled(_module(relative)) if compiled else _board_text(source, relative).encode()
        )
        names.append(target.relative_to(folder).as_posix())
    text = json.dumps(settings, ensure_ascii=False, separators=(",", ":"))
    (folder / "settings.json").write_bytes(text.encode())
    (folder / "main.py").write_bytes((FIRMWARE_DIR / "main.py").read_bytes())
    return [*names, "settings.json", "main.py"]


def _sources(settings: dict[str, Any]) -> list[tuple[Path, Path]]:
    """Each module that the rig can come to import, and its place on the board."""
    unwanted: tuple[str, ...] = () if "wifi" in settings["link"] else _WIFI_MODULES
    unwanted += _TEST_MODULES if settings.get("kit") == "home" else _HOME_MODULES
    return _reachable([sensor["driver"] for sensor in settings["sensors"]], unwanted)


def _reachable(drivers: list[str], unwanted: tuple[str, ...]) -> list[tuple[Path, Path]]:
    waiting = ["rig.board", *(f"rig.drivers.{driver}" for driver in drivers)]
    found: dict[str, tuple[Path, Path]] = {}
    while waiting:
        module = waiting.pop()
        if module in found or module in unwanted or not (place := _find(module)):
            continue
        found[module] = place
        waiting += _needs(module, place[0])
    return [found[module] for module in sorted(found)]


@cache
def _needs(module: str, source: Path) -> tuple[str, ...]:
    parent = module.rpartition(".")[0]
    tree = ast.parse(source.read_text(encoding="utf-8"))
    return parent, *_imports(tree, module if source.stem == "__init__" else parent)


def _find(module: str) -> tuple[Path, Path] | None:
    parts = module.split(".")
    if parts[0] in _ROOTS:
        for relative in (Path(*parts, "__init__.py"), Path(*parts).with_suffix(".py")):
            source = _ROOTS[parts[0]] / relative
            # A name such as `Link` would match link/ on Windows and macOS.
            if module.islower() and source.is_file():
                return source, relative
    return None


def _imports(node: ast.AST, package: str) -> Iterator[str]:
    if isinstance(node, ast.If) and ast.unparse(node.test) == "TYPE_CHECKING":
        return
    if isinstance(node, ast.ImportFrom):
        module = imported_module(node, package)
        yield module
        yield from (f"{module}.{alias.name}" for alias in node.names)
    elif isinstance(node, ast.Import):
        yield from (alias.name for alias in node.names)
    elif not isinstance(node, ast.expr):
        for child in ast.iter_child_nodes(node):
            yield from _imports(child, package)


def _board_text(source: Path, relative: Path) -> str:
    """Without what only a laptop reads, which would take a board's memory. No line moves."""
    if relative == Path("shared_calc", "__init__.py"):
        return ""
    text = source.read_text(encoding="utf-8")
    return text.replace("TYPE_CHECKING = False", "").replace("TYPE_CHECKING", "False")


@cache
def _shrinker() -> Shrinker:
    main = (FIRMWARE_DIR / "main.py").read_text(encoding="utf-8")
    sources = {"main": Source("", main)}
    drivers = [path.stem for path in (FIRMWARE_DIR / "rig" / "drivers").glob("[!_]*.py")]
    for path, relative in _reachable(drivers, ()):
        package = ".".join(relative.parent.parts)
        sources[_module(relative)] = Source(package, _board_text(path, relative))
    return Shrinker(sources)


def _module(relative: Path) -> str:
    return ".".join(relative.with_suffix("").parts).removesuffix(".__init__")


@cache
def _compiled(module: str) -> bytes:
    with scratch_folder() as folder:
        source, target = folder / "module.py", folder / "module.mpy"
        source.write_bytes(_shrinker().shrunk(module).encode())
        # A traceback names the module in place of its file, since the board holds that name anyway.
        command = [_compiler(), "-s", module, "-o", target.name, source.name]
        # On Windows it could not open a path with letters outside the system's code page.
        subprocess.run(command, cwd=folder, check=True, capture_output=True)
        return target.read_bytes()


@cache
def _compiler() -> str:
    """The package's own search takes a "[" in its folder's name for a pattern, and then exits."""
    folder = Path(str(distribution("mpy-cross").locate_file("mpy_cross")))
    return str(next(folder.glob("mpy-cross*")))
