"""How a command finds the one rig that it works on."""

from argparse import Namespace
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import TYPE_CHECKING

from shared_calc import InputError, Text
from stoverig._cli.mosquitto_command import address, port
from stoverig._cli.output import printable, progress
from stoverig._cli.parser import Parser, data_folder, number
from stoverig._rigs.boards import KITS, rig_settings

if TYPE_CHECKING:
    from stoverig._rigs.connection import Connection
    from stoverig._rigs.station import Station

_PATIENCE_S = 45
_LONGEST_WAIT_S = 86_400
# A village at 2,500 m.
_SIMULATED_BENCH = {"pressure_pa": 74_700}


def add_rig_options(parser: Parser) -> None:
    parser.add("--rig", metavar="NAME", about=Text("check.help.rig"))
    parser.add("--usb", nargs="?", const="", metavar="PORT", about=Text("check.help.usb"))
    parser.add("--mqtt-listen", type=address, metavar="ADDRESS", about=Text("link.help.listen"))
    parser.add("--mqtt-port", type=port, metavar="N", about=Text("link.help.port"))
    parser.add("--broker", metavar="URL", about=Text("check.help.broker"))
    parser.add("--ca-file", type=Path, metavar="FILE", about=Text("check.help.ca_file"))
    about_wait = Text("check.help.wait", seconds=_PATIENCE_S)
    parser.add("--wait", type=seconds, default=_PATIENCE_S, metavar="S", about=about_wait)
    parser.add("--simulate", action="store_true", about=Text("check.help.simulate"))
    parser.add("--kit", choices=KITS, about=Text("check.help.kit"))
    parser.add_data()


def seconds(typed: str) -> float:
    if not 0 < number(typed) <= _LONGEST_WAIT_S:
        raise ValueError(typed)
    return number(typed)


def usb_port(given: str | None) -> str:
    """The port named, or else that of the only board plugged in."""
    from stoverig._rigs.link.usb import board_ports

    ports = [given] if given else board_ports()
    if len(ports) != 1:
        raise InputError(Text("check.which_port", ports=ports) if ports else Text("check.no_board"))
    return ports[0]


@contextmanager
def connected(args: Namespace, simulated_kit: str = "cookstove") -> "Iterator[Connection]":
    from stoverig._rigs.connection import await_rig
    from stoverig._rigs.station import EVERY_INTERFACE, MQTT_PORT, Station
    from stoverig._simulator.bench import simulated_bench

    if args.simulate:
        for option in ("rig", "usb", "broker"):
            if getattr(args, option) is not None:
                raise InputError(Text("cli.argument.conflict", name="--simulate", to=f"--{option}"))
        settings = rig_settings("pico-w", args.kit or simulated_kit)
        with simulated_bench(settings, _SIMULATED_BENCH) as connection:
            yield connection
        return
    if args.kit:
        raise InputError(Text("check.kit_needs_simulate"))
    folder = data_folder(args.data)
    if args.usb is not None:
        station = Station(folder, usb_ports=[usb_port(args.usb)])
    else:
        listen, mqtt_port = args.mqtt_listen or EVERY_INTERFACE, args.mqtt_port or MQTT_PORT
        station = Station(
            folder, listen=listen, port=mqtt_port, broker_url=args.broker, ca_file=args.ca_file
        )
    with station:
        progress(Text("check.waiting", seconds=args.wait), args.lang)
        try:
            connection = await_rig(station, args.rig, args.wait)
        except InputError as error:
            if station.usb_links and not station.collector.rigs():
                _explain_stopped_board(station, error)
            raise
        yield connection


def _explain_stopped_board(station: "Station", silence: InputError) -> None:
    from stoverig._rigs.flashing.stopped import last_crash

    station.close()
    if crash := last_crash(station.usb_links[0].port):
        raise InputError(Text("check.stopped", crash=printable(crash))) from silence
