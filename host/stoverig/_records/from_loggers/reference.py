"""A table of a record that names a logger's file, and the readings that it stands for."""

from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import field, fields
from functools import cached_property
from pathlib import Path
from typing import Annotated, Any, Literal, TypeGuard

from shared_calc import InputError, Text
from shared_calc._core.constants import GASES
from shared_calc._core.reader import choice, read_value
from shared_calc._core.schema import Kind, Number, Table
from shared_calc._signals.means import Mean, apparent_ceiling, mean_over
from shared_calc._signals.series import Series, Window
from stoverig._records.from_loggers.windows import span_of, window_in
from stoverig._records.logger_files import LoggerFile, LoggerOptions, read_log
from stoverig._records.logger_files.converting import factor_to
from stoverig._records.named_files import named_file

Data = dict[str, Any]
# Fills in one table of a record, given its class, its data and its path.
Filler = Callable[[type[Table], Data, str, "NamedFiles"], None]

_LEAST_COVERED = 0.5
_TEXT = Kind("text")
# Each is one figure, or a table of them by gas.
_BY_GAS = {
    "lag_s": Number("s", 0, 600),
    "delay_s": Number("s", 0, 600),
    "range_top": Number("", 1e-6, 1e9),
}


class _Keys(Table):
    file: str
    column: str | None = None
    clock_offset_s: Annotated[float, Number("s", -4e9, 4e9)] = 0.0
    offset: Annotated[float, Number("", -1e6, 1e6)] = 0.0
    find: bool | None = None
    date_order: Literal["dmy", "mdy", "ymd"] | None = None
    decimal: Literal["point", "comma"] | None = None
    time_column: str | None = None
    time_unit: Literal["ms", "s", "min", "h", "d"] | None = None
    sheet: str | None = None
    missing: list[Annotated[float, Number("", -1e300, 1e300)]] = field(default_factory=list)
    keep_marks: bool = False
    # These have several shapes and are read apart. They are here so that a misspelling finds them.
    window: str | None = None
    columns: str | None = None
    lag_s: str | None = None
    delay_s: str | None = None
    range_top: str | None = None
    units: str | None = None


def names_file(value: object) -> TypeGuard[Data]:
    return isinstance(value, dict) and "file" in value


def _stated_units(given: object, path: str) -> tuple[tuple[str, str], ...]:
    if not isinstance(given, dict):
        raise InputError(Text("logged.units_shape"), path)
    return tuple((name, read_value(_TEXT, unit, path)) for name, unit in given.items())


class NamedFiles:
    """The files of one record, each read once, and the account of what was taken from them."""

    def __init__(
        self, folder: Path | None, record: Data, fillers: Mapping[type[Table], Filler]
    ) -> None:
        self.record, shared = record, record.pop("logs", {})
        if not isinstance(shared, dict) or not all(isinstance(t, dict) for t in shared.values()):
            raise InputError(Text("logged.logs_shape"), "logs")
        self._folder, self._shared, self.fillers = folder, shared, fillers
        self._read: dict[tuple[str, LoggerOptions], LoggerFile] = {}
        self.logged: list[Data] = []
        self.gaps: list[Data] = []

    def source(self, given: Mapping[str, Any], path: str) -> "LoggerReference":
        name = read_value(_TEXT, given["file"], f"{path}.file")
        return LoggerReference(self, {**self._shared.get(name, {}), **given}, path)

    def read(self, name: str, options: LoggerOptions) -> LoggerFile:
        if (name, options) not in self._read:
            file = named_file(self._folder, name)
            self._read[name, options] = read_log(file, options)
        return self._read[name, options]

    def refuse_unused(self) -> None:
        """A misspelt name under `[logs]` would lose its clock offset in silence."""
        used = sorted({name for name, _ in self._read})
        for name in self._shared:
            if name not in used:
                raise InputError(Text("logged.unused", file=name, used=used or "-"), "logs")


