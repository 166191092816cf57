"""A list and a dict that read like any other, and refuse every change.

Only `frozen` makes one. A copy, as `copy` or `dataclasses.asdict` makes it, is plain again.
"""

from dataclasses import FrozenInstanceError
from typing import Any, NoReturn


def refuse_change(self: object, *args: object, **keywords: object) -> NoReturn:
    raise FrozenInstanceError("a record cannot be changed: make another with dataclasses.replace")


class _FrozenList(list[Any]):
    append = extend = insert = remove = pop = clear = sort = reverse = refuse_change
    __setitem__ = __delitem__ = __iadd__ = __imul__ = refuse_change

    def __new__(cls, items: Any = ()) -> Any:
        return list(items)

    def __hash__(self) -> int:  # type: ignore[override]
        return hash(tuple(self))

    def __reduce__(self) -> tuple[Any, ...]:
        return list, (list(self),)


class _FrozenDict(dict[str, Any]):
    update = setdefault = pop = popitem = clear = refuse_change
    __setitem__ = __delitem__ = __ior__ = refuse_change

    def __new__(cls, items: Any = ()) -> Any:
        return dict(items)

    def __hash__(self) -> int:  # type: ignore[override]
        return hash(frozenset(self.items()))

    def __reduce__(self) -> tuple[Any, ...]:
        return dict, (dict(self),)


def frozen(value: Any) -> Any:
    if isinstance(value, list):
        items = list.__new__(_FrozenList)
        list.extend(items, value)
        return items
    if isinstance(value, dict):
        table = dict.__new__(_FrozenDict)
        dict.update(table, value)
        return table
    return value
