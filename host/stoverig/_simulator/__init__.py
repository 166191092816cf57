"""A simulated rig: the real firmware on simulated chips, talking to a real station."""

from stoverig._simulator.clock import VirtualClock
from stoverig._simulator.faults import FAULT_GROUPS
from stoverig._simulator.process import SimulationError
from stoverig._simulator.rig import SimulatedRig

__all__ = ["FAULT_GROUPS", "SimulatedRig", "SimulationError", "VirtualClock"]
