"""A kitchen study's report. Homes appear only as their codes."""

from collections import Counter
from collections.abc import Iterator, Sequence

from shared_calc._core.results import Figures
from shared_calc._core.writer import plain
from shared_calc.kpt.record import STAGES, KptRecord, fuel_label
from shared_calc.kpt.rules import MEAN_PRECISION, SAVING_PRECISION
from stoverig._methods.kpt.formulas import FORMULAS, MOST_FUEL_DAYS
from stoverig._records.visits import columns, rows_of
from stoverig._reports.content import provenance
from stoverig._reports.content.layout import ReportLayout, audit_trail
from stoverig._reports.content.record_blocks import facts, own_values, side_by_side, titled
from stoverig._reports.content.result_blocks import results_section
from stoverig._reports.content.writer import NOTHING, Writer
from stoverig._reports.document import (
    Block,
    Cell,
    Chart,
    Charts,
    ChartSeries,
    Column,
    Paragraph,
    Section,
    TableBlock,
)
from stoverig._reports.record_values import values_of

# Nobody reads more on paper. The workbook has every home.
_MOST_PRINTED_HOMES = 200
_MOST_PRINTED_DAYS = 300
_MOST_WORKBOOK_DAYS = 3000


def _sections(w: Writer, record: KptRecord) -> list[Section]:
    homes: list[Figures] = w.results.get("homes") or []
    answer = [*_charts(w, homes), *_precision(w), *_stove_use(w), *_values_only(w, record)]
    return [
        Section(_say(w, "before_and_after"), answer),
        Section(_say(w, "flagged"), [*_flags(w, homes), *_exclusions(w, record)]),
        Section(w.text("identification"), facts(w, own_values(record.test))),
        results_section(w),
        Section(w.name("homes"), _homes(w, homes)),
        *audit_trail(w),
        Section(w.text("record_data"), [*_fuels(w, record), *_days(w, record)]),
        provenance.closing_section(w),
    ]


def _say(w: Writer, key: str, **params: object) -> str:
    return w.text(f"kpt_report.{key}", **params)


def _energy(home: Figures, stage: str) -> float:
    return float(home[stage]["energy_mj_adult_day"].value)


def _charts(w: Writer, homes: Sequence[Figures]) -> list[Block]:
    charts = [*_pairs_chart(w, homes), *_ranked_chart(w, homes)]
    return [Charts(charts)] if charts else []


def _pairs_chart(w: Writer, homes: Sequence[Figures]) -> Iterator[Chart]:
    points: dict[str, list[tuple[float, float]]] = {"counted": [], "outlier": [], "excluded": []}
    for home in homes:
        if w.results.get("design") == "paired" and "saving_mj_adult_day" in home:
            group = "outlier" if "outlier" in home.get("flags", ()) else "counted"
            group = group if all(home[stage]["counted"] for stage in STAGES) else "excluded"
            points[group].append((_energy(home, "baseline"), _energy(home, "project")))
    if every := [point for group in points.values() for point in group]:
        top = max(map(max, every))
        series = [ChartSeries(_say(w, "no_change"), [(0, 0), (top, top)], "dashed", 6)]
        series += [
            ChartSeries(_say(w, f"dots.{group}"), found, "dots", colour)
            for (group, found), colour in zip(points.items(), (0, 3, 4), strict=True)
            if found
        ]
        x_label, y_label = (f"{w.name(stage)} (MJ/d)" for stage in STAGES)
        yield Chart(_say(w, "pairs"), x_label, y_label, series, caption=_say(w, "pairs_caption"))


def _ranked_chart(w: Writer, homes: Sequence[Figures]) -> Iterator[Chart]:
    series = []
    for stage, colour in zip(STAGES, (1, 2), strict=True):
        uses = sorted(_energy(home, stage) for home in homes if home.get(stage, {}).get("counted"))
        if points := [(100 * (rank + 0.5) / len(uses), use) for rank, use in enumerate(uses)]:
            series.append(ChartSeries(w.name(stage), points, "dots", colour))
    if series:
        yield Chart(_say(w, "ranked"), _say(w, "share_of_homes"), "MJ/d", series)


