"""Changes to a store that stoverig would never make, as a careless or a careful forger's."""

import json
import shutil
import sqlite3
from contextlib import closing
from pathlib import Path
from typing import Any

from stoverig._procedures import Guide
from stoverig._store import STORE_NAME, Store, chain
from stoverig._store.log_rows import link_row

FIXTURES = Path(__file__).parents[1] / "fixtures"
FUEL_LEFT = "replicates.0.cold.fuel_g.1"


def kept_store(folder: Path, version: int) -> str:
    """A copy of the simulated test that a version left, with its report. Gives its id."""
    kept = FIXTURES / f"guided-v{version}"
    folder.mkdir(exist_ok=True)
    shutil.copy(kept / "store.sqlite", folder / STORE_NAME)
    return str(sql(folder, "SELECT id FROM tests")[0][0])


def chained_store(folder: Path) -> str:
    """The same test as if this version had logged it, with no report. Gives its id."""
    test_id = kept_store(folder, 1)
    sql(folder, "DELETE FROM entries WHERE kind = 'report_issued'")
    Store(folder).close()
    sql(folder, "UPDATE links SET inherited = 0")
    chain_afresh(folder, test_id)
    with Store(folder) as store:
        names = {"test.laboratory": "Laboratorio", "test.client": "Programa", "test.model": "A"}
        Guide(store).enter(test_id, names, "Para el informe")
    return test_id


def kept_number(version):
    return json.loads((FIXTURES / f"guided-v{version}" / "expected.json").read_bytes())["report"]


def sql(folder: Path, statement: str, *parameters: object) -> list[Any]:
    with closing(sqlite3.connect(folder / STORE_NAME, isolation_level=None)) as connection:
        return connection.execute(statement, parameters).fetchall()


def edit_entry(folder, wanted, change):
    """Applies `change` to the data of the last entry that is `wanted`, and gives its number."""
    rows = sql(folder, "SELECT number, kind, data FROM entries ORDER BY number DESC")
    number, data = next((n, json.loads(d)) for n, kind, d in rows if wanted(kind, json.loads(d)))
    change(data)
    sql(folder, "UPDATE entries SET data = ? WHERE number = ?", json.dumps(data), number)
    return number


def leave_more_fuel(folder, *, in_the_reading_too=False):
    def change(data):
        data["values"][FUEL_LEFT] += 100
        data["scale"]["mass_g"] += 100 * in_the_reading_too

    return edit_entry(folder, lambda _, data: FUEL_LEFT in data.get("values", {}), change)


def chain_afresh(folder: Path, test_id: str, *, reseal: bool = False) -> None:
    """Numbers and hashes the log again, so that its chain holds. So can its reports' seals."""
    with Store(folder) as store:
        log = store.tests.stored_log(test_id)
    with closing(sqlite3.connect(folder / STORE_NAME)) as connection, connection:
        connection.execute("DELETE FROM links WHERE test = ?", (test_id,))
        parent = chain.hash_of_test(log.test)
        for number, entry in enumerate(log.entries, 1):
            if reseal and "seal" in entry.data:
                entry.data["seal"]["heads"] = [parent]
            query = "UPDATE entries SET number = ?, data = ? WHERE test = ? AND number = ?"
            connection.execute(query, (number, json.dumps(entry.data), test_id, entry.number))
            link = chain.linked(entry, [parent], log.links[entry.number].inherited).link
            connection.execute(
                "INSERT INTO links VALUES (?, ?, ?, ?, ?)", link_row(test_id, number, link)
            )
            parent = link.hash
