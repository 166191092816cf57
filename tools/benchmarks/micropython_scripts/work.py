"""Runs under MicroPython: the time and memory that the staged firmware spends on a sample.

It boots on MicroPython's own asyncio and littlefs, with waits skipped. The first run
has the chip models and a broker's part played, and records their answers. Later runs replay them
without allocating, and are measured: for processor time, and with collection off for the bytes
left to collect. Nothing is subtracted, so the replay's own time is included.
"""

# mypy: ignore-errors

import asyncio
import gc
import io
import json
import os
import sys
from binascii import crc32
from time import clock as cpu_s
from time import ticks_ms

from simulated import clock, flash, machine
from simulated.ports import Module, Poll, Wlan
from simulated.wiring import wire_up
from simulated.worlds.still import Still

WARM_UP_S, MEASURED_S = 300, 1200
POLLIN, POLLOUT = 1, 4


class Finished(BaseException):
    pass


class Stream:
    """A port with nobody on it, and the frame of the socket."""

    incoming = b""

    def is_ready(self, mask):
        return mask == POLLOUT or self.incoming


class Socket(Stream):
    def __init__(self, answer):
        self._answer = answer

    def setblocking(self, blocking):
        pass

    connect = setblocking

    def send(self, data):
        self.incoming = self._answer(data, self.incoming)
        return len(data)

    def recv(self, most):
        # A real socket allocates what it gives.
        data, self.incoming = self.incoming + b"", b""
        return data


class Recording:
    """Stands between the firmware and the models. `replay` then takes the models away."""

    def __init__(self):
        # Room is reserved, since a heap full of garbage may have no hole for them to grow into.
        self.levels, self.frames, self.registers = (io.BytesIO(400_000) for _ in range(3))
        self.packets = []
        self.blocks, self.is_sound = 0, False

    def record(self, scale):
        line = machine.board.line(scale["dout"])
        dout, spi, i2c = line.value, machine.SPI.readinto, machine.I2C.readfrom_mem

        def read_level():
            self.levels.write(bytes((level := dout(),)))
            return level

        def read_frame(bus, buffer):
            spi(bus, buffer)
            self.frames.write(buffer)

        def read_registers(*args):
            self.registers.write(data := i2c(*args))
            return data

        machine.SPI.readinto, machine.I2C.readfrom_mem = read_frame, read_registers
        line.value, self.answer = read_level, self._play_broker

    def replay(self, settings):
        frames, registers, packets = self.frames, self.registers, iter(self.packets)
        frames.seek(0)
        registers.seek(0)
        levels = self.levels_left = iter(self.levels.getvalue())
        for spec in settings["sensors"]:
            if "dout" in spec:
                machine.board.line(spec["dout"]).value = lambda: next(levels)
            if spec["driver"] != "bme280":
                # Like a real pin's, it is written in C.
                machine.board.line(spec.get("cs", spec.get("sck"))).value = abs
        machine.SPI = lambda *_, **__: frames
        machine.I2C.writeto_mem = lambda bus, address, register, data: None
        machine.I2C.readfrom_mem = lambda bus, address, register, count: registers.read(count)
        machine.I2C.readfrom_mem_into = lambda bus, address, register, to: registers.readinto(to)
        self.answer = lambda data, waiting: next(packets)

    def _play_broker(self, data, waiting):
        from rig.blocks import block_identity
        from rig.link import packets

        fixed = {0x10: b"\x20\x02\0\0", 0x82: b"\x90\x04\0\x01\0\0", 0xC0: b"\xd0\0"}
        data = bytes(data)
        answer = bytearray(waiting + fixed.get(data[0], b""))
        self.is_sound = b'"missing":{}' in data if b"/live" in data else self.is_sound
        _, is_block, rest = data.partition(b"stoverig/a/journal")
        if is_block:
            block = rest[: rest[2] | rest[3] << 8]
            journal, seq = block_identity(block)
            ack = json.dumps({"v": 1, "journal": journal, "seqs": [seq]}).encode()
            answer.extend(b"".join(packets.publish(packets.text("stoverig/a/ack"), [ack])))
            answer.extend(fixed[0xC0] if rest != block else b"")
            self.blocks += 1
        self.packets.append(bytes(answer))
        return self.packets[-1]


