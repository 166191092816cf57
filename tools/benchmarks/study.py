"""What a large stored study costs on the page: `python -m tools.benchmarks.study [HOMES]`.

Each home has 14 days, as 16 typed visits. Two laptops made half of them each, and then merged.
"""

import json
import random
import sys
import time
from collections.abc import Callable
from datetime import datetime, timedelta
from pathlib import Path
from tempfile import TemporaryDirectory

from stoverig._methods.kpt.days import Visit
from stoverig._methods.kpt.study import Study
from stoverig._procedures import Guide
from stoverig._reports.exchange import export_test, import_test
from stoverig._store import Store
from stoverig._store.entries import ItemData

_VISITS_A_STAGE = 8


def _add_homes(store: Store, test_id: str, numbers: range) -> None:
    chance, first = random.Random(numbers.start), datetime.now() - timedelta(days=20)
    items = []
    for number in numbers:
        for day in range(2 * _VISITS_A_STAGE):
            stage, used_kg = ("baseline", 8) if day < _VISITS_A_STAGE else ("project", 5)
            found_kg = round(20 - used_kg * chance.uniform(0.7, 1.3), 2)
            values = {"women": 2, "men": 1, "wood.found_kg": found_kg, "wood.left_kg": 20}
            visit = Visit(f"H{number}", stage, first + timedelta(days=day), values)
            items.append(ItemData(where=visit.name, item=visit.item()))
    Guide(store).change_items(test_id, lambda sheet: items)


def _processor_s(work: Callable[[], object]) -> float:
    start_s = time.process_time()
    work()
    return round(time.process_time() - start_s, 3)


def measure(homes: int) -> dict[str, float]:
    with TemporaryDirectory() as name, Store(Path(name, "a")) as a, Store(Path(name, "b")) as b:
        guide, blank, half = Guide(a), Path(name, "blank.zip"), Path(name, "half.zip")
        test = guide.start("kpt", title="Constructed").id
        for step in ("about", "kinds"):
            guide.submit(test, step, "done")
        guide.submit(test, "properties", "done", {"fuels.0.moisture_dry_pct": "18"})
        export_test(a, test, blank)
        import_test(b, blank)
        _add_homes(a, test, range(homes // 2))
        _add_homes(b, test, range(homes // 2, homes))
        export_test(b, test, half)
        study = Study(guide, test)
        visit = {"home": "NEW", "stage": "baseline", "women": "1", "wood.found_kg": "20"}
        parts: dict[str, Callable[[], object]] = {
            "merge_s": lambda: import_test(a, half),
            "first_list_s": study.overview,
            "save_visit_s": lambda: study.save_visit(visit),
            "list_s": study.overview,
            "visit_screen_s": lambda: study.screen("H1"),
            "precision_s": study.precision,
            "refresh_s": lambda: guide.view(test),
        }
        return {part: _processor_s(work) for part, work in parts.items()}


if __name__ == "__main__":
    print(json.dumps(measure(int(sys.argv[1]) if sys.argv[1:] else 200), indent=1))
