"""The latest sample in true units, for the detectors and the live topic."""

from shared_calc.onboard.calibration import calibrated

from .drivers import OVER_RANGE

TYPE_CHECKING = False
if TYPE_CHECKING:
    from .messages import Message
    from .sampler import Row, Sampler
    from .state import State

    # The last step that it serves, a step within it, the true value there, and the rise a step.
    Line = tuple[float, int, float, float]

# A calibration gives these channels another unit, and so another name.
CONVERTED = {"scale_counts": "scale_g", "platform_counts": "platform_g", "co_mv": "co_cell_ppm"}
# Only a wrong calibration gives more, and the detectors count thousandths in 31 bits.
_LARGEST = 1_000_000


class Readings:
    def __init__(self, sampler: "Sampler", state: "State") -> None:
        self.ms = 0
        self.values: dict[str, float | None] = {}
        self.missing: dict[str, str] = {}
        self._channels, self._scales = sampler.channels, sampler.scales
        self._state = state
        # What `values` were worked out from. They are worked out again only where it changes.
        self._row: list[int | str | None] = [None] * len(self._channels)
        self._calibrations: dict[str, Message] = {}
        self._tares_g: dict[str, float] = {}
        self._lines: dict[str, list[Line]] = {}

    def points(self, channel: str) -> "list[list[float]]":
        calibration = self._state.calibrations.get(channel)
        return calibration["points"] if calibration else []

    def is_converted(self, channel: str) -> bool:
        """One point gives no slope, so no change of unit."""
        return channel in CONVERTED and len(self.points(channel)) > 1

    def update(self, ms: int, row: "Row") -> None:
        """Each step is marked as done only once it is, since any may fail for want of memory."""
        if self._calibrations != self._state.calibrations or self._tares_g != self._state.tares_g:
            self._follow_calibrations()
        last = self._row
        for index in range(len(row)):
            if row[index] != last[index]:
                last[index] = None
                self._convert(self._channels[index], row[index], self._scales[index])
                last[index] = row[index]
        self.ms = ms

    def _follow_calibrations(self) -> None:
        self._row, self._lines = [None] * len(self._channels), {}
        for channel, scale in zip(self._channels, self._scales):
            if self.is_converted(channel) or (channel not in CONVERTED and self.points(channel)):
                tare = self._state.tares_g.get(channel, 0)
                self._lines[channel] = _lines(self.points(channel), scale, tare)
            elif channel in CONVERTED:
                self.values.pop(CONVERTED[channel], None)
        self._calibrations, self._tares_g = (
            dict(self._state.calibrations),
            dict(self._state.tares_g),
        )

    def _convert(self, channel: str, steps: int | str, scale: int) -> None:
        values, lines = self.values, self._lines.get(channel)
        name = CONVERTED.get(channel, channel) if lines else channel
        if isinstance(steps, str):
            values[channel] = values[name] = None
            self.missing[channel] = steps
            return
        if self.missing:
            self.missing.pop(channel, None)
        if not lines or name != channel:
            values[channel] = steps / scale if scale > 1 else steps
        if lines:
            values[name] = _along(lines, steps)
            if values[name] is None:
                self.missing[channel] = OVER_RANGE


def _along(lines: "list[Line]", steps: int) -> float | None:
    for line in lines:
        if steps <= line[0]:
            break
    value = (steps - line[1]) * line[3] + line[2]
    return value if -_LARGEST < value < _LARGEST else None


def _lines(points: "list[list[float]]", scale: int, tare: float) -> "list[Line]":
    """A calibration's straight pieces, on which a value takes two float operations."""
    if len(points) < 2:
        return [(0, 0, calibrated(0, points, tare), 1 / scale)]
    lines = []
    for low, high in zip(points, points[1:]):
        origin = round(low[0] * scale)
        rise = (high[1] - low[1]) / (high[0] - low[0]) / scale
        lines.append((high[0] * scale, origin, calibrated(origin / scale, (low, high), tare), rise))
    return lines
