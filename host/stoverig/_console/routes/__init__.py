"""The page's data routes. They translate, and leave every decision to the code that they call."""

from stoverig._console.routes import (
    backups,
    bringing,
    charts,
    comparing,
    details,
    files,
    history,
    homes,
    listing,
    new_rig,
    paper,
    phone,
    pictures,
    record,
    results,
    rigs,
    screen,
    simulating,
    steps,
    study,
    usage,
    verifying,
)

_MODULES = (
    *(screen, steps, charts, results, record, details, paper, history, study),
    *(listing, new_rig, phone, bringing, homes, usage),
    *(files, pictures, comparing, rigs, backups, simulating, verifying),
)
ROUTES = [route for module in _MODULES for route in module.ROUTES]
