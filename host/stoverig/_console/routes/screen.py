"""What a screen needs on every page: its words, the alarms and its backups' age."""

from contextlib import suppress

from shared_calc import InputError, _catalogue
from shared_calc._core.text import language
from shared_calc._methods import method_named
from stoverig import __version__
from stoverig._base.method_parts import methods_with
from stoverig._console.alarms import Alarm, alarms_of, first_things, station_alarms
from stoverig._console.console import Console
from stoverig._console.requests import PageRequest, get
from stoverig._console.routes.backups import age_of_last
from stoverig._store import DamagedError

PAGE_SECTIONS = ["console_page", "console_test", "console_rigs", "console_backups"]
PAGE_SECTIONS += ["console_forms", "console_setup", "console_step", "console_files"]
PAGE_SECTIONS += ["console_study", "console_homes"]


def _setup(console: Console, request: PageRequest) -> object:
    keys = [(section, name) for section in PAGE_SECTIONS for name in _catalogue.section(section)]
    return {
        "lang": language(request.lang),
        "locale": request.lang,
        "words": {
            name: _catalogue.template(f"{section}.{name}", request.lang) for section, name in keys
        },
        "methods": [(method, method_named(method).title) for method in methods_with("procedure")],
        "simulating": console.simulation is not None,
        "on_laptop": request.is_from_laptop,
        "version": __version__,
    }


def _pulse(console: Console, request: PageRequest) -> object:
    """The test on show is heard too, even between its phases."""
    shown = None
    # Its page says why, if it cannot be opened.
    with suppress(InputError):
        shown = console.store.tests.get(request.text("test")).id
    alarms, heard = list(station_alarms(console)), []
    try:
        heard = console.views.heard(console.is_run_here, shown)
    except DamagedError as error:
        alarms.append(Alarm("store", "alarm", error.text))
    general = [alarm.text for alarm in alarms]
    alarms += [a for each in heard for a in alarms_of(each.view) if a.text not in general]
    return {
        "alarms": first_things(alarms),
        "backup": age_of_last(console),
        "busy": any(each.is_under_way for each in heard),
        "simulation": console.simulation and console.simulation.state(),
    }


ROUTES = [get("/setup", _setup), get("/pulse", _pulse)]
