"""Loads that any rig's scale weighs outside the steps, for a study's items.

Nothing is logged until the item is. A load goes by a name, and its mass is then read from the
rig's journal, so no screen can say what the scale gave.
"""

from shared_calc import InputError, Text
from stoverig._procedures.calibrations import in_force
from stoverig._procedures.rig import new_command_id, refusal_text
from stoverig._rigs.connection import Connection
from stoverig._store import Store
from stoverig._store.entries import ItemWeighing

SCALE = "scale_counts"
# A bundle of wood sways, and a day's use is thousands of grams.
_TOLERANCE_G = 10.0
_PATIENCE_S = 45
# Further below zero than this, the scale was zeroed with something on it.
_LEAST_G = -30.0


def zero_scale(connection: Connection) -> None:
    _carry_out(connection, "tare")


def weigh_load(connection: Connection) -> tuple[str, float]:
    """Waits for a steady weight. Gives the load's name and its grams."""
    name = f"{_carry_out(connection, 'capture')} {connection.rig}"
    mass_g = load_named(connection.store, name)["mass_g"]
    if mass_g < _LEAST_G:
        raise InputError(Text("study.below_zero", mass_g=round(mass_g)))
    return name, mass_g


def load_named(store: Store, name: str, field: str = "") -> ItemWeighing:
    command_id, _, rig = name.partition(" ")
    for event in store.blocks.events_of_command(rig, command_id):
        if event.data["kind"] == "weight":
            channel, mass_g = event.data["channel"], event.data["mass_g"]
            in_use = in_force(store, rig, event.at).get(channel, {})
            calibration = {key: value for key, value in in_use.items() if key != "tare_g"}
            return ItemWeighing(
                rig=rig,
                id=command_id,
                channel=channel,
                at=list(event.at),
                calibration=calibration,
                mass_g=mass_g,
            )
    raise InputError(Text("study.no_such_load"), field)


def _carry_out(connection: Connection, command: str) -> str:
    """The command's id, once its outcome is in the store."""
    command_id, blocks = new_command_id(), connection.store.blocks
    refusal = None
    try:
        connection.command(command, id=command_id, channel=SCALE, tolerance_g=_TOLERANCE_G)
    except InputError as error:
        if error.text.key != "check.refused":
            raise
        # The journal gives its cause in the operator's words.
        refusal = error
    for _ in range(3 if refusal else _PATIENCE_S):
        for event in blocks.events_of_command(connection.rig, command_id):
            if event.data["kind"] in ("weight_failed", "refused"):
                raise InputError(refusal_text(event.data))
            if event.kind in ("weight", "tare"):
                return command_id
        connection.wait(1)
    raise refusal or InputError(Text("study.unsteady"))
