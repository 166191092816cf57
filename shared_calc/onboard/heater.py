"""The moments of a heater run, by Chile's Methods CH-28 and CH-5G."""

from ._series import Hold, Smoother, Trend, scaled

TYPE_CHECKING = False
if TYPE_CHECKING:
    from ._series import Event, Events

# CH-28 7.12.1.1
COAL_BED_MIN_PCT = 20
COAL_BED_MAX_PCT = 25
# The bed is called ready this far inside, or noise could put a prompt operator's run outside.
_COAL_BED_MARGIN_PCT = 0.5
# CH-28 5.2
MEASURABLE_G = 50
MEASURABLE_PCT = 1
# CH-28 7.12.3
ADJUST_AFTER_MIN = 10
ADJUST_BURNED_PCT = 60
# CH-28 7.1.1.3.2
STALLED_AFTER_MIN = 30
# CH-28 7.13. A scale that steps by 50 g shows zero up to half a step.
ZERO_G = MEASURABLE_G // 2
ZERO_HOLD_S = 30
# CH-5G 6.5.1
TUNNEL_STEADY_PCT = 5
TUNNEL_STEADY_S = 60

_WILD_G = 150
_CONFIRM_MS = 10_000
# Kindling that is being loaded passes through the window too.
_CONFIRM_FIRST_MS = 120_000
_NO_FLOW_PA = 1.0
_WILD_SPEED = 500

_HIGH, _READY, _PASSED = 1, 2, 3
_COAL_BED_KINDS = ("", "coal_bed_high", "coal_bed_ready", "coal_bed_passed")
_LOADED, _ADJUSTED, _STALLED, _ENDED = 1, 2, 4, 8


def measurable_change_g(charge_g: float) -> float:
    return max(MEASURABLE_G, charge_g * MEASURABLE_PCT / 100)


class CoalBedDetector:
    """Whether the fuel left from the pre-burn is over, in or under the window to start a run."""

    def __init__(self, charge_g: float, state: int = 0) -> None:
        self.state = state
        self._low_g = round(charge_g * COAL_BED_MIN_PCT / 100)
        self._high_g = round(charge_g * (COAL_BED_MAX_PCT - _COAL_BED_MARGIN_PCT) / 100)
        self._fuel = Smoother(_WILD_G)
        self._zone = state
        self._hold = Hold()

    def update(self, time_ms: int, fuel_g: float | None) -> "Events":
        fuel = self._fuel
        if not fuel.update(time_ms, scaled(fuel_g, 1)):
            return ()
        # Burning only lowers the weight, so going back up takes a measurable change.
        high_g = self._high_g + MEASURABLE_G * (self.state >= _READY)
        low_g = self._low_g + min(MEASURABLE_G, (high_g - self._low_g) // 2) * (
            self.state == _PASSED
        )
        zone = _HIGH if fuel.value > high_g else _READY if fuel.value >= low_g else _PASSED
        if zone != self._zone or fuel.restarted:
            self._zone, self._hold.holding = zone, False
        is_news = zone != self.state and (self.state != 0 or zone != _PASSED)
        confirm_ms = _CONFIRM_FIRST_MS if zone == _READY and self.state != _HIGH else _CONFIRM_MS
        if not self._hold.lasted(is_news, fuel.ms, confirm_ms):
            return ()
        self.state = zone
        return (_event(_COAL_BED_KINDS[zone], self._hold.since_ms, fuel.value),)