def stand_in(recording):
    origin_ms = ticks_ms() + 3_600_000
    asyncio.core.ticks = lambda: origin_ms + clock.time_us // 1000
    asyncio.core.IOQueue.wait_io_event = lambda queue, ms: clock.sleep_ms(ms)
    port = Module(None, buffer=Stream())
    network = Module(None, wifi_in_range=True, is_wpa3=False, password=None)
    address = lambda host, port: [((host, port),)]  # noqa: E731
    socket = lambda *_: Socket(recording.answer)  # noqa: E731
    for name, module in (
        ("time", clock),
        ("select", Module(None, poll=Poll, POLLIN=POLLIN, POLLOUT=POLLOUT)),
        ("os", Module(os, urandom=bytes)),
        ("sys", Module(sys, stdin=port, stdout=port, platform="rp2")),
        ("socket", Module(None, socket=socket, getaddrinfo=address, AF_INET=2, SOCK_STREAM=1)),
        ("network", Module(None, WLAN=lambda _: Wlan(network), STA_IF=0)),
    ):
        clock.replace_module(name, module)
    machine.reset_cause, machine.PWRON_RESET = int, 0


def boot(device, staged, names, journal, each_second):
    """Until `each_second`, which takes the watchdog's place, raises `Finished`."""
    device.mount()
    flash.install(staged, names)
    for name in list(sys.modules):
        if name.split(".")[0] in ("rig", "shared_calc"):
            del sys.modules[name]
    os.mkdir("journal")
    with open("journal/state", "wb") as file:
        body = json.dumps(journal | {"v": 1}).encode()
        file.write(body + crc32(body).to_bytes(4, "little"))
    clock.time_us = 0
    asyncio.new_event_loop()
    machine.WDT = lambda timeout: Module(None, feed=each_second)
    try:
        __import__("rig.board").board.start()
    except Finished:
        os.chdir("/")
        os.umount("/flash")


def main(staged):
    with open(staged + "/job.json", "rb") as file:
        names, journal = json.load(file)
    with open(staged + "/settings.json", "rb") as file:
        settings = json.load(file)
    devices = [flash.LittleFlash(f"{staged}/{n}.img", 868_352) for n in range(3)]
    recording, world = Recording(), Still({"pressure_pa": 74_000, "scale_counts": 6000})
    for spec in settings["sensors"][:-2]:
        world.act("ramp", {"channel": spec["channels"]["temp_c"], "to": 90, "seconds": 1500})
    world.act("ramp", {"channel": "board_c", "to": 35, "seconds": 1500})
    stand_in(recording)
    sys.path.insert(0, "")
    end_s, seconds, marks = WARM_UP_S + MEASURED_S, [0], []

    limits_s = (WARM_UP_S, end_s)

    def advance():
        world.advance(1)
        if world.truth()["time_s"] == end_s:
            raise Finished

    def measure():
        """Time in the first replay, and memory in the second."""
        counts_bytes = len(marks) >= 2
        seconds[0] += 1
        if seconds[0] == WARM_UP_S:
            gc.collect()
            # Or the time would be that of searching the flash images, which share this heap.
            gc.threshold(-1)
            if counts_bytes:
                gc.disable()
        if seconds[0] in limits_s:
            marks.append(gc.mem_alloc() if counts_bytes else cpu_s() * 1e6)
        if seconds[0] == end_s:
            gc.enable()
            raise Finished

    wire_up(settings, world, 1)
    recording.record(settings["sensors"][-2])
    boot(devices.pop(), staged, names, journal, advance)
    assert recording.is_sound, "a sensor failed"
    assert recording.blocks >= end_s // 10 - 1
    for _ in range(2):
        seconds[0] = 0
        recording.replay(settings)
        boot(devices.pop(), staged, names, journal, measure)
        unused = recording.frames.read() or list(recording.levels_left)
        assert not unused, "the replay went another way"
    print(json.dumps([(marks[n + 1] - marks[n]) / MEASURED_S for n in (0, 2)]))


main(sys.argv[-1])
