"""Forms 1 and 2, and the other test records (17.4 n). Section 14 leaves their layout free."""

from collections.abc import Iterator, Sequence
from string import ascii_uppercase

from shared_calc import Quantity
from shared_calc._core import schema
from shared_calc.plancha._forms import Certificate, Laboratory, Practice, Report, Sampling, Stove
from shared_calc.plancha.record import (
    PHASES,
    ColdStart,
    Cooling,
    Griddle,
    PlanchaRecord,
    Replicate,
    Simmer,
)
from stoverig._reports.content.record_blocks import (
    facts,
    not_given,
    own_values,
    readings_table,
    result_facts,
    side_by_side,
    titled,
    without_repeated_absences,
)
from stoverig._reports.content.writer import Writer
from stoverig._reports.document import (
    Block,
    Cell,
    Column,
    Fact,
    Heading,
    Section,
    Signatures,
    TableBlock,
)
from stoverig._reports.record_values import Value, values_of

_READING_EVERY_MIN = 5
_NODES_A_ROW = 13
_SAMPLED = ("stack", "room", "analysers")
_PLAN = ("vessel_count", "vessel_size", "vessel_capacity_ml", "total_water_g", "water_per_vessel_g")
_PHASE_RESULTS = (
    *("mean_ambient_c", "mean_pressure_pa", "boiling_point_c"),
    *("efficiency_pct", "corrected_boil_min", "firepower_kw"),
)


def griddle_name(w: Writer, index: int) -> str:
    return say(w, "griddle", n=index + 1, letter=ascii_uppercase[index % len(ascii_uppercase)])


def simmer_minutes(simmer: Simmer) -> list[float]:
    """When the readings were taken: at the start, every 5 min, and at the end."""
    count = max((len(vessel.water_c) for vessel in simmer.vessels), default=0)
    minutes = [float(_READING_EVERY_MIN * index) for index in range(count)]
    if count > 1 and simmer.duration_min and simmer.duration_min > minutes[-2]:
        minutes[-1] = float(simmer.duration_min)
    return minutes


def form_1(w: Writer, record: PlanchaRecord) -> Section:
    about = record.test
    people = own_values(record.report or Report(), ("assistants",))
    stove = own_values(about, ("stove", "model", "maker", "serial"))
    site = own_values(about, ("laboratory", "site"))
    count = [Fact(say(w, "griddle_count"), w.given(len(record.griddles)))]
    blocks = [
        *facts(w, own_values(about, ("id", "operator", "started_on", "ended_on")) + people),
        Heading(w.name("stove")),
        *facts(w, stove + own_values(record.stove or Stove()), count if record.griddles else ()),
        Heading(w.name("site")),
        *facts(w, site + own_values(record.laboratory or Laboratory())),
        Heading(w.name("practice")),
        *facts(w, own_values(record.practice or Practice())),
        Heading(w.name("surface_probe")),
        *_instrument(w, record, "surface_probe"),
        Heading(w.name("griddles")),
        *_griddles(w, record.griddles or [Griddle()]),
    ]
    if w.issue.state == "issued":
        name = w.text("signer.name", value=about.operator or "")
        blocks.append(Signatures([[say(w, "responsible"), name]]))
    return Section(say(w, "form_1"), blocks)


def _instrument(w: Writer, record: PlanchaRecord, key: str) -> list[Block]:
    instrument = record.instruments[key]
    certificate = next((each for each in record.certificates if each.instrument == key), None)
    number = schema.Kind("number", schema.Number(instrument.unit, 0, 0))
    resolution = instrument.resolution if "resolution" in instrument.stated_figures else None
    values = [
        Value("name", schema.Kind("text"), instrument.name, False),
        Value("serial", schema.Kind("text"), instrument.serial, False),
        Value("resolution", number, resolution, False),
    ]
    for each in own_values(
        certificate or Certificate(instrument=key), without=("instrument", "id")
    ):
        values.append(each._replace(kind=number) if each.kind.innermost.number else each)
    name = say(w, "certificate")
    if certificate and certificate.id:
        return facts(w, values, [Fact(name, w.say(certificate.id))])
    return facts(w, values, also_absent=[name])


