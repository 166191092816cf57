"""Rewrite the firmware's modules so that they take less of a board's memory.

MicroPython keeps every name that it has met, an argument's too, but each only once. So constants
give way to their values, what only a laptop uses is left out, and every module takes its private
names from the same few short ones.
Each statement stays on its line, so that a traceback still points into the source.
"""

import ast
from collections.abc import Iterator, Mapping
from typing import NamedTuple

_FUNCTIONS = (ast.FunctionDef, ast.AsyncFunctionDef)
_DEFINITIONS = (*_FUNCTIONS, ast.ClassDef)


class Source(NamedTuple):
    """`package` is what the module's relative imports start from."""

    package: str
    text: str


class Shrinker:
    """`sources` are all the modules that a board may hold, by name, since they share names."""

    def __init__(self, sources: Mapping[str, Source]) -> None:
        self._sources = sources
        trees = {module: ast.parse(source.text) for module, source in sources.items()}
        nodes = [node for tree in trees.values() for node in ast.walk(tree)]
        self._keywords = {node.arg for node in nodes if isinstance(node, ast.keyword)}
        self._used = {name for node in nodes if (name := _name_used_by(node))}
        self._constants = {
            f"{module}.{name}": value
            for module, tree in trees.items()
            for statement in tree.body
            for name, value in _constants_set_by(statement).items()
        }
        self._trees = trees

    def shrunk(self, module: str) -> str:
        source = self._sources[module]
        tree = ast.parse(source.text)
        tree = _Folder(module, source.package, tree, self._constants).visit(tree)
        _drop_unused(tree, self._used)
        short = self._short_names(module)
        for node, field in _named(tree):
            setattr(node, field, short.get(getattr(node, field), getattr(node, field)))
        for function in _outer_functions(tree.body):
            _shorten_arguments(function, keep=self._keywords)
        return _on_the_same_lines(tree)

    def _short_names(self, module: str) -> dict[str, str]:
        """A module goes on from the one that its classes inherit from, as the two must agree."""
        tree = self._trees[module]
        imported = _imported_names(tree, self._sources[module].package)
        classes = [node for node in tree.body if isinstance(node, ast.ClassDef)]
        bases = {imported.get(ast.unparse(base), "") for node in classes for base in node.bases}
        parents = {base.rpartition(".")[0] for base in bases} & self._trees.keys()
        if len(parents) > 1:
            raise ValueError(f"{module} inherits from more than one module: {sorted(parents)}")
        short = self._short_names(parents.pop()) if parents else {}
        for name in sorted(_private_names(tree) - short.keys()):
            if f"{module}.{name}" not in self._constants:
                short[name] = f"_{len(short)}"
        return short


def imported_module(node: ast.ImportFrom, package: str) -> str:
    base = package.rsplit(".", node.level - 1)[0] if node.level else ""
    return ".".join(filter(None, (base, node.module)))


def _imported_names(tree: ast.Module, package: str) -> dict[str, str]:
    """The full name of each thing that is imported from a module."""
    return {
        alias.asname or alias.name: f"{imported_module(node, package)}.{alias.name}"
        for node in ast.walk(tree)
        if isinstance(node, ast.ImportFrom)
        for alias in node.names
    }


class _Folder(ast.NodeTransformer):
    """Puts each constant's value in its place, and drops its definition and its imports."""

    def __init__(
        self, module: str, package: str, tree: ast.Module, constants: Mapping[str, int | str]
    ) -> None:
        self._module, self._constants = module, constants
        self._definitions = [node for node in tree.body if _constants_set_by(node)]
        self._imported = _imported_names(tree, package)

    def visit_Assign(self, node: ast.Assign) -> ast.AST | None:
        return None if node in self._definitions else self.generic_visit(node)

    def visit_ImportFrom(self, node: ast.ImportFrom) -> ast.AST:
        node.names = [
            alias
            for alias in node.names
            if self._imported[alias.asname or alias.name] not in self._constants
        ]
        return node if node.names else ast.copy_location(ast.Pass(), node)

    def visit_Call(self, node: ast.Call) -> ast.AST:
        if isinstance(node.func, ast.Name) and node.func.id == "WireError":
            # A board drops what is unsound, and tells nobody why.
            node.args = []
        return self.generic_visit(node)

    def visit_Name(self, node: ast.Name) -> ast.AST:
        return self._value(self._imported.get(node.id, f"{self._module}.{node.id}")) or node

    def visit_Attribute(self, node: ast.Attribute) -> ast.AST:
        owner = self._imported.get(node.value.id) if isinstance(node.value, ast.Name) else None
        return self._value(f"{owner}.{node.attr}") or self.generic_visit(node)

    def _value(self, name: str) -> ast.AST | None:
        # Parsed, a negative number is an operation, which `unparse` brackets where it must.
        return _parsed(self._constants[name]) if name in self._constants else None


