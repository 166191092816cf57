"""What a large kitchen study costs: `python -m tools.benchmarks.kpt [reports]`.

Constructed, paired studies of 200 and 2,000 homes. Each home has 7 days a stage and burns wood,
and every third also has gas. Each figure is of one whole process. Needs `os.wait4`.
"""

import json
import sys
from collections.abc import Iterator
from concurrent.futures import ProcessPoolExecutor
from pathlib import Path
from random import Random
from tempfile import TemporaryDirectory
from typing import Any

from stoverig._records.visits import rows_of, write_visits
from tools.benchmarks.calc import cost

_HEAD = """method = "kpt"
design = "paired"
fuels = [
  { name = "wood", net_heating_value_kj_kg = 18500 },
  { name = "lpg", net_heating_value_kj_kg = 45800 },
]
"""
_HOMES = (200, 2000)
_DAYS_A_STAGE = 7


def _days(homes: int) -> Iterator[dict[str, Any]]:
    random = Random(1)
    for home in range(homes):
        usual_kg = 6 * random.lognormvariate(0, 0.35)
        people = {"children": random.randint(0, 4), "women": random.randint(1, 2), "men": 1}
        for stage, share in (("baseline", 1.0), ("project", 0.7 * random.lognormvariate(0, 0.2))):
            wood_kg, gas_kg = 60.0, 25.0
            for day in range(1, _DAYS_A_STAGE + 1):
                used_kg = usual_kg * share * random.lognormvariate(0, 0.2)
                added_kg = 40 * (wood_kg < used_kg + 10)
                wood = [wood_kg, wood_kg := round(wood_kg + added_kg - used_kg, 2)]
                gas = [gas_kg, gas_kg := round(gas_kg - random.uniform(0, 0.3), 2)]
                moisture = {"moisture_wet_pct": round(random.uniform(12, 20), 1)}
                fuels = [{"name": "wood", "stock_kg": wood, "added_kg": added_kg, **moisture}]
                fuels += [{"name": "lpg", "stock_kg": gas}] * (home % 3 == 0)
                when = {"home": f"H{home:04}", "stage": stage, "day": day}
                yield {**when, **people, "older_men": 0, "fuels": fuels}


def _as_toml(day: dict[str, Any]) -> str:
    def pairs(table: dict[str, Any]) -> list[str]:
        return [f"{key} = {json.dumps(value)}" for key, value in table.items() if key != "fuels"]

    fuels = [f"  {{ {', '.join(pairs(fuel))} }}," for fuel in day["fuels"]]
    return "\n".join(["", "[[days]]", *pairs(day), "fuels = [", *fuels, "]", ""])


def write_study(folder: Path, homes: int) -> dict[str, Path]:
    """The same study as three records: one with its days, and two that name a table of them."""
    records = {form: folder / f"{form}-{homes}.toml" for form in ("toml", "csv", "xlsx")}
    records["toml"].write_text(_HEAD + "".join(map(_as_toml, _days(homes))), encoding="utf-8")
    for form in ("csv", "xlsx"):
        table = folder / f"visits-{homes}.{form}"
        table.write_bytes(write_visits(rows_of(_days(homes)), table.suffix))
        records[form].write_text(f'{_HEAD}visits = ["{table.name}"]\n', encoding="utf-8")
    return records


def measure(with_reports: bool) -> dict[str, float]:
    figures = {}
    with TemporaryDirectory() as folder:
        for homes in _HOMES:
            # Elsewhere, since a process's peak memory starts from that of its parent.
            with ProcessPoolExecutor(1) as pool:
                records = pool.submit(write_study, Path(folder), homes).result()
            runs = {form: ["calc", str(path), "--json"] for form, path in records.items()}
            for ending in ("html", "pdf", "xlsx") if with_reports else ():
                written = ["-o", f"{folder}/{homes}.{ending}", "--data", f"{folder}/data"]
                runs[f"report_{ending}"] = ["report", str(records["csv"]), *written]
            for name, arguments in runs.items():
                if homes == _HOMES[0]:
                    # Once unmeasured, to cache the bytecode.
                    cost(["-m", "stoverig", *arguments], folder)
                spent = cost(["-m", "stoverig", *arguments], folder)
                figures[f"{homes}.{name}.processor_s"] = round(spent.processor_s, 2)
                figures[f"{homes}.{name}.peak_mib"] = round(spent.peak_mib)
    return figures


if __name__ == "__main__":
    print(json.dumps(measure(with_reports="reports" in sys.argv[1:]), indent=1))
