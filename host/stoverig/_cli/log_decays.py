"""`stoverig log --decays`: a room's air changes, from one column."""

import argparse
from datetime import timedelta
from statistics import fmean, median
from typing import Any

from shared_calc import InputError, Text
from shared_calc._core.intervals import Combined
from shared_calc._core.text import PlusMinus, format_number, render
from shared_calc._signals.series import Series
from shared_calc.box_model import rules
from shared_calc.box_model._finding_decays import (
    Decay,
    decay_points,
    decays_over_rest,
    find_decays,
    long_ones,
)
from shared_calc.box_model.decay import fit_decay
from stoverig._cli.output import aligned, printable
from stoverig._cli.parser import number
from stoverig._records.from_loggers.windows import span_of, window_in
from stoverig._records.logger_files import LoggerFile


class Ventilation:
    def __init__(self, log: LoggerFile, args: argparse.Namespace) -> None:
        column = log.column(args.decays)
        self._log, self._name = log, column.name
        self._series = Series(
            zip(log.times_s, column.values, strict=True), lag_s=abs(args.lag or 0)
        )
        if not self._series:
            raise InputError(Text("logs.no_readings", name=column.name))
        self._origin = "found" if args.background is None else "stated"
        if args.background is not None:
            self._background, self._decays = (
                args.background,
                find_decays(self._series, args.background),
            )
        elif rest := decays_over_rest(self._series):
            self._background, self._decays = rest
        else:
            raise InputError(Text("logged.give_background", column=column.name))
        if args.window:
            self._decays = [self._stated(ends) for ends in args.window]
        counted = self._decays if args.window else long_ones(self._decays)
        self._rates_h = [decay.fit.air_changes_h for decay in counted]

    def _stated(self, ends: list[str]) -> Decay:
        window = window_in(self._log, [_moment(end) for end in ends], 0.0, "--window")
        if fit := fit_decay(*decay_points(self._series, window), self._background):
            return Decay(window, fit)
        about = {"column": self._name, "background": self._background}
        raise InputError(Text("logged.does_not_fall", span=span_of(self._log, window), **about))

    def document(self) -> dict[str, Any]:
        return {
            "column": self._name,
            "background": self._background,
            "air_changes_h": fmean(self._rates_h) if self._rates_h else None,
            "decays": [self._entry(decay) for decay in self._decays],
        }

    def _entry(self, decay: Decay) -> dict[str, Any]:
        start, fit = self._log.start, decay.fit
        return {
            "window_s": list(decay.window),
            "start": start and (start + timedelta(seconds=decay.window.start_s)).isoformat(),
            "air_changes_h": fit.air_changes_h,
            "uncertainty_h": fit.uncertainty_h,
            "start_level": fit.start_ppm,
            "mean_error": fit.mean_error_ppm,
            "doubts": self._doubts(decay),
        }

    def _doubts(self, decay: Decay) -> list[str]:
        fit = decay.fit
        error_pct = 100 * fit.mean_error_ppm / (fit.start_ppm - self._background)
        doubts = {
            "uneven": decay.uneven,
            "short": not decay.is_long_enough,
            "poor": not rules.DECAY_ERROR.allows(error_pct),
            "unlikely": not rules.VENTILATION.allows(fit.air_changes_h),
        }
        return [name for name, applies in doubts.items() if applies]

    def text(self, lang: str) -> str:
        title = Text(f"logged.title.{self._origin}", column=self._name, background=self._background)
        if not (rates_h := self._rates_h):
            return f"{printable(title.render(lang))}\n\n{Text('logged.none').render(lang)}"
        headings = [
            Text(f"logged.{key}").render(lang) for key in ("stretch", "from", "mean_error", "rate")
        ]
        rows = [[*headings, ""], *(self._row(decay, lang) for decay in self._decays)]
        summary = Text(
            "logged.summary",
            count=len(rates_h),
            mean=fmean(rates_h),
            median=median(rates_h),
            low=min(rates_h),
            high=max(rates_h),
        )
        parts = printable(title.render(lang)), aligned(rows, right=(1, 2, 3)), summary.render(lang)
        return "\n\n".join(parts)

    def _row(self, decay: Decay, lang: str) -> list[str]:
        fit = decay.fit
        rate = PlusMinus(fit.air_changes_h, Combined(fit.uncertainty_h).expanded)
        return [
            span_of(self._log, decay.window),
            format_number(fit.start_ppm, lang, ".3g"),
            format_number(fit.mean_error_ppm, lang, ".2g"),
            rate.render(lang),
            render([Text(f"logged.{doubt}") for doubt in self._doubts(decay)], lang),
        ]


def _moment(typed: str) -> float | str:
    try:
        return number(typed)
    except ValueError:
        return typed
