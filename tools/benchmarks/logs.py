"""Time and memory to read a generated log. Its one argument is the number of rows."""

import json
import random
import sys
import tempfile
import time
import tracemalloc
from datetime import datetime, timedelta
from pathlib import Path

from stoverig._records.logger_files import read_log

CHANNELS = [*(f"T{n} (°C)" for n in range(6)), *(f"Gas {n} (ppm)" for n in range(6))]
SHORT_LOG_ROWS = 45 * 60


def write_log(path: Path, rows: int) -> None:
    draw = random.Random(1)
    readings = [",".join(f"{draw.uniform(0, 500):.2f}" for _ in CHANNELS) for _ in range(999)]
    with path.open("w", encoding="utf-8") as file:
        print("Time", *CHANNELS, sep=",", file=file)
        for row in range(rows):
            stamp = datetime(2024, 3, 15) + timedelta(seconds=row)
            print(stamp, readings[row % len(readings)], sep=",", file=file)


def processor_s(path: Path) -> float:
    started = time.process_time()
    read_log(path)
    return time.process_time() - started


def measure(rows: int) -> dict[str, float]:
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder) / "log.csv"
        write_log(path, rows)
        best_s = min(processor_s(path) for _ in range(15 if rows <= SHORT_LOG_ROWS else 1))
        tracemalloc.start()
        read_log(path)
        peak_mb = tracemalloc.get_traced_memory()[1] / 1e6
        return {"file_mb": path.stat().st_size / 1e6, "processor_s": best_s, "peak_mb": peak_mb}


if __name__ == "__main__":
    print(json.dumps(measure(int(sys.argv[1]) if sys.argv[1:] else SHORT_LOG_ROWS), indent=1))
