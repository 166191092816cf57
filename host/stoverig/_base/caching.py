"""What is slow to derive, kept so that it need not be derived at every press."""

import threading
from collections import OrderedDict
from collections.abc import Callable, Hashable
from typing import Any, Generic, TypeVar

_T = TypeVar("_T")
_ABSENT: Any = object()


class derived(Generic[_T]):  # noqa: N801
    """As `cached_property`, which in Python 3.11 makes all instances wait for the slowest."""

    def __init__(self, derive: Callable[[Any], _T]) -> None:
        self._derive = derive

    def __get__(self, instance: object, owner: type | None = None) -> _T:
        value = vars(instance)[self._derive.__name__] = self._derive(instance)
        return value


class Recent:
    """Keeps the most recently used values. One that is being derived holds up no other."""

    def __init__(self, most: int) -> None:
        self._most = most
        self._kept: OrderedDict[Hashable, Any] = OrderedDict()
        self._lock = threading.Lock()

    def recall(
        self, key: Hashable, derive: Callable[[], _T], holds: Callable[[_T], bool] | None = None
    ) -> _T:
        """The value kept under `key`, unless `holds` says that it is out of date."""
        with self._lock:
            value: _T = self._kept.get(key, _ABSENT)
        if value is _ABSENT or (holds and not holds(value)):
            value = derive()
        with self._lock:
            self._kept[key] = value
            self._kept.move_to_end(key)
            if len(self._kept) > self._most:
                self._kept.popitem(last=False)
        return value
