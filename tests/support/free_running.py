"""A simulated rig that runs by itself, for tests of code that waits in real time."""

import math
import threading
import time

from stoverig._simulator import SimulatedRig


class FreeRunningRig(SimulatedRig):
    def __init__(self, *args, **options):
        super().__init__(*args, **options)
        # Times real time, once `start_pacing` has been called. Zero pauses.
        self.speed = 0.0
        self._closing = threading.Event()
        self._pacer = None

    def start_pacing(self, speed):
        """From now on the rig runs by itself, on a thread."""
        self.speed = speed
        if not self._pacer:
            self._pacer = threading.Thread(target=self._pace, name="simulation", daemon=True)
            self._pacer.start()

    def close(self):
        self._closing.set()
        if self._pacer:
            self._pacer.join()
        super().close()

    def _pace(self):
        due_s = time.monotonic()
        # Even at full speed, the short wait gives other threads their turn at the lock.
        while not self._closing.wait(max(0.001, due_s - time.monotonic())):
            speed = self.speed
            seconds = math.ceil(speed / 20)
            if seconds:
                self.run(seconds)
            due_s = max(due_s + (seconds / speed if seconds else 0.05), time.monotonic() - 0.5)