class LoggerReference:
    def __init__(self, logs: NamedFiles, given: Data, path: str) -> None:
        self._logs, self.path = logs, path
        self.columns = given.pop("columns", None)
        self._window = given.pop("window", None)
        self._by_gas = {key: given.pop(key, None) for key in _BY_GAS}
        units = _stated_units(given.pop("units", {}), f"{path}.units")
        # The unit that was assumed for each column that states none.
        self._assumed: dict[str, str] = {}
        self.keys: _Keys = read_value(Kind("table", table=_Keys), given, path)
        options = {option.name: getattr(self.keys, option.name) for option in fields(LoggerOptions)}
        options.update(clock_offset_s=0.0, missing=tuple(self.keys.missing), units=units)
        with self.blamed():
            self.log = logs.read(self.keys.file, LoggerOptions(**options))

    @property
    def has_window(self) -> bool:
        return self._window is not None

    @cached_property
    def window(self) -> Window:
        """The whole log if none is given, which for a background would take in the smoke."""
        if "background" in self.path.rpartition(".")[2] and not self.has_window:
            raise InputError(Text("record.required"), f"{self.path}.window")
        return window_in(self.log, self._window, self.keys.clock_offset_s, f"{self.path}.window")

    def column_for(self, gas: str = "") -> str:
        """`column`, else the gas's in `columns`, else the one named after it, else the only one."""
        if name := self.keys.column or self.gas_columns([gas] if gas else []).get(gas):
            return name
        if len(self.log.columns) == 1 and self.log.columns[0].may_be(gas):
            return self.log.columns[0].name
        choices = [column.name for column in self.log.columns]
        raise self.error(Text("logged.which_column", choices=choices))

    def gas_columns(self, gases: list[str]) -> dict[str, str]:
        if isinstance(self.columns, dict):
            path = f"{self.path}.columns"
            named = {gas: read_value(_TEXT, name, path) for gas, name in self.columns.items()}
            return {gas: named[gas] for gas in gases if gas in named}
        return {gas: name for gas in gases if (name := self.log.named_after(gas))}

    def series(self, name: str, unit: str, gas: str = "") -> Series:
        """A column in `unit`, moved back by the time that the sample takes to reach the sensor.

        `gas` is what it measures. If the unit had to be assumed, `account` says so.
        """
        with self.blamed():
            column = self.log.column(name)
            factor = factor_to(unit, column, of=gas)
        if unit and not column.unit:
            self._assumed[column.name] = unit
        delay_s = self._figure("delay_s", gas) or 0.0
        read = Series(zip(self.log.times_s, column.at_least(), strict=True))
        top = self._figure("range_top", gas)
        if top is None and unit in ("ppm", "µg/m³"):
            top = apparent_ceiling(read)
        over_s = {self.log.times_s[row] for row in column.over_rows}
        if top:
            over_s.update(t for t, v in zip(read.times_s, read.values, strict=True) if v >= top)
        read.over_s = sorted(time_s - delay_s for time_s in over_s)
        read.lag_s = self._figure("lag_s", gas) or 0.0
        if delay_s:
            read.times_s = [time_s - delay_s for time_s in read.times_s]
        if factor != 1 or self.keys.offset:
            read.values = [value * factor + self.keys.offset for value in read.values]
        return read

    def mean(self, unit: str, gas: str = "") -> float:
        """One column's mean over the window."""
        name, window = self.column_for(gas), self.window
        mean = self.accepted(mean_over(self.series(name, unit, gas), [window]), name, window)
        self.account(name, window, mean.samples, over_range=mean.over_range)
        return round(mean.value, 2 if gas in ("co", "co2") else 4)

    def accepted(self, mean: Mean | None, name: str, window: Window) -> Mean:
        """A mean that covers enough of its window. What it lacks becomes a gap."""
        if mean is None or mean.missing_s > (1 - _LEAST_COVERED) * window.duration_s:
            raise self.error(Text("logged.too_few", column=name, span=self.span(window)))
        if mean.missing_s >= 1:
            gap = {"where": self.path, "cause": "other", "channel": name}
            self._logs.gaps.append(gap | {"duration_s": round(mean.missing_s)})
        return mean

    def account(self, name: str, window: Window, samples: int, **more: object) -> None:
        """Say in the record where a figure came from."""
        entry = {"where": self.path, "file": self.keys.file, "column": self.log.column(name).name}
        entry["span"] = self.span(window)
        if entry["column"] in self._assumed:
            entry["assumed_unit"] = self._assumed[entry["column"]]
        self._logs.logged.append(
            {**entry, "samples": samples, "remarks": len(self.log.notes), **more}
        )

    def span(self, window: Window) -> str:
        return span_of(self.log, window, self.keys.clock_offset_s)

    def error(self, text: Text) -> InputError:
        return InputError(Text("logged.in_file", file=self.keys.file, problem=text), self.path)

    def _figure(self, key: str, gas: str) -> float | None:
        given, path = self._by_gas[key], f"{self.path}.{key}"
        if isinstance(given, dict):
            given = {choice(name, GASES, path): figure for name, figure in given.items()}.get(gas)
        kind = Kind("number", number=_BY_GAS[key])
        return None if given is None else float(read_value(kind, given, path))

    @contextmanager
    def blamed(self) -> Iterator[None]:
        """The reader's advice names command-line options, which are keys here."""
        try:
            yield
        except InputError as error:
            asks = "--" in error.text.render()
            problem = Text("logged.as_key", problem=error.text) if asks else error.text
            raise self.error(problem) from None