class RunDetector:
    """From loading to the end of a run. `fuel_g` is the weight over the coal bed's.

    `run_end` is dated when the scale has shown zero for 30 s.
    """

    def __init__(self, charge_g: float, state: int = 0) -> None:
        self.state = state
        self._loaded_g = round(charge_g / 2)
        self._adjust_g = round(charge_g * (100 - ADJUST_BURNED_PCT) / 100)
        self._measurable_g = round(measurable_change_g(charge_g))
        self._fuel = Smoother(_WILD_G)
        self._trend = Trend(60_000, STALLED_AFTER_MIN * 60_000)
        self._hold = Hold()

    def update(self, time_ms: int, fuel_g: float | None) -> "Events":
        fuel = self._fuel
        if self.state & _ENDED or not fuel.update(time_ms, scaled(fuel_g, 1)):
            return ()
        if fuel.restarted:
            self._hold.holding = False
            self._trend.clear()
        if not self.state & _LOADED:
            if not self._hold.lasted(fuel.value > self._loaded_g, fuel.ms, _CONFIRM_MS):
                return ()
            self._hold.holding = False
            return self._toggle(_LOADED, "fuel_loaded", self._hold.since_ms)
        # Once at zero, noise of less than a step does not start the 30 s again.
        at_zero = fuel.value <= (MEASURABLE_G if self._hold.holding else ZERO_G)
        if self._hold.lasted(at_zero, fuel.ms, ZERO_HOLD_S * 1000) and fuel.value <= ZERO_G:
            return self._toggle(_ENDED, "run_end", fuel.ms)
        return self._watch_stall() if self._trend.add(fuel.ms, fuel.value) else ()

    def _watch_stall(self) -> "Events":
        time_ms = self._fuel.ms
        spread_g = self._spread_g(ADJUST_AFTER_MIN)
        if spread_g is None:
            return ()
        if spread_g >= self._measurable_g:
            return self._toggle(_STALLED, "burn_resumed", time_ms) if self.state & _STALLED else ()
        if not self.state & _ADJUSTED and self._trend.values[-1] < self._adjust_g:
            return self._toggle(_ADJUSTED, "may_adjust_fuel", time_ms)
        spread_g = self._spread_g(STALLED_AFTER_MIN)
        if self.state & _STALLED or spread_g is None or spread_g >= self._measurable_g:
            return ()
        return self._toggle(_STALLED, "burn_stalled", time_ms)

    def _spread_g(self, minutes: int) -> int | None:
        start = self._trend.start_of(minutes * 60_000)
        return None if start is None else self._trend.spread(start)

    def _toggle(self, flag: int, kind: str, time_ms: int) -> "Events":
        self.state ^= flag
        return (_event(kind, time_ms, self._fuel.value),)


class TunnelDetector:
    """Steady once the speed changes by under 5 % in a minute; unsteady when 10 % off that speed."""

    def __init__(self, state: int = 0) -> None:
        # The steady speed, in the units of `update`, or 0 while unsteady.
        self.state = state
        self._speed = Smoother(_WILD_SPEED)
        self._trend = Trend(10_000, TUNNEL_STEADY_S * 1000)
        self._off = Hold()

    def update(self, time_ms: int, pitot_pa: float | None, tunnel_c: float | None) -> "Events":
        relative_speed = None
        if pitot_pa is not None and tunnel_c is not None and tunnel_c > -273.15:
            # CH-2, eq. 2-9, less the factors that do not change.
            flowing_pa = 0 if pitot_pa < _NO_FLOW_PA else pitot_pa
            relative_speed = scaled((flowing_pa * (tunnel_c + 273.15)) ** 0.5, 100)
        speed, trend = self._speed, self._trend
        if not speed.update(time_ms, relative_speed):
            return ()
        if speed.restarted:
            trend.clear()
        if not trend.add(speed.ms, speed.value):
            return ()
        if self.state:
            off = 100 * abs(trend.values[-1] - self.state) > 2 * TUNNEL_STEADY_PCT * self.state
            if not self._off.lasted(off, speed.ms, _CONFIRM_MS // 2):
                return ()
            self.state, self._off.holding = 0, False
            trend.clear()
            return ({"kind": "tunnel_unsteady", "ms": self._off.since_ms},)
        start = trend.start_of(TUNNEL_STEADY_S * 1000)
        if start is None or 100 * trend.spread(start) >= TUNNEL_STEADY_PCT * trend.mean(start):
            return ()
        self.state = trend.mean(start)
        return ({"kind": "tunnel_steady", "ms": speed.ms},)


def _event(kind: str, time_ms: int, fuel_g: int) -> "Event":
    return {"kind": kind, "ms": time_ms, "fuel_g": fuel_g}