def _parsed(value: int | str) -> ast.AST:
    return ast.parse(repr(value), mode="eval").body


def _constants_set_by(statement: ast.stmt) -> dict[str, int | str]:
    """Nothing, unless it gives only names in capitals their integers or strings."""
    if not isinstance(statement, ast.Assign) or len(statement.targets) > 1:
        return {}
    target, value = statement.targets[0], statement.value
    if isinstance(value, ast.Call) and ast.unparse(value.func) == "const":
        value = value.args[0]
    try:
        given = ast.literal_eval(value)
    except ValueError:
        return {}
    names = target.elts if isinstance(target, ast.Tuple) else [target]
    values = given if isinstance(target, ast.Tuple) else [given]
    constants = {ast.unparse(name): each for name, each in zip(names, values, strict=True)}
    is_foldable = all(name.isupper() and type(v) in (int, str) for name, v in constants.items())
    return constants if is_foldable else {}


def _name_used_by(node: ast.AST) -> str | None:
    """A string counts, since it may be given to `getattr`."""
    if isinstance(node, ast.Name | ast.Attribute) and not isinstance(node.ctx, ast.Store):
        return node.id if isinstance(node, ast.Name) else node.attr
    if isinstance(node, ast.Constant) and isinstance(node.value, str):
        return node.value
    return node.name if isinstance(node, ast.alias) else None


def _drop_unused(scope: ast.Module | ast.ClassDef, used: set[str]) -> None:
    for index, node in enumerate(scope.body):
        if isinstance(node, ast.ClassDef):
            _drop_unused(node, used)
        target = node.targets[0] if isinstance(node, ast.Assign) else None
        name = node.name if isinstance(node, _FUNCTIONS) else getattr(target, "id", None)
        if name and name not in used and not name.startswith("__"):
            scope.body[index] = ast.copy_location(ast.Pass(), node)


def _named(tree: ast.AST) -> Iterator[tuple[ast.AST, str]]:
    """Each node that bears a name, and the field that holds it."""
    for node in ast.walk(tree):
        if isinstance(node, ast.Name):
            yield node, "id"
        elif isinstance(node, ast.Attribute):
            yield node, "attr"
        elif isinstance(node, _DEFINITIONS):
            yield node, "name"


def _private_names(tree: ast.Module) -> set[str]:
    names = {getattr(node, field) for node, field in _named(tree)}
    return {name for name in names if name[:1] == "_" and name[1:2].isalpha()}


def _outer_functions(body: list[ast.stmt]) -> Iterator[ast.FunctionDef | ast.AsyncFunctionDef]:
    for node in body:
        if isinstance(node, _FUNCTIONS):
            yield node
        elif isinstance(node, ast.ClassDef):
            yield from _outer_functions(node.body)


def _shorten_arguments(
    function: ast.FunctionDef | ast.AsyncFunctionDef, keep: set[str | None]
) -> None:
    names = [argument.arg for argument in function.args.args if argument.arg not in keep]
    short = {name: f"_{number}_" for number, name in enumerate(names)}
    # Not its defaults, which are worked out outside it.
    for part in (*function.args.args, *function.body):
        for node in ast.walk(part):
            if isinstance(node, ast.Name):
                node.id = short.get(node.id, node.id)
            elif isinstance(node, ast.arg):
                node.arg = short.get(node.arg, node.arg)
            elif isinstance(node, ast.Nonlocal):
                node.names = [short.get(name, name) for name in node.names]


def _on_the_same_lines(tree: ast.Module) -> str:
    for node in ast.walk(tree):
        if isinstance(node, (ast.Module, *_DEFINITIONS)) and ast.get_docstring(node) is not None:
            node.body[0] = ast.copy_location(ast.Pass(), node.body[0])
    lines = [line for line in ast.unparse(tree).split("\n") if line]
    wanted = {}
    for new, old in zip(_statements(ast.parse("\n".join(lines))), _statements(tree), strict=True):
        wanted[new.lineno] = old.lineno
        if isinstance(new, ast.Assign) and _unpacks_a_tuple(new):
            # `a, b = c, d` allocates nothing, but with the brackets that `unparse` adds it would.
            lines[new.lineno - 1] = lines[new.lineno - 1].replace(" = (", " = ", 1)[:-1]
    placed: list[str] = []
    for number, line in enumerate(lines, 1):
        placed += [""] * (wanted.get(number, 0) - len(placed) - 1)
        placed.append(line)
    return "\n".join(placed) + "\n"


def _unpacks_a_tuple(node: ast.Assign) -> bool:
    return isinstance(node.targets[0], ast.Tuple) and isinstance(node.value, ast.Tuple)


def _statements(tree: ast.Module) -> list[ast.stmt]:
    return [node for node in ast.walk(tree) if isinstance(node, ast.stmt)]
