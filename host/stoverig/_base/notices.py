"""What a user must be told, though the work goes on. Every command prints these."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager

from shared_calc import Text

_listeners: list[Callable[[Text], None]] = []


def give_notice(text: Text) -> None:
    for listener in _listeners:
        listener(text)


@contextmanager
def hearing_notices(listener: Callable[[Text], None]) -> Iterator[None]:
    """Each is heard once, however often it is given."""
    heard: list[Text] = []

    def hear(text: Text) -> None:
        if text not in heard:
            heard.append(text)
            listener(text)

    _listeners.append(hear)
    try:
        yield
    finally:
        _listeners.remove(hear)
