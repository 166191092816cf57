"""The weighings around a burn that heats water, under the paths that such records share."""

from collections.abc import Iterator, Sequence
from functools import partial

from shared_calc import Text
from stoverig._base.paths import Measurements
from stoverig._methods._shared.common import SCALE
from stoverig._procedures.sheet import TestSheet
from stoverig._procedures.steps import Hint, Limit, Readout, Step, Weigh

_TRAY = "_tray_g"
# What an empty scale may read under zero.
_NOTHING_G = -3.0
# Wide enough for any sound test, and narrow enough to catch an extra or a missing zero.
_LIKELY_FUEL_G = (400, 10_000)
_LIKELY_FILL = (0.9, 1.1)
_LIKELY_STILL_HOT = (0.8, 1.2)
_LIKELY_VESSEL_LEFT = (0.25, 1.0)
_LIKELY_FUEL_LEFT = (0.1, 1.0)
_MOST_CHAR_SHARE = 0.35


def empty_steps(sheet: TestSheet, replicate: str, first: str, count: int) -> Iterator[Step]:
    """The char's tray, and each vessel for the day's `first` phase. Later ones carry them on."""
    if sheet.rig_has(SCALE):
        say = Text("procedures.say.tray")
        yield Weigh(f"{replicate}.{_TRAY}", say, least_g=_NOTHING_G, optional=True)
    for index in range(count):
        say = Text("procedures.say.empty_vessel", n=index + 1)
        yield Weigh(f"{first}.vessels.{index}.tare_g", say)


def carried_tares(sheet: TestSheet, first: str, phase: str, count: int) -> Measurements:
    """A first phase that is done again may use other vessels, so this one keeps its own."""
    outlived = sheet.log.phases[phase].outlived
    for index in range(count):
        weighed = f"{first}.vessels.{index}.tare_g"
        yield f"{phase}.vessels.{index}.tare_g", outlived.get(weighed, sheet.entered(weighed))


def water_g(sheet: TestSheet, first: str, phase: str, index: int) -> float | None:
    """What a vessel was filled with."""
    gross_g = sheet.entered(f"{phase}.vessels.{index}.gross_g.0")
    tare_g = sheet.entered(f"{first}.vessels.{index}.tare_g")
    return None if gross_g is None or tare_g is None else float(gross_g - tare_g)


def fill_step(first: str, phase: str, index: int, target_g: float | None, within_g: float) -> Weigh:
    """The scale shows the water alone as it is poured."""

    def poured(sheet: TestSheet) -> Iterator[Hint]:
        gross_g = sheet.live_value("scale_g")
        tare_g = sheet.entered(f"{first}.vessels.{index}.tare_g")
        if gross_g is not None and tare_g is not None:
            band = (target_g - within_g, target_g + within_g) if target_g else (None, None)
            yield Readout(Text("procedures.water_poured"), gross_g - tare_g, "g", 0, *band)

    def likely_g(sheet: TestSheet) -> tuple[float, float] | None:
        tare_g = sheet.entered(f"{first}.vessels.{index}.tare_g")
        if tare_g is None or not target_g:
            return None
        return tare_g + _LIKELY_FILL[0] * target_g, tare_g + _LIKELY_FILL[1] * target_g

    say = Text("procedures.say.fill_unplanned", n=index + 1)
    if target_g:
        say = Text("procedures.say.fill", n=index + 1, water_g=target_g, within_g=within_g)
    return Weigh(f"{phase}.vessels.{index}.gross_g.0", say, advise=poured, likely_g=likely_g)


def hot_vessel_step(replicate: str, index: int) -> Weigh:
    """The hot start's water goes on to simmer."""
    likely_g = partial(_shares, f"{replicate}.hot.vessels.{index}.gross_g.1", _LIKELY_STILL_HOT)
    say = Text("procedures.say.hot_vessel", n=index + 1)
    return Weigh(f"{replicate}.simmer.vessels.{index}.gross_g.0", say, likely_g=likely_g)


def fuel_step(path: str, say: Text) -> Weigh:
    return Weigh(path, say, likely_g=_likely_fuel_g)


def _likely_fuel_g(sheet: TestSheet) -> tuple[float, float]:
    """An institution's pot takes more."""
    return _LIKELY_FUEL_G[0], max(_LIKELY_FUEL_G[1], sheet.entered("_water_g", 0))


def _shares(path: str, shares: tuple[float, float], sheet: TestSheet) -> tuple[float, float] | None:
    mass_g = sheet.entered(path)
    return (shares[0] * mass_g, shares[1] * mass_g) if mass_g else None


def _likely_char_g(fuel: str, sheet: TestSheet) -> tuple[float, float] | None:
    start_g, end_g = (sheet.entered(f"{fuel}.{end}") for end in (0, 1))
    return None if None in (start_g, end_g) else (0, _MOST_CHAR_SHARE * (start_g - end_g))


def after_steps(
    sheet: TestSheet,
    phase: str,
    count: int,
    char: tuple[str, Text],
    limits: Sequence[Limit] = (),
    fuel: str = "fuel_g",
) -> Iterator[Step]:
    """The vessels first, as they are still steaming. `char` is its key and its instruction."""
    weigh = partial(Weigh, limits=limits)
    for index in range(count):
        say = Text("procedures.say.vessel_after", n=index + 1)
        gross = f"{phase}.vessels.{index}.gross_g"
        yield weigh(f"{gross}.1", say, likely_g=partial(_shares, f"{gross}.0", _LIKELY_VESSEL_LEFT))
    weigh = partial(weigh, least_g=_NOTHING_G)
    left_g = partial(_shares, f"{phase}.{fuel}.0", _LIKELY_FUEL_LEFT)
    yield weigh(f"{phase}.{fuel}.1", Text("procedures.say.fuel_after"), likely_g=left_g)
    # A simmer's char may be the hot start's too.
    char_g = None if phase.endswith("simmer") else partial(_likely_char_g, f"{phase}.{fuel}")
    replicate = ".".join(phase.split(".")[:2])
    yield weigh(f"{phase}.{char[0]}", char[1], container=f"{replicate}.{_TRAY}", likely_g=char_g)
