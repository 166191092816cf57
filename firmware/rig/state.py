"""What survives a boot. It changes only through events, so the journal can always rebuild it."""

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

    from .messages import Message

_REMEMBERED_COMMANDS = 16
_REMEMBERED_SENDERS = 4
_CALIBRATION_KEYS = ("points", "date", "note")


class State:
    def __init__(self, saved: "Message") -> None:
        self.boot: int = saved.get("boot", 0)
        self.phase: Message | None = saved.get("phase")
        self.detectors: dict[str, int] = saved.get("detectors", {})
        self.calibrations: dict[str, Message] = saved.get("calibrations", {})
        self.tares_g: dict[str, float] = saved.get("tares_g", {})
        self.weighings: dict[str, str] = saved.get("weighings", {})
        # [id, boot, ms, error or None] and [sender, highest order], each oldest first.
        self.outcomes: list[list[Any]] = saved.get("outcomes", [])
        self.orders: list[list[Any]] = saved.get("orders", [])

    def to_save(self) -> "Message":
        return dict(self.__dict__)

    @property
    def phase_label(self) -> "str | None":
        return self.phase["label"] if self.phase else None

    def outcome(self, command_id: str) -> "list[Any] | None":
        for outcome in self.outcomes:
            if outcome[0] == command_id:
                return outcome
        return None

    def is_overtaken(self, sender: str, order: int) -> bool:
        return any(known == sender and order <= highest for known, highest in self.orders)

    def apply(self, event: "Message", boot: int) -> None:
        """If it fails for want of memory, it can be called again."""
        self.boot = max(self.boot, boot)
        kind, channel = event["kind"], event.get("channel", "")
        if "order" in event:
            self._remember(event, boot)
        if "detector" in event:
            self.detectors[event["detector"]] = event["state"]
        elif kind == "phase_started":
            self.detectors = {}
            self.phase = {key: event[key] for key in ("label", "mode", "channels", "params")}
        elif kind == "phase_ended":
            self.phase = None
        elif kind == "calibration":
            self.calibrations[channel] = {k: event[k] for k in _CALIBRATION_KEYS if k in event}
            self.tares_g.pop(channel, None)
        elif kind == "weighing":
            self.weighings[channel] = event["id"]
        elif kind in ("tare", "weight", "weight_failed"):
            self.weighings.pop(channel, None)
            if kind == "tare":
                self.tares_g[channel] = event["tare_g"]

    def _remember(self, event: "Message", boot: int) -> None:
        if not self.outcome(event["id"]):
            self.outcomes.append([event["id"], boot, event["ms"], event.get("error")])
        while len(self.outcomes) > _REMEMBERED_COMMANDS:
            del self.outcomes[0]
        others = [pair for pair in self.orders if pair[0] != event["sender"]]
        self.orders = (others + [[event["sender"], event["order"]]])[-_REMEMBERED_SENDERS:]


def failed_weighing(channel: str, command_id: str, ms: int, cause: str) -> "Message":
    return {"kind": "weight_failed", "ms": ms, "id": command_id, "channel": channel, "cause": cause}
