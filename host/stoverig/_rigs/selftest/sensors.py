"""Each channel's verdict, from several looks a second apart."""

from statistics import median, mode

from shared_calc import Text
from stoverig._base.bundle import import_firmware
from stoverig._base.channels import cause_advice, channel_kind, channel_label
from stoverig._rigs.calibration.flow import NOT_FAULTS
from stoverig._rigs.selftest.finding import Finding
from stoverig._store.model import Json

# A channel's name once it is calibrated, where that changes its unit.
_CONVERTED: dict[str, str] = import_firmware("readings").CONVERTED
# A beginning, and what no sound sensor in its place would read.
_BELIEVABLE = (
    ("water", -25, 110),
    ("air_c", -25, 70),
    ("board_c", -25, 60),
    ("pressure_pa", 50_000, 108_000),
    ("co2_ppm", 250, 10_000),
)


def sensor_findings(looks: list[Json]) -> list[Finding]:
    return [_judge(channel, looks) for channel in sorted(looks[-1]["drivers"])]


def _judge(channel: str, looks: list[Json]) -> Finding:
    label = channel_label(channel)
    converted = _CONVERTED.get(channel) or channel.replace("_counts", "_g")
    name = converted if converted in looks[-1]["values"] else channel
    values = [value for look in looks if (value := look["values"].get(name)) is not None]
    causes = [look["missing"][channel] for look in looks if channel in look["missing"]]
    faults = [cause for cause in causes if cause not in NOT_FAULTS]
    if not values:
        return _without_reading(
            channel, mode(faults or causes or ["late"]), len(faults) == len(looks)
        )
    value = median(values)
    found = Finding(channel, label, "ok", _reading(name, value), value=value)
    if faults:
        cause = mode(faults)
        advice = Text("check.flickers", count=len(faults), of=len(looks), why=cause_advice(cause))
        return found._replace(status="warn", advice=advice, cause=cause)
    if any(
        channel.startswith(start) and not low <= value <= high for start, low, high in _BELIEVABLE
    ):
        return found._replace(status="warn", advice=Text("check.unbelievable"))
    return found


def _without_reading(channel: str, cause: str, always: bool) -> Finding:
    advice = cause_advice(cause)
    if cause == "short_to_ground" and always:
        advice = Text("check.lasting_short")
    elif cause == "not_due":
        advice = Text("check.never_due")
    missing = Finding(channel, channel_label(channel), "fail", Text("check.no_reading"), advice)
    is_expected = cause in ("warming_up", "not_fitted")
    return missing._replace(status="warn" if is_expected else "fail", cause=cause)


def _reading(name: str, value: float) -> Text:
    kind = channel_kind(name)
    if kind.unit:
        return Text("check.quantity", value=round(value, kind.decimals), unit=kind.unit)
    return Text("check.counts", value=round(value))
