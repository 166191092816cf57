import pytest

from tools.import_rules import violations


@pytest.mark.parametrize(
    ("file", "source", "allowed"),
    [
        ("shared_calc/onboard/a.py", "import math", True),
        ("shared_calc/onboard/a.py", "from shared_calc import Text", False),
        ("shared_calc/a.py", "from shared_calc.onboard import boiling", True),
        ("shared_calc/a.py", "def f():\n    import pathlib", False),
        ("firmware/rig/a.py", "from shared_calc import onboard", True),
        ("firmware/rig/a.py", "from shared_calc import wbt", False),
        ("firmware/rig/a.py", "import simulated.clock", False),
        ("boards/simulated/a.py", "from shared_calc.onboard import boiling", False),
        ("host/stoverig/_cli/a.py", "from rig import journal", False),
        ("host/stoverig/_cli/a.py", "import simulated", False),
        ("host/stoverig/_cli/a.py", "from stoverig._store import Store", True),
        ("host/stoverig/_records/a.py", "from stoverig._store import Store", False),
        ("host/stoverig/_store/a.py", "from .._records import form", False),
        ("host/stoverig/_rigs/a.py", "def f():\n    from stoverig import _simulator", False),
        ("host/stoverig/_tenth_part/a.py", "import math", False),
        ("host/stoverig/_methods/wbt/a.py", "from shared_calc.wbt import rules", True),
        ("host/stoverig/_methods/wbt/a.py", "from stoverig._methods.plancha import sites", False),
        ("host/stoverig/_reports/a.py", "from shared_calc.heater import rules", False),
        ("shared_calc/_core/a.py", "from shared_calc import plancha", False),
    ],
)
def test_each_layer_imports_only_what_it_may(tmp_path, file, source, allowed):
    (tmp_path / file).parent.mkdir(parents=True)
    (tmp_path / file).write_text(source)
    assert (list(violations(tmp_path)) == []) is allowed


@pytest.mark.parametrize(
    "sources",
    [
        {"a.py": "from stoverig._cli.b import x", "b.py": "def f():\n    import stoverig._cli.a"},
        {"a/one.py": "from stoverig._cli import b", "b/two.py": "from ..a import three"},
    ],
)
def test_a_cycle_of_files_or_of_folders_is_found(tmp_path, sources):
    for name, source in sources.items():
        file = tmp_path / "host/stoverig/_cli" / name
        file.parent.mkdir(parents=True, exist_ok=True)
        file.write_text(source)
    (found,) = violations(tmp_path)
    assert "cycle" in found
