import subprocess
import sys

import pytest

from tests.support.air import write_log

WATER = 'water = { file = "log.csv", column = "T", window = [0, 600] }\nvessels = [{}]'
RECORDS = {
    "plancha": f"[[replicates]]\n[replicates.cold]\n{WATER}",
    "wbt": f"[[replicates]]\n[replicates.simmer]\n{WATER}",
    "iso19867": f"[[replicates]]\n[[replicates.phases]]\n{WATER}",
    "carbon-balance": '[[replicates]]\n[[replicates.phases]]\ngases_ppm = { file = "log.csv" }',
    "box-model": '[room]\nbackground_ppm = { file = "log.csv", window = [0, 600] }',
}
HEAVY = ("amqtt", "paho", "serial", "sqlite3", "stoverig._simulator", "stoverig._rigs")
SCRIPT = (
    "import sys, stoverig; assert stoverig.read_record('r.toml')['logged']; print(*sys.modules)"
)


@pytest.mark.parametrize("method", RECORDS)
def test_a_record_that_names_a_log_loads_no_link_store_or_simulator(tmp_path, method):
    write_log(tmp_path / "log.csv", "T (C),CO (ppm)", [(t, 20 + t / 10, t % 7) for t in range(601)])
    (tmp_path / "r.toml").write_text(f'method = "{method}"\n{RECORDS[method]}\n')
    loaded = subprocess.check_output([sys.executable, "-c", SCRIPT], cwd=tmp_path, text=True)
    assert [name for name in loaded.split() if name.startswith(HEAVY)] == []
