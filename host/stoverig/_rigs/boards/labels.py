"""Words for what a rig reports. A name that the catalogue lacks is shown as it came."""

from shared_calc import _catalogue
from shared_calc._core.text import Text


def cause_advice(cause: str) -> Text | str:
    key = f"sensors.cause.{cause}"
    return Text(key) if _catalogue.has(key) else cause
