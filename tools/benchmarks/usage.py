"""`usage` on a simulated home's CSV at 10 s, whole process. Its one argument is the days."""

import json
import random
import sys
import tempfile
from datetime import datetime, timedelta
from importlib import import_module
from pathlib import Path

from tools.benchmarks.calc import cost
from tools.run import ROOT

STEP_S = 10
STOVES = ("stove1", "stove2", "stove3")
HOLDERS = ("holder1", "holder2")


def write_log(path: Path, days: int) -> None:
    sys.path.append(str(ROOT / "boards"))
    home = import_module("simulated.worlds.home").create({"days": days}, 1)
    draw = random.Random(1)

    def cells(channel: str, noise: float, decimals: int) -> list[str]:
        values = home.series(channel, STEP_S)
        return ["" if v is None else f"{draw.gauss(v, noise):.{decimals}f}" for v in values]

    columns = [cells(f"{name}_c", 0.2, 2) for name in STOVES]
    columns += [cells(f"{name}_counts", 3, 0) for name in HOLDERS]
    heads = [*(f"{name} (°C)" for name in STOVES), *(f"{name} (g)" for name in HOLDERS)]
    with path.open("w", encoding="utf-8") as file:
        print("Time", *heads, sep=",", file=file)
        for row, readings in enumerate(zip(*columns, strict=True)):
            stamp = datetime(2026, 3, 15, 9) + timedelta(seconds=row * STEP_S)
            print(stamp, *readings, sep=",", file=file)


def measure(days: int) -> dict[str, dict[str, float]]:
    with tempfile.TemporaryDirectory() as folder:
        write_log(log := Path(folder) / "home.csv", days)
        command = ["-m", "stoverig", "usage", str(log)]
        command += [f"--stove={name}" for name in STOVES] + [f"--fuel={name}" for name in HOLDERS]
        outputs = {"json": ["--json"], "html": ["-o", str(Path(folder) / "home.html")]}
        return {
            name: sorted(cost(command + options, folder) for _ in range(3))[1]._asdict()
            for name, options in outputs.items()
        }


if __name__ == "__main__":
    print(json.dumps(measure(int(sys.argv[1]) if sys.argv[1:] else 30), indent=1))
