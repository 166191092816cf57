"""What `stoverig usage` does with a home rig's name, or with the file of its readings."""

from argparse import Namespace
from dataclasses import replace

from shared_calc import InputError, Text
from shared_calc._usage import Fuel, Stove, Usage
from stoverig._base.files import replacing
from stoverig._cli.output import progress
from stoverig._cli.parser import data_folder
from stoverig._rigs.home.calibrating import is_holder
from stoverig._rigs.home.readings import HomeReadings, read_stay
from stoverig._rigs.home.stays import stay_numbered, stays_of
from stoverig._rigs.home.table import read_table, table_of
from stoverig._rigs.home.table_opening import is_table
from stoverig._store import STORE_NAME, Store


def usage_of_rig(args: Namespace, stoves: list[Stove], fuels: list[Fuel]) -> Usage | None:
    """None if it is neither. With no stove or fuel named, it takes them all."""
    readings = None if args.file.is_file() else _stored(args)
    if readings is None and (args.stay is not None or args.readings):
        raise InputError(Text("homes.no_such_rig", name=str(args.file)))
    if readings is None and args.file.is_file() and is_table(args.file):
        readings = read_table(args.file)
    if readings is None:
        return None
    if stoves or fuels:
        readings = _chosen(readings, stoves, fuels)
    if args.readings:
        if args.readings.exists():
            raise InputError(Text("files.exists", path=str(args.readings)))
        with replacing(args.readings) as draft:
            draft.write_bytes(table_of(readings))
        progress(Text("files.written", path=str(args.readings)), args.lang)
    return readings.usage(args.first_day, args.last_day)


def _stored(args: Namespace) -> HomeReadings | None:
    folder, rig = data_folder(args.data), str(args.file)
    if not (args.data or (folder / STORE_NAME).exists()):
        return None
    with Store(folder, create=False) as store:
        if rig not in store.blocks.rigs():
            if args.data:
                raise InputError(Text("homes.no_such_rig", name=rig))
            return None
        number = len(stays_of(store, rig)) or None if args.stay is None else args.stay
        stay = stay_numbered(store, rig, number)
        if stay:
            args.home = args.home or stay.home
            progress(stay.title, args.lang)
        return read_stay(store, rig, stay)


def _chosen(readings: HomeReadings, stoves: list[Stove], fuels: list[Fuel]) -> HomeReadings:
    def channel(typed: str, is_fuel: bool) -> str:
        fit = {c: name for c, name in readings.names.items() if is_holder(c) == is_fuel}
        for each, name in fit.items():
            known = (name.casefold(), each, each.split("_")[0], each.replace("_counts", "_g"))
            if typed.casefold() in known:
                return each
        raise InputError(Text("homes.no_such_channel", name=typed, names=list(fit.values()) or "-"))

    probes = [(channel(stove.name, False), stove.is_old) for stove in stoves]
    holders = [(channel(fuel.name, True), fuel.is_cylinder) for fuel in fuels]
    return replace(
        readings,
        names={each: readings.names[each] for each, _ in probes + holders},
        old=[*readings.old, *(each for each, is_old in probes if is_old)],
        cylinders=[*readings.cylinders, *(each for each, is_cylinder in holders if is_cylinder)],
    )