def _precision(w: Writer) -> list[Block]:
    rows: list[list[Cell]] = []
    for path in ("stages.baseline", "stages.project", "saving"):
        if found := w.results.get(path):
            asked_pct = (SAVING_PRECISION if path == "saving" else MEAN_PRECISION).high
            energy = found["energy_mj_adult_day"]
            count, mean = (None, energy) if path == "saving" else (energy["n"], energy["mean"])
            figures = (count, mean, found.get("precision_pct"), asked_pct, found.get("more_homes"))
            rows.append([w.name(path.rpartition(".")[2]), *map(w.result, figures)])
    heads = (w.name("n"), "MJ/d", *(_say(w, key) for key in ("reached", "asked", "more_homes")))
    table = TableBlock([Column("", 2, "left"), *(Column(head, 1.4) for head in heads)], rows)
    blocks: list[Block] = [table] if rows else []
    if (bound := w.number("saving.lower_bound_mj_adult_day")) is not None:
        low, high = (w.number(f"saving.{end}_mj_adult_day") for end in ("low", "high"))
        degrees = w.number("saving.degrees")
        blocks.append(Paragraph(_say(w, "bound", low=low, high=high, bound=bound, df=degrees)))
    return titled(w.name("precision_pct"), blocks)


def _stove_use(w: Writer) -> list[Block]:
    if not w.results.get("stages.project"):
        return []
    said = _say(w, "stoves_not_logged")
    if use := w.results.get("stove_use"):
        said = _say(w, "stoves", count=use["homes_using_old"], total=use["homes_monitored"])
        if (share_pct := use.number("old_share_pct")) is not None:
            said += " " + _say(w, "old_share", pct=share_pct)
    return titled(w.name("stove_use"), [Paragraph(said)])


def _values_only(w: Writer, record: KptRecord) -> list[Block]:
    if w.is_workbook and not FORMULAS.fits_a_sheet(record):
        return [Paragraph(_say(w, "values_only", most=MOST_FUEL_DAYS), "warn")]
    return []


def _flags(w: Writer, homes: Sequence[Figures]) -> list[Block]:
    counts = Counter(flag for home in homes for flag in home.get("flags", ()))
    rows: list[list[Cell]] = []
    for flag, count in counts.most_common():
        codes = [home["home"] for home in homes if flag in home.get("flags", ())]
        named = w.say(codes[:30] + ["…"] * (count > 30))
        rows.append([w.text(f"kpt.flag.{flag}"), w.result(count), named])
    heads = [Column(w.name("flags"), 2.5, "left"), Column(w.name("n")), Column("", 6, "left")]
    if not rows:
        return [Paragraph(_say(w, "none_flagged"))] if homes else []
    return [TableBlock(heads, rows), w.small("kpt_report.flags_legend")]


def _exclusions(w: Writer, record: KptRecord) -> list[Block]:
    rows = [
        [
            w.say(each.home),
            w.name(each.stage) if each.stage else NOTHING,
            w.given(each.date if each.day is None else each.day),
            w.say(each.reason),
        ]
        for each in record.excluded
    ]
    widths = {"home": 1.3, "stage": 1.3, "day": 1.3, "reason": 6}
    heads = [Column(w.name(key), width, "left") for key, width in widths.items()]
    blocks: list[Block] = [TableBlock(heads, rows)] if rows else []
    if (kept_pct := w.number("with_excluded.pct")) is not None:
        energy = w.number("with_excluded.energy_mj_adult_day")
        blocks.append(Paragraph(_say(w, "with_excluded", pct=kept_pct, energy=energy)))
    return titled(w.name("excluded"), blocks)


