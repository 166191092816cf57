"""`stoverig pi`: this Raspberry Pi as a rig."""

from argparse import Namespace

from shared_calc import InputError, Text
from stoverig._cli.flash_command import ipv4
from stoverig._cli.mosquitto_command import port
from stoverig._cli.output import progress
from stoverig._cli.parser import Parser, data_folder
from stoverig._rigs.link.access import Access
from stoverig._rigs.pi import open_sensors, run_rig
from stoverig._rigs.station import LOOPBACK, MQTT_PORT

_MOST_VESSELS = 5
# All but the I²C and SPI pins, and the two selects that the kernel's SPI driver keeps.
_FREE_GPIOS = (4, 5, 6, *range(12, 28))
_ADDRESSES = {"0x76": 0x76, "0x77": 0x77, "none": None}


def add_arguments(parser: Parser) -> None:
    gpio = {"type": int, "choices": _FREE_GPIOS, "metavar": "GPIO"}
    parser.add("--water", nargs="+", default=[5], about=Text("pi.help.water"), **gpio)
    parser.add("--air", about=Text("pi.help.air"), **gpio)
    parser.add("--bme280", choices=tuple(_ADDRESSES), default="0x76", about=Text("pi.help.bme280"))
    parser.add("--name", default="pi", about=Text("pi.help.name"))
    parser.add("--host", type=ipv4, default=LOOPBACK, metavar="ADDRESS", about=Text("pi.help.host"))
    about_port = Text("link.help.port")
    parser.add("--mqtt-port", type=port, default=MQTT_PORT, metavar="N", about=about_port)
    parser.add_data()


def run(args: Namespace) -> None:
    selects = {f"water{n}_c": gpio for n, gpio in enumerate(args.water, 1)}
    if args.air is not None:
        selects["air_c"] = args.air
    if len(args.water) > _MOST_VESSELS or len(set(selects.values())) < len(selects):
        raise InputError(Text("pi.bad_selects", most=_MOST_VESSELS))
    sensors = open_sensors(selects, _ADDRESSES[args.bme280])
    folder = data_folder(args.data)
    access = Access(folder)
    mqtt = {"host": args.host, "port": args.mqtt_port, "password": access.rig_password(args.name)}
    if args.host != LOOPBACK:
        progress(Text("pi.copy_password", path=str(access.path(args.name))), args.lang)
    progress(Text("pi.waiting", host=args.host), args.lang)
    journal = folder / "pi" / f"rig-{args.name}"
    run_rig(args.name, sensors, journal, mqtt, lambda text: progress(text, args.lang))
