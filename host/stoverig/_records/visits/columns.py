"""The columns of a table of visits, and the headings that they go by."""

import re
from collections.abc import Collection, Sequence
from difflib import get_close_matches
from functools import cache

from shared_calc import Text, _catalogue
from shared_calc._core.schema import Kind, kind_at
from shared_calc._methods import method_names, record_class
from stoverig._records.logger_files.names import folded

PEOPLE = ("children", "women", "men", "older_men")
OF_DAY = ("home", "stage", "day", "date", *PEOPLE, "length_h")
STOCKS = ("stock_start_kg", "stock_end_kg")
LOGGED = ("used_kg", "maybe_more_kg", "maybe_less_kg")
OF_FUEL = (*STOCKS, "added_kg", "removed_kg", *LOGGED, "moisture_wet_pct", "moisture_dry_pct")
OF_STOVE = ("old", "events", "minutes")
# With these a table needs no record beside it.
OF_FUEL_ITSELF = ("net_heating_value_kj_kg", "gross_heating_value_kj_kg", "kind")
OF_STUDY = ("design",)

# As they are written.
COLUMNS = (
    *("home", "stage", "day", "date", *PEOPLE, "fuel"),
    *("stock_start_kg", "added_kg", "removed_kg", "stock_end_kg", *LOGGED),
    *("moisture_wet_pct", "moisture_dry_pct", "length_h", "stove", *OF_STOVE),
)
EVERY_COLUMN = (*COLUMNS, *OF_FUEL_ITSELF, *OF_STUDY)

# Where a record holds each column's values.
_PATHS = {
    **{name: f"days.0.{name}" for name in OF_DAY},
    **{name: f"days.0.fuels.0.{name}" for name in OF_FUEL},
    **{name: f"days.0.fuels.0.stock_kg.{end}" for end, name in enumerate(STOCKS)},
    **{name: f"days.0.stoves.0.{name}" for name in OF_STOVE},
    **{name: f"fuels.0.{name}" for name in OF_FUEL_ITSELF},
    "fuel": "days.0.fuels.0.name",
    "stove": "days.0.stoves.0.name",
    "design": "design",
}
# Besides each column's own name, and its heading in each language.
_OTHER_NAMES = {
    "home": "household household_id home_id home_code hh hh_id hhid casa vivienda codigo_hogar "
    "codigo_de_hogar codigo_del_hogar id_hogar",
    "stage": "phase fase",
    "date": "visit_date fecha_visita fecha_de_visita",
    "children": "ninos ninas_y_ninos ninos_y_ninas",
    "women": "mujeres",
    "men": "hombres",
    "older_men": "hombres_mayores ancianos",
    "stock_start_kg": "inicial_kg inicio_kg peso_inicial_kg existencia_inicial_kg stock_inicial_kg",
    "stock_end_kg": "final_kg fin_kg peso_final_kg existencia_final_kg stock_final_kg",
    "added_kg": "anadido_kg agregada_kg anadida_kg",
    "removed_kg": "retirado_kg retirada_kg",
    "used_kg": "usado_kg consumo_kg consumido_kg",
    "moisture_wet_pct": "humedad_humeda_pct humedad_bh_pct",
    "moisture_dry_pct": "humedad_seca_pct humedad_bs_pct",
    "length_h": "duracion_h",
    "old": "vieja antigua anterior",
    "events": "eventos",
    "minutes": "minutos",
}
# A heading with one of these words may hold what its column would otherwise count as none.
_TELLING_WORDS = {
    "children": "child children kids boys girls ninos ninas",
    "older_men": "older elderly elders ancianos mayores",
    "women": "women mujeres ancianas",
    "men": "men hombres varones",
    "added_kg": "added bought purchased collected agregado agregada anadido anadida compra "
    "comprado comprada recolectado recolectada",
    "removed_kg": "removed sold lent retirado retirada vendido vendida prestado prestada",
    "moisture_wet_pct": "moisture mc humedad",
}
STAGE_WORDS = {
    **dict.fromkeys(
        ("baseline", "before", "base", "linea_base", "linea_de_base", "antes"), "baseline"
    ),
    **dict.fromkeys(("project", "after", "proyecto", "despues"), "project"),
}
# What survey tools put between a group's name and a question's.
_GROUP_MARKS = ("/", "-", ":", ".")
_MEASURE = re.compile(r"(^|_)(kg|g|lbs?|pct|moisture|humedad)(_|$)")


@cache
def visiting_method() -> str:
    """The method whose records take such tables."""
    return next(name for name in method_names()[::-1] if kind_at(record_class(name), "visits"))


@cache
def kind_of(column: str) -> Kind:
    kind = kind_at(record_class(visiting_method()), _PATHS[column])
    assert kind
    return kind


def heading(column: str, lang: str) -> str:
    return Text(f"visit_table.column.{column}").render(lang)


def bare(words: str) -> str:
    """As a survey's variable would be named: "Humedad (%)" is `humedad_pct`."""
    return "_".join(re.findall(r"[a-z0-9]+", folded(words).replace("%", " pct")))


@cache
def _columns_by_name() -> dict[str, str]:
    return {
        bare(name): column
        for column in EVERY_COLUMN
        for name in (
            column,
            *(heading(column, lang) for lang in _catalogue.LANGUAGES),
            *_OTHER_NAMES.get(column, "").split(),
        )
    }


def _readings_of(cell: object) -> list[str]:
    """A heading whole, and without its groups. A tool's own, such as `_uuid`, has none."""
    if not isinstance(cell, str) or len(cell) > 200 or cell.strip().startswith("_"):
        return []
    # "visit/older-men" must be tried before its "men".
    starts = [0, *(at + 1 for at, letter in enumerate(cell) if letter in _GROUP_MARKS)]
    return [bare(cell[start:]) for start in starts]


def column_named(cell: object) -> str | None:
    known = _columns_by_name()
    return next((known[name] for name in _readings_of(cell) if name in known), None)


def likely_meant(cell: object, present: Collection[str]) -> str | None:
    """The absent column that an unknown heading nearly names. To ignore it would lose readings."""
    absent = {name: column for name, column in _columns_by_name().items() if column not in present}
    for name in _readings_of(cell):
        if close := get_close_matches(name, absent, n=1, cutoff=0.82):
            return absent[close[0]]
    return None


def likely_part_of(cell: object, present: Collection[str]) -> str | None:
    """The column that an unknown heading seems to hold, or a part of, such as girls beside boys."""
    if not _readings_of(cell):
        return None
    words = set(bare(str(cell).rpartition("/")[2]).split("_"))
    # Beside the weight itself, "wood_added" is a yes or no. Beside a mean, the meter's readings.
    settled = set() if names_a_measure(cell) else {"added_kg", "removed_kg"}.intersection(present)
    if any(column.startswith("moisture") for column in present):
        settled.add("moisture_wet_pct")
    told = (name for name, telling in _TELLING_WORDS.items() if words & set(telling.split()))
    return next((name for name in told if name not in settled), None)


def names_a_measure(cell: object) -> bool:
    return any(_MEASURE.search(name) for name in _readings_of(cell)[:1])


def is_heading_row(cells: Sequence[object]) -> bool:
    found = set(map(column_named, cells)) - {None}
    # A logger's file may have a date, a day and minutes too.
    return len(found) >= 3 and not found.isdisjoint(("home", "fuel"))
