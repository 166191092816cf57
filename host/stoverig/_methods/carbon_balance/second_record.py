"""The carbon balance of a stored WBT or ISO test whose smoke was measured too."""

from typing import Any

from shared_calc import InputError, Text
from shared_calc._core.text import formula
from stoverig._base.evidence import Evidence
from stoverig._methods.carbon_balance import emissions, smoke
from stoverig._procedures.evidence import evidence_from
from stoverig._procedures.instruments import instruments_used
from stoverig._procedures.sheet import SecondRecord, TestSheet

METHOD = "carbon-balance"


def _refuse_without_gases(sheet: TestSheet) -> None:
    channels = smoke.gas_channels(sheet)
    if missing := [formula(gas) for gas, channel in channels.items() if not sheet.has(channel)]:
        raise InputError(Text("conversion.no_gases", gases=missing))
    raise InputError(Text("conversion.smoke_unmeasured", gases=list(map(formula, channels))))


def _record(sheet: TestSheet) -> dict[str, Any]:
    if not emissions.are_wanted(sheet):
        _refuse_without_gases(sheet)
    own = sheet.calculation.record
    gaps = [
        gap | {"where": _moved(gap["where"])}
        for gap in own.get("gaps", ())
        if not str(gap.get("channel")).startswith("water")
    ]
    shared = {"test": own["test"], "gaps": gaps, "zero_checks": own.get("zero_checks")}
    shared["instruments"] = instruments_used(sheet, METHOD)
    return emissions.carbon_record(sheet) | {key: value for key, value in shared.items() if value}


def _evidence(sheet: TestSheet) -> Evidence:
    """Corrections and notes keep the places that they have in the test itself."""
    evidence = evidence_from(sheet)
    phases = [
        phase._replace(
            path=_moved(phase.path),
            curves=[curve for curve in phase.curves if not curve.channel.startswith("water")],
        )
        for phase in evidence.phases
    ]
    return evidence._replace(phases=phases)


def _moved(path: str) -> str:
    return emissions.carbon_path(path) or path


SMOKE_RECORD = SecondRecord(METHOD, emissions.are_wanted, _record, _evidence)
