"""`stoverig mosquitto`: an external broker's files, for the known rigs."""

import ipaddress
from argparse import Namespace
from pathlib import Path

from shared_calc import InputError, Text
from stoverig._cli.output import print_json, progress
from stoverig._cli.parser import Parser, data_folder
from stoverig._rigs.link.access import VIEWER_PREFIX, Access, checked_name
from stoverig._rigs.link.mosquitto import Listener, write_mosquitto_files


def add_arguments(parser: Parser) -> None:
    parser.add("-o", "--output", type=Path, metavar="DIR", about=Text("link.help.output"))
    parser.add("--mqtt-listen", type=address, metavar="ADDRESS", about=Text("link.help.listen"))
    parser.add("--mqtt-port", type=port, default=1883, metavar="N", about=Text("link.help.port"))
    parser.add("--cert", type=Path, metavar="FILE", about=Text("link.help.cert"))
    parser.add("--key", type=Path, metavar="FILE", about=Text("link.help.key"))
    parser.add("--tls-port", type=port, default=8883, metavar="N", about=Text("link.help.tls_port"))
    parser.add("--viewer", metavar="NAME", about=Text("link.help.viewer"))
    parser.add_data()
    parser.add_json()


def run(args: Namespace) -> None:
    if bool(args.cert) != bool(args.key):
        raise InputError(Text("link.cert_and_key"))
    folder = data_folder(args.data)
    access = Access(folder)
    viewer = None
    if args.viewer is not None:
        user = VIEWER_PREFIX + checked_name(args.viewer)
        viewer = {"user": user, "password": access.password(user)}
    listeners = [Listener(args.mqtt_port, args.mqtt_listen or "")]
    if args.cert:
        listeners.append(listeners[0]._replace(port=args.tls_port, tls=(args.cert, args.key)))
    paths = write_mosquitto_files(access, args.output or folder / "mosquitto", listeners)
    rigs = access.rigs()
    progress(Text("link.mosquitto_written", rigs=len(rigs), path=str(paths[-1])), args.lang)
    if args.json:
        print_json({"files": list(map(str, paths)), "rigs": rigs, "viewer": viewer})
    elif viewer:
        print(Text("link.viewer", **viewer).render(args.lang))


def address(typed: str) -> str:
    return str(ipaddress.ip_address(typed))


def port(typed: str) -> int:
    if not 0 < int(typed) < 65536:
        raise ValueError(typed)
    return int(typed)