def _griddles(w: Writer, griddles: Sequence[Griddle]) -> Iterator[Block]:
    heads = [griddle_name(w, index) for index in range(len(griddles))]
    keys = ("node_count", "cold_node_count", "hottest_nodes", "effective_area_cm2")
    columns = [
        own_values(each, without=("node_temps_c", *keys)) + _result_values(w, each.path, keys)
        for each in griddles
    ]
    yield from side_by_side(w, heads, columns)
    rows: list[Sequence[Cell] | str] = []
    for head, griddle in zip(heads, griddles, strict=True):
        rows += [head] if griddle.node_temps_c else []
        for start in range(0, len(griddle.node_temps_c), _NODES_A_ROW):
            cells = [w.given(each) for each in griddle.node_temps_c[start : start + _NODES_A_ROW]]
            padding = [""] * (_NODES_A_ROW - len(cells))
            rows.append([f"{start + 1}–{start + len(cells)}", *cells, *padding])
    if rows:
        yield Heading(f"{w.name('node_temps_c')} (°C)")
        yield TableBlock(
            [Column(w.name("node_count"), 1, "left"), *[Column("", 0.6)] * _NODES_A_ROW], rows
        )


def _result_values(w: Writer, path: str, keys: Sequence[str]) -> list[Value]:
    """Results among a record's values, rounded as they are elsewhere."""
    values = []
    for key in keys:
        leaf = w.results.get(f"{path}.{key}")
        unit = leaf.unit if isinstance(leaf, Quantity) else ""
        values.append(Value(key, schema.Kind("number", schema.Number(unit, 0, 0)), leaf, False))
    return values


def form_2(w: Writer, record: PlanchaRecord) -> list[Section]:
    plan = result_facts(w, "griddles.0.", ["effective_area_cm2"]) + result_facts(w, "plan.", _PLAN)
    absent = [] if w.results.get("plan") else [w.name(key) for key in _PLAN]
    blocks = [
        Heading(w.name("plan")),
        *facts(w, own_values(record.fuel, ("sample_id",)), plan, absent),
        Heading(w.name("scale")),
        *_instrument(w, record, "scale"),
        Heading(w.name("water_probe")),
        *_instrument(w, record, "water_probe"),
        *not_given(w, [] if record.replicates else [w.name("replicates")]),
    ]
    sheets = [
        Section(say(w, "form_2_of", replicate=w.place(each.path)), list(_replicate(w, each)))
        for each in record.replicates
    ]
    return [Section(say(w, "form_2"), blocks), *without_repeated_absences(w, sheets)]


def _replicate(w: Writer, replicate: Replicate) -> Iterator[Block]:
    yield from facts(w, own_values(replicate))
    yield Heading(w.name("cooling"))
    yield from facts(w, own_values(replicate.cooling or Cooling()))
    yield Heading(w.name("phases"))
    phases = replicate.phases()
    heads = [w.name(name) for name in phases]
    yield from side_by_side(w, heads, [_phase_values(w, phase) for phase in phases.values()])
    yield from not_given(w, (w.name(name) for name in PHASES if name not in phases))
    if simmer := replicate.simmer:
        lists = [(w.place(f"vessels.{n}"), each.water_c) for n, each in enumerate(simmer.vessels)]
        first = (w.text("report_charts.minutes"), simmer_minutes(simmer))
        yield from titled(say(w, "simmer_readings"), readings_table(w, first, lists))


def _phase_values(w: Writer, phase: ColdStart | Simmer) -> list[Value]:
    """A simmer's first and last readings stand beside the other phases' pairs."""
    values = [
        each._replace(kind=each.kind._replace(name="pair")) if each.kind.name == "list" else each
        for each in values_of(phase)
    ]
    return values + _result_values(w, phase.path, _PHASE_RESULTS)


def records_section(w: Writer, record: PlanchaRecord) -> Section:
    """The wood's analysis, and the room's and the stack's readings as they were taken."""
    runs = [*record.replicates, *filter(None, [record.background])]
    heads = [w.place(each.path) for each in runs]
    columns = [[each for each in values_of(run) if each.path.startswith(_SAMPLED)] for run in runs]
    samples = [[each for each in column if "." in each.path] for column in columns]
    absent = [w.name(key) for key in ("room", "stack") if not any(getattr(r, key) for r in runs)]
    blocks = [
        *titled(w.name("fuel"), facts(w, own_values(record.fuel))),
        *titled(w.name("sampling"), facts(w, own_values(record.sampling or Sampling()))),
        *titled(say(w, "samples"), side_by_side(w, heads, samples) + not_given(w, absent)),
    ]
    for key in ("background", "quantification_limits", "corrected", "limits"):
        if table := getattr(record, key):
            blocks += titled(w.name(key), facts(w, own_values(table)))
    return Section(say(w, "records"), blocks)


def say(w: Writer, key: str, **params: object) -> str:
    return w.text(f"report_plancha.{key}", **params)
