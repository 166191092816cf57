"""The firmware's core alone, with stand-in sensors, on the virtual clock."""

import sys
from contextlib import contextmanager
from importlib import import_module

from simulated import clock, loop
from stoverig._base.wire_format import wire


class Probe:
    """A sensor that reads whatever a test has put in `values`."""

    driver = "stand_in"

    def __init__(self, values, *channels):
        self.values, self.channels = values, channels

    async def read(self):
        return [self.values[channel] for channel in self.channels]


@contextmanager
def firmware_on_virtual_clock():
    """Gives a function that imports a module of the firmware afresh."""

    def take_loaded():
        names = [name for name in sys.modules if name.split(".")[0] == "rig"]
        return {name: sys.modules.pop(name) for name in names}

    others = take_loaded()
    clock.install()
    try:
        yield lambda name: import_module(f"rig.{name}")
    finally:
        loop.clear()
        clock.uninstall()
        take_loaded()
        sys.modules.update(others)


def pass_time(seconds):
    loop.run(loop.sleep(seconds))


class Core:
    """The firmware without board or link. `values` are what its sensors read."""

    def __init__(self, load, folder, kit="cookstove", **values):
        self.values = values
        self._load, self._folder, self._kit = load, str(folder), kit
        self._order = 0
        self.boot()

    def boot(self):
        loop.clear()
        settings = {"name": "a", "kit": self._kit}
        sensors = [Probe(self.values, *self.values)]
        self.rig = self._load("core").Rig(settings, sensors, self._folder)
        loop.create_task(self.rig.run())
        pass_time(4.5)

    def hold(self, seconds, **values):
        self.values.update(values)
        pass_time(seconds)

    def ramp(self, channel, to, seconds):
        start = self.values[channel]
        for second in range(1, seconds + 1):
            self.hold(1, **{channel: start + (to - start) * second / seconds})

    def message(self, command, **keys):
        self._order += 1
        given = {"id": f"id{self._order}", "sender": "s", "order": self._order}
        return wire.encode_message(given | {"command": command} | keys)

    def deliver(self, payload):
        return self._load("commands").answer(self.rig, payload, dict)

    def command(self, command, **keys):
        return self.deliver(self.message(command, **keys))

    def blocks(self):
        journal = self.rig.journal
        for segment in journal.segments:
            end = 0
            while found := journal.read(segment, end):
                end = found[1] + len(found[2])
                yield wire.decode_block(found[2])

    def events(self, *kinds):
        return [e for block in self.blocks() for e in block.events if e["kind"] in kinds]
