"""The home kit left alone in a simulated kitchen: `python -m tools.benchmarks.home_kit [days]`."""

# mypy: allow-untyped-calls

import json
import sys
import time
from pathlib import Path
from tempfile import TemporaryDirectory

from stoverig._rigs.boards import rig_settings
from tests.support.rig import START_S, Site

_DAY_S = 86_400
_CUTS_A_DAY = 5
# The chip with the finest steps, and noise of 0.15 °C and 5 g, which pack worst.
_NOISE = {"max31856": 5, "hx711": 15}


def measure(folder: Path, days: int) -> dict[str, float]:
    settings = rig_settings("pico-w", "home", probe="max31856")
    settings["clock"]["simulated"] = {"unix_s": START_S}
    for sensor in settings["sensors"]:
        sensor["simulated"] = {"noise": _NOISE[sensor["driver"]]}
    params = {"days": days, "cuts_a_day": _CUTS_A_DAY}
    with Site(folder, settings=settings, world="home", params=params) as site:
        rig = site.rig
        rig.run(5)
        rig.press_button(2)
        free_bytes = rig.command("selftest")["selftest"]["free_bytes"]
        site.stop_laptop()
        cuts_s = rig.truth()["cuts_s"]
        for start_s, end_s in cuts_s:
            rig.run(start_s - rig.now_s)
            rig.cut_power(round(end_s - start_s))
        rig.run(days * _DAY_S - rig.now_s)
        site.start_laptop()
        rig.press_button(2)
        assert rig.run(60, site.status)
        full, began_s, began_wall_s = site.status(), rig.now_s, time.monotonic()
        site.catch_up()
        upload = {"upload_s": rig.now_s - began_s, "upload_wall_s": time.monotonic() - began_wall_s}
        blocks = site.blocks()
        rows = sum(block.rows for block in blocks if block.period_ms == 60_000)
        powered_min = (days * _DAY_S - sum(end - start for start, end in cuts_s)) / 60
        return upload | {
            "power_cuts": len(cuts_s),
            "blocks": len(blocks),
            "blocks_missing": blocks[-1].seq - len(blocks),
            "rows_kept_pct": 100 * rows / powered_min,
            "flash_free_at_first_bytes": free_bytes,
            "flash_used_bytes": free_bytes - full["free_bytes"],
            "flash_left_bytes": full["free_bytes"],
            "thinnings": len(site.events("thinning")),
        }


if __name__ == "__main__":
    with TemporaryDirectory() as scratch:
        print(
            json.dumps(measure(Path(scratch), int(sys.argv[1]) if sys.argv[1:] else 30), indent=1)
        )
