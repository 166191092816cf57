"""The laptop's clock in a simulation."""

import time


class VirtualClock:
    """Unix seconds that pass only as a simulated rig runs. Give it to the `Station`."""

    def __init__(self, start_s: float | None = None) -> None:
        self.now_s = float(int(time.time())) if start_s is None else start_s

    def __call__(self) -> float:
        return self.now_s
