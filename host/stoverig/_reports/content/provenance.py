"""What an auditor follows back: instruments, gaps, corrections, departures and checksums."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence

from shared_calc._core.instruments import Instrument
from shared_calc._methods import GAP_CLAUSE, instruments_used
from stoverig import __version__
from stoverig._base.evidence import CalibrationUsed, Correction, Entered, Remark
from stoverig._reports.content.checks import finding
from stoverig._reports.content.record_blocks import titled
from stoverig._reports.content.writer import NOTHING, Writer
from stoverig._reports.document import (
    Block,
    Bullets,
    Cell,
    Column,
    Fact,
    Facts,
    Paragraph,
    Section,
    Signatures,
    TableBlock,
    text_of,
)
from stoverig._reports.issue import checksum

_FIGURES = ("resolution", "noise", "offset", "gain_pct")
_MAX_MISSING = 40
# A study may have thousands, which are counted and not named.
_MAX_TYPED = 300


def instruments_section(w: Writer, certificates: Sequence[Block] = ()) -> Section:
    used = instruments_used(w.results)
    listed = [
        each
        for name, each in w.results.record.instruments.items()
        if name in used or each.stated or each.name or each.serial or each.calibrated_on
    ]
    blocks = [*_instruments(w, listed), *certificates]
    if calibrations := w.evidence.calibrations if w.evidence else ():
        widths = {"channel": 1.6, "points": 4, "entered": 2.2, "why": 2.2}
        rows = [_calibration_row(w, each) for each in calibrations]
        blocks += [w.heading("calibrations"), w.words_table(widths, rows)]
    return Section(w.text("instruments"), blocks)


def _instruments(w: Writer, listed: Sequence[Instrument]) -> Iterator[Block]:
    if not listed:
        return
    columns = [w.words_column("instrument", 3), w.words_column("unit", 0.9)]
    columns += [Column(w.text(f"short.{key}"), 1.1) for key in _FIGURES]
    columns.append(w.words_column("figures_from", 1.7))
    yield TableBlock(columns, [_instrument_row(w, each) for each in listed])
    yield w.small("instruments_legend")
    widths = {"name": 3, "serial": 1.5, "calibrated_on": 1.5, "verified_on": 1.5}
    details = [key for key in widths if any(getattr(each, key) for each in listed)]
    rows = [
        [w.name(each.key), *(w.given(getattr(each, key)) for key in details)]
        for each in listed
        if any(getattr(each, key) for key in details)
    ]
    if rows:
        heads = [columns[0], *(Column(w.name(key), widths[key], "left") for key in details)]
        yield TableBlock(heads, rows)
    if undated := [w.name(each.key) for each in listed if not each.calibrated_on]:
        key = "undated_but_rig" if w.evidence and w.evidence.calibrations else "undated"
        yield w.small(key, names="; ".join(undated))


def _instrument_row(w: Writer, instrument: Instrument) -> list[Cell]:
    figures = [getattr(instrument, key) for key in _FIGURES]
    assumed = [
        key
        for key, figure in zip(_FIGURES, figures, strict=True)
        if figure and key not in instrument.stated_figures
    ]
    origin = "assumed" if not instrument.stated_figures else "partly" if assumed else "stated"
    cells = [w.figure(figure, ".3g") if figure else NOTHING for figure in figures]
    return [w.name(instrument.key), instrument.unit, *cells, w.text(f"figures.{origin}")]


def _calibration_row(w: Writer, used: CalibrationUsed) -> list[Cell]:
    points = "; ".join(" → ".join(text_of(w.given(n)) for n in point) for point in used.points)
    why = ". ".join(filter(None, (w.say(used.method), w.say(used.entered.why))))
    # Some calibrations bear only a date.
    by = f"{w.say(used.entered.who)}\n{w.moment(used.entered.when_s, '%Y-%m-%d')}".strip()
    return [w.channel(used.channel), points or NOTHING, by, why or NOTHING]


def history_section(w: Writer) -> Section:
    gaps = [finding(w, check) for check in w.results.checks if check.clause == GAP_CLAUSE]
    blocks: list[Block] = [Bullets(gaps) if gaps else Paragraph(w.text("no_gaps"))]
    if (evidence := w.evidence) is None:
        return Section(w.text("interventions"), [*blocks, w.small("no_evidence")])
    if evidence.corrections:
        widths = {"what": 3.2, "was": 1.2, "is": 1.2, "entered": 2, "why": 2.6}
        rows = [_correction_row(w, each) for each in evidence.corrections]
        blocks += [w.heading("evidence.corrections"), w.words_table(widths, rows)]
    else:
        blocks.append(Paragraph(w.text("no_corrections")))
    blocks += titled(w.text("evidence.voided"), _remarks(w, evidence.voided, "why"))
    blocks += titled(w.text("evidence.notes"), _remarks(w, evidence.notes, "note"))
    if evidence.weights:
        count = Counter(weight.origin for weight in evidence.weights)
        summary = w.text("weights", **{key: count[key] for key in ("scale", "typed", "carried")})
        blocks += [w.heading("evidence.weights"), Paragraph(summary)]
        typed = [_value_name(w, each.path) for each in evidence.weights if each.origin == "typed"]
        if 0 < len(typed) < min(len(evidence.weights), _MAX_TYPED):
            blocks.append(w.small("typed_weights", names="; ".join(typed)))
    return Section(w.text("interventions"), blocks)


def _correction_row(w: Writer, correction: Correction) -> list[Cell]:
    name = _value_name(w, correction.path)
    return [
        w.text("override", name=name) if correction.is_override else name,
        w.given(correction.original),
        w.given(correction.value),
        _by(w, correction.entered),
        w.say(correction.entered.why) or NOTHING,
    ]


def _value_name(w: Writer, path: str) -> str:
    if end := re.fullmatch(r"(.*(?:fuel_g|gross_g|hopper_kg))\.([01])", path):
        return w.text("at_end" if end[2] == "1" else "at_start", name=w.place(end[1]))
    return w.place(path)


def _remarks(w: Writer, remarks: Sequence[Remark], about: str) -> list[Block]:
    rows = [
        [w.place(each.path) or w.name("test"), _by(w, each.entered), w.say(each.entered.why)]
        for each in remarks
    ]
    return [w.words_table({"where": 2.6, "entered": 2.2, about: 5.2}, rows)] if rows else []


def _by(w: Writer, entered: Entered) -> str:
    return f"{w.say(entered.who)}\n{w.moment(entered.when_s)}".strip()


def departures_section(w: Writer) -> Section:
    results = w.results
    missing = [w.place(path) for path in results.missing[:_MAX_MISSING]]
    if (extra := len(results.missing) - _MAX_MISSING) > 0:
        missing.append(w.text("results.and_more", count=extra))
    blocks: list[Block] = []
    for key, texts in (("departures", results.departures), ("notes", results.notes)):
        if texts:
            blocks += [w.heading(f"results.{key}"), Bullets([w.say(text) for text in texts])]
    if missing:
        blocks += [w.heading("results.missing"), Paragraph("; ".join(missing) + ".", "small")]
    return Section(w.text("departures_and_notes"), blocks)


def closing_section(w: Writer, role: str | None = None) -> Section:
    issue, evidence, about = w.issue, w.evidence, w.results.record.test
    issued = issue.state == "issued"
    known = [
        Fact(w.text("number"), issue.number),
        Fact(w.text("issue_date"), issue.day.isoformat() if issued else w.text("not_issued")),
        Fact(w.text("software"), f"stoverig {__version__}"),
    ]
    digests = {"record_checksum": checksum(issue.content["record"])}
    if evidence:
        stored = (("evidence.test_id", evidence.test_id), ("rig", evidence.rig))
        known += [Fact(w.text(key), w.say(value)) for key, value in stored if value]
        digests |= {"raw_checksum": evidence.checksum} if evidence.checksum else {}
    digests |= {"fingerprint": issue.seal.fingerprint} if issue.seal else {}
    blocks: list[Block] = [Facts(known)]
    for key, digest in digests.items():
        blocks += [w.small(key, number=issue.number), Paragraph(w.say(digest), "code")]
    blocks += [Paragraph(w.say(fault), "warn") for fault in evidence.raw_faults] if evidence else []
    blocks.append(Paragraph(w.text("statements")))
    if issued:
        signers = [
            [w.text("tested_by"), _signer(w, "name", about.operator)],
            [w.text("approved_by"), _signer(w, "name", about.signatory), _signer(w, "role", role)],
        ]
        blocks.append(Signatures(signers))
    else:
        blocks.append(Paragraph(w.text("not_to_sign"), "warn"))
    blocks.append(Paragraph(w.text("end", number=issue.number), "end"))
    return Section(w.text("closing"), blocks)


def _signer(w: Writer, key: str, value: str | None) -> str:
    return w.text(f"signer.{key}", value=value or "")
