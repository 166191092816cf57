"""A carbon balance's gases and backgrounds, from a logger."""

from shared_calc import Text
from shared_calc._core.reader import choice
from shared_calc._core.schema import Table
from shared_calc._signals.means import Mean, means_together
from shared_calc._signals.smoke import gas_entries, ppm_of
from shared_calc.carbon_balance.record import GASES, Phase
from stoverig._records.from_loggers.reference import Data, LoggerReference, NamedFiles, names_file
from stoverig._records.from_loggers.resolving import fill_keys


def _fill_gases(cls: type[Table], phase: Data, path: str, logs: NamedFiles) -> None:
    """Beside `file`, a gas may be typed, as when a laboratory analysed a bag."""
    for key in ("gases_ppm", "background_ppm", "background_after_ppm"):
        if not names_file(given := phase.get(key)):
            continue
        typed = {gas: given.pop(gas) for gas in GASES if gas in given}
        means = _means(logs.source(given, f"{path}.{key}"), [g for g in GASES if g not in typed])
        entries = gas_entries(means) if key == "gases_ppm" else {key: ppm_of(means)}
        phase.update(entries, **{key: entries[key] | typed})
    fill_keys(cls, phase, path, logs)


def _means(source: LoggerReference, gases: list[str]) -> dict[str, Mean]:
    if isinstance(source.columns, dict):
        for gas in source.columns:
            choice(gas, GASES, f"{source.path}.columns")
    names = source.gas_columns(gases)
    if not names or source.keys.column or not isinstance(source.columns, dict | None):
        choices = [column.name for column in source.log.columns]
        raise source.error(Text("logged.which_gases", choices=choices))
    window = source.window
    channels = {gas: source.series(name, "ppm", gas) for gas, name in names.items()}
    means = means_together(channels, window)
    for gas, name in names.items():
        source.account(name, window, source.accepted(means.get(gas), name, window).samples)
    return means


FROM_LOGGERS = {Phase: _fill_gases}
