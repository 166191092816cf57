"""All that the page's routes work on, and the rounds made whether or not a screen is open."""

import logging
import threading
from collections.abc import Iterator
from contextlib import AbstractContextManager, contextmanager, nullcontext
from typing import TYPE_CHECKING, Self

from shared_calc import InputError, Text
from stoverig._console.address import PageAddress
from stoverig._console.archive import Archive
from stoverig._console.jobs import Job
from stoverig._console.phones import Phones
from stoverig._console.usages import Usages
from stoverig._console.usb_watch import UsbWatch
from stoverig._console.views import Views
from stoverig._procedures import Guide
from stoverig._procedures.rig import QUIET_S
from stoverig._rigs.connection import Connection
from stoverig._rigs.link.access import checked_name
from stoverig._rigs.station import Station
from stoverig._store import StoredTest
from stoverig._store.model import Json

if TYPE_CHECKING:
    from stoverig._console.calibrating import Calibrating
    from stoverig._simulator.session import Simulation

_ROUND_S = 3

_log = logging.getLogger(__name__)


class Console:
    """Use it in a `with`. `lang` serves a screen that has chosen none."""

    def __init__(
        self,
        station: Station,
        guide: Guide,
        address: PageAddress,
        lang: str,
        simulation: "Simulation | None" = None,
        usb: UsbWatch | None = None,
    ) -> None:
        self.station, self.guide, self.address, self.lang = station, guide, address, lang
        self.store, self.collector = station.store, station.collector
        self.simulation = simulation
        self.views = Views(station.store, guide)
        self.archive = Archive(station.folder)
        self.phones = Phones(station, address.port)
        self.calibrating: dict[str, Calibrating] = {}
        self.flashing: Job | None = None
        self.soaks: dict[str, Job] = {}
        self.usages = Usages()
        self._usb = usb
        self._closing = threading.Event()
        self._rounds = threading.Thread(target=self._make_rounds, name="rounds", daemon=True)

    def __enter__(self) -> Self:
        self._rounds.start()
        return self

    def __exit__(self, *_: object) -> None:
        self.phones.stop()
        self._closing.set()
        self._rounds.join()
        self.views.close()
        if self._usb:
            self._usb.close()

    def live(self, rig: str) -> Json | None:
        """A rig's latest values, unless they are too old to be shown as such."""
        state = self.collector.state(rig)
        return state.live if (state.live_age_s or 0) < QUIET_S else None

    def connection(self, rig: str) -> Connection:
        simulated = self.simulation.rig if self.simulation else None
        is_simulated = simulated is not None and simulated.name == rig
        return Connection(self.station, checked_name(rig), simulated if is_simulated else None)

    def rigs_by_port(self) -> dict[str, str | None]:
        """The USB ports that may have a board, each with its rig if that has named itself."""
        if self._usb:
            return self._usb.rigs_by_port()
        return {link.port: link.rig for link in self.station.usb_links}

    def port_lent(self, port: str) -> AbstractContextManager[None]:
        if self._usb:
            return self._usb.lent(port)
        return next(link for link in self.station.usb_links if link.port == port).lent()

    def is_run_here(self, test: StoredTest) -> bool:
        """Any other test's rig is not expected to answer."""
        if self.simulation:
            return bool(test.id == self.simulation.state()["test"])
        return not (test.simulated or self.store.tests.is_adopted(test.id))

    def refuse_if_read_only(self, test: StoredTest) -> None:
        """A simulation's clock runs days ahead, so it must not date a real test's entries."""
        if self.simulation and not test.simulated:
            raise InputError(Text("console.real_test_in_simulation"))

    @contextmanager
    def changing(self, test_id: str) -> Iterator[StoredTest]:
        test = self.store.tests.get(test_id)
        self.refuse_if_read_only(test)
        with self.simulation.held() if self.simulation else nullcontext():
            yield test

    def forget(self) -> None:
        """After the store was replaced, nothing that was derived from the old one may be shown."""
        self.collector.forget()
        self.guide.forget()
        self.views.forget()
        if self.simulation:
            self.simulation.forget()

    def _make_rounds(self) -> None:
        while not self._closing.is_set():
            try:
                if self._usb:
                    self._usb.look()
                self.guide.catch_up()
                self.collector.report("rounds", None)
            except InputError as error:
                self.collector.report("rounds", error.text)
            except Exception:
                _log.exception("A round failed")
            self._closing.wait(_ROUND_S)
