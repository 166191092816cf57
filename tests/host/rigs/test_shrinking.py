import traceback

import pytest

from stoverig._rigs.shrinking import Shrinker, Source

BASE = '''"""A docstring
of two lines."""
LIMIT = -3
UNUSED = (1, 2)

class Base:
    def __init__(self, amount):
        self._amount = amount
        self._own, self.other = 1, amount
'''
CHILD = """from .base import (
    LIMIT,
    Base,
)
_ENDING, _TWO = "_amount", 2

class Child(Base):
    def total(self, factor, offset=_TWO):
        self._kept_here = LIMIT ** 2
        return [self._amount * factor + offset + self._kept_here for _ in "a"], _ENDING

    def fail(self):
        # A comment.
        return self._own / (
            0
        )

Child(1).total(2, offset=3), Child.fail
"""


@pytest.fixture
def shrunk():
    shrinker = Shrinker({"p.base": Source("p", BASE), "p.child": Source("p", CHILD)})
    return shrinker.shrunk("p.base"), shrinker.shrunk("p.child")


def _child(shrunk):
    base = {}
    exec(shrunk[0], base)
    child = {"Base": base["Base"]}
    exec(shrunk[1].replace("from .base import Base", ""), child)
    return child["Child"](5)


def test_shrunk_code_does_the_same_with_fewer_names(shrunk):
    assert _child(shrunk).total(10, offset=1) == ([60], "_amount")
    for name in ("LIMIT", "UNUSED", "_TWO", "_kept_here", "factor", "docstring"):
        assert name not in "".join(shrunk)


def test_a_double_assignment_gets_no_brackets_which_would_make_a_board_allocate(shrunk):
    assert ".other = 1, " in shrunk[0]


def test_a_traceback_gives_the_sources_line(shrunk):
    with pytest.raises(ZeroDivisionError) as raised:
        _child(shrunk).fail()
    line = traceback.extract_tb(raised.tb)[-1].lineno
    assert "return self._own" in CHILD.splitlines()[line - 1]
