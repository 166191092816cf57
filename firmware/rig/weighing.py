"""One request for a tare or a weight, from the command until the scale settles or fails."""

from shared_calc.onboard.calibration import calibrated
from shared_calc.onboard.weight import WeightDetector

from .readings import CONVERTED, Readings
from .state import failed_weighing

TYPE_CHECKING = False
if TYPE_CHECKING:
    from .messages import Message

_GIVE_UP_MS = 1_800_000
_FAULT_MS = 20_000
# It takes 4 KB. If the board keeps running short meanwhile, the phase matters more.
_MOST_SHORTAGES = 5


class Weighing:
    """`request` is the `weighing` event."""

    def __init__(self, request: "Message", readings: Readings, tare_g: float) -> None:
        self._shortages_before: int | None = None
        self._request = request
        self._readings = readings
        self._tare_g = tare_g
        self._name = CONVERTED[request["channel"]]
        self._read_ms = request["ms"]
        shown_g = readings.values.get(self._name) or 0
        self._previous_g = shown_g if request["wait_for_change"] else None
        self.start_over()

    def start_over(self) -> None:
        self._detector = WeightDetector(self._request["tolerance_g"], self._previous_g)
        self.finished = False

    def update(self, failed_allocations: int) -> "Message | None":
        ms, grams = self._readings.ms, self._readings.values.get(self._name)
        if self._shortages_before is None:
            self._shortages_before = failed_allocations
        if failed_allocations - self._shortages_before > _MOST_SHORTAGES:
            return self._fail(ms, "no_memory")
        if ms < self._request["ms"]:
            return None
        if grams is not None:
            self._read_ms = ms
        if ms - self._read_ms > _FAULT_MS:
            return self._fail(ms, "sensor_fault")
        if ms - self._request["ms"] > _GIVE_UP_MS:
            return self._fail(ms, "timeout")
        for event in self._detector.update(ms, grams):
            event.update({"id": self._request["id"], "channel": self._request["channel"]})
            return self._finish(event) if event["kind"] == "weight" else event
        return None

    def _fail(self, ms: int, cause: str) -> "Message":
        self.finished = True
        return failed_weighing(self._request["channel"], self._request["id"], ms, cause)

    def _finish(self, event: "Message") -> "Message":
        self.finished = True
        gross_g = event["mass_g"] + self._tare_g
        inverse = sorted([true, raw] for raw, true in self._readings.points(event["channel"]))
        event["counts"] = round(calibrated(gross_g, inverse))
        if self._request["tare"]:
            event["kind"], event["tare_g"] = "tare", gross_g
        else:
            event["label"], event["tare_g"] = self._request["label"], self._tare_g
        for key in ("mass_g", "spread_g", "tare_g"):
            event[key] = round(event[key], 2)
        return event