def _homes(w: Writer, homes: Sequence[Figures]) -> list[Block]:
    blocks: list[Block] = []
    if len(homes) > _MOST_PRINTED_HOMES and not w.is_workbook:
        total, homes = len(homes), [home for home in homes if "flags" in home][:_MOST_PRINTED_HOMES]
        blocks.append(Paragraph(_say(w, "some_homes", count=len(homes), total=total)))
    stages = [(home, stage) for home in homes for stage in STAGES if stage in home]
    fuels = list(dict.fromkeys(f for h, stage in stages for f in h[stage]["dry_fuel_kg_adult_day"]))
    heads = [Column(w.name(key), 1.2, "left") for key in ("home", "stage")]
    heads += [Column(w.name(key), 0.9) for key in ("counted", "days", "adults")]
    heads += [Column(f"{w.name(fuel)} (kg/d)") for fuel in fuels]
    heads += [Column("MJ/d"), Column(f"{w.name('saving')} (MJ/d)")]
    heads.append(Column(w.name("flags"), 2.6, "left"))
    rows = [row for home in homes for row in _home_rows(w, home, fuels)]
    return (
        [*blocks, w.small("kpt_report.homes_legend"), TableBlock(heads, rows)] if rows else blocks
    )


def _home_rows(w: Writer, home: Figures, fuels: Sequence[str]) -> Iterator[list[Cell]]:
    """A row for each stage. The last has what is of the whole home."""
    stages = [str(stage) for stage in STAGES if stage in home] or [""]
    flags = "; ".join(w.text(f"kpt.flag.{flag}") for flag in home.get("flags", ()))
    for stage in stages:
        own = home.get(stage, {"counted": False})
        figures = [own.get(key) for key in ("counted", "days", "adults")]
        figures += [own.get("dry_fuel_kg_adult_day", {}).get(fuel) for fuel in fuels]
        figures.append(own.get("energy_mj_adult_day"))
        last = (
            [w.result(home.get("saving_mj_adult_day")), flags] if stage == stages[-1] else ["", ""]
        )
        yield [w.say(home["home"]), stage and w.name(stage), *map(w.result, figures), *last]


def _fuels(w: Writer, record: KptRecord) -> list[Block]:
    heads = [w.place(fuel.path) for fuel in record.fuels]
    values = [values_of(fuel) for fuel in record.fuels]
    return titled(w.name("fuels"), side_by_side(w, heads, values, name_absent=False))


def _days(w: Writer, record: KptRecord) -> list[Block]:
    if len(record.days) > (_MOST_WORKBOOK_DAYS if w.is_workbook else _MOST_PRINTED_DAYS):
        return titled(w.name("days"), [Paragraph(_say(w, "many_days", count=len(record.days)))])
    rows = [row | {"stage": w.name(row["stage"])} for row in rows_of(map(plain, record.days))]
    for row in (row for row in rows if "fuel" in row):
        row["fuel"] = w.say(fuel_label(row["fuel"]))
    of_stoves = [row for row in rows if "stove" in row]
    people = (*columns.PEOPLE, "length_h")
    return [
        *titled(w.name("days"), _table(w, [row for row in rows if "stove" not in row])),
        *titled(w.name("stoves"), _table(w, of_stoves, without=people)),
    ]


def _table(
    w: Writer, rows: Sequence[dict[str, object]], without: Sequence[str] = ()
) -> list[Block]:
    names = [n for n in columns.COLUMNS if n not in without and any(n in row for row in rows)]
    heads = [
        Column(columns.heading(name, w.lang), 1.0)
        if columns.kind_of(name).number
        else Column(columns.heading(name, w.lang), 1.35, "left")
        for name in names
    ]
    cells = [[w.given(row.get(name)) for name in names] for row in rows]
    return [TableBlock(heads, cells)] if rows else []


REPORT = ReportLayout("KPT", _sections, measured_tables=("days",))
