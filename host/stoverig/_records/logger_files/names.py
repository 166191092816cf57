"""What a heading says: its name, its unit and the kind of thing it holds."""

import re
import unicodedata
from collections.abc import Container

# The degree sign is often garbled by a wrong code page.
_DEGREES = r"(?:[°º˚¡*?\ufffd][^\x00-\x7f]?|â°|ø|deg(?:rees?)?|grados?)[ ._]*"
_TEMPERATURE_UNITS = {
    "°C": re.compile(rf"(?:{_DEGREES}|o)?(?:c|celsius|cent[ií]grados?)|℃|c[°º]", re.I),
    "°F": re.compile(rf"(?:{_DEGREES}|o)?(?:f|fahrenheit)|℉|f[°º]", re.I),
    "K": re.compile(rf"(?:{_DEGREES})?(?:k|kelvin)", re.I),
}
_OTHER_UNITS = (
    r"pp[mbt]v?|%(?: ?(?:rh|hr|vol))?|vol ?%|[hk]?pa|m?bar|psi|(?:mm|in) ?(?:h2[o0]|hg|wc)|m?v"
    r"|volts?|k?g|lbs?|[mµμu]g/m[3³]|m/s|l/min|lpm|lux|k?w|w/m[2²]|ms|s|secs?|seg|min|h|hrs?"
    r"|ts|rn|mm|counts|seconds|minutes|segundos|minutos"
)
_KNOWN_UNIT = re.compile(_OTHER_UNITS, re.I)
_SERIALS = re.compile(r"(?:\((?=[^()]*(?:S/N|LBL))|LGR S/N)(?P<inside>.*?)\)?$")
_LABEL = re.compile(r"LBL: *([^,]+)")
_BRACKETED = re.compile(r"(?P<name>.*?)[(\[](?P<unit>[^()\[\]]*)[)\]](?P<rest>[^()\[\]]*)")
_SIGNED_DEGREES = re.compile(
    rf"(?P<name>.*?)(?P<unit>{_DEGREES}[CFK]|[℃℉])(?![a-z])(?P<rest>.*)", re.I
)
_TRAILING = re.compile(r"(?P<name>.*?\S)(?: *[,/:] *| +|_)(?P<unit>[^ ,_]+)")
_NUMBERING = re.compile(r"^[\d, ]*$|\d{3}")
_LONGEST_HEADING = 200
_SUFFIX_UNITS = {"pct": "%", "pa": "Pa"}
_TEMPERATURE_WORDS = re.compile(
    r"temp|therm|termo|celsius|fahrenheit|probe|sonda|(?<![a-z])tc?(?![a-z])"
)
_TEMPERATURE_PLACES = re.compile(
    r"water|agua|air|amb|flue|stack|surface|olla|pot|room|dew|catalyst|tunnel|filter|meter|board"
    r"|temp|^t\d*$|(probe|sonda|tc|sensor|ch|channel) ?\d+$"
)
_TIME_WORDS = {
    "time",
    "timestamp",
    "elapsed",
    "runtime",
    "uptime",
    "epoch",
    "unix",
    "clock",
    "tiempo",
    "hora",
    "reloj",
    "zeit",
    "uhrzeit",
    "ts",
}
_DATE_WORDS = {"date", "datetime", "fecha", "fechahora", "datum"}
_OTHER_DATES = {"calibration", "calibracion", "expiry", "caducidad"}
_TIME_UNITS = {
    word: unit
    for unit, spellings in {
        "ms": "ms msec millis milliseconds milisegundos",
        "s": "s sec secs second seconds seg segs segundo segundos",
        "min": "min mins minute minutes minuto minutos",
        "h": "h hr hrs hour hours horas",
        "d": "days dias",
    }.items()
    for word in spellings.split()
}


def folded(text: str) -> str:
    """Lower case, without accents."""
    if text.isascii():
        return text.lower()
    return "".join(
        c for c in unicodedata.normalize("NFKD", text) if not unicodedata.combining(c)
    ).lower()


def standard_unit(unit: str) -> str:
    unit = unit.strip().strip("()[]").strip()
    for standard, spelling in _TEMPERATURE_UNITS.items():
        if spelling.fullmatch(unit):
            return standard
    return unit


def is_unit(text: str) -> bool:
    unit = standard_unit(text)
    return unit in _TEMPERATURE_UNITS or bool(_KNOWN_UNIT.fullmatch(unit))


def is_temperature(name: str, unit: str) -> bool:
    return unit in _TEMPERATURE_UNITS or (
        not unit and bool(_TEMPERATURE_WORDS.search(folded(name)))
    )


def name_and_unit(heading: str) -> tuple[str, str]:
    """Split `Temp (°F)`, `Temp, °F`, `ppm CO` and the like. `water_c` keeps its whole name."""
    heading = " ".join(heading.split())[:_LONGEST_HEADING].removesuffix("()")
    label = ""
    if serials := _SERIALS.search(heading):
        label = "".join(_LABEL.findall(serials["inside"]))
        heading = heading[: serials.start()].rstrip()
    name, unit = _split(heading)
    return " ".join(f"{name.strip(' ,-/:') or heading} {label}".split()), standard_unit(unit)


def _split(heading: str) -> tuple[str, str]:
    bracketed = _BRACKETED.fullmatch(heading)
    if bracketed and is_unit(bracketed["unit"]):
        return f"{bracketed['name']} {bracketed['rest']}", bracketed["unit"]
    if (degrees := _SIGNED_DEGREES.fullmatch(heading)) and "(" not in degrees["name"][-1:]:
        return f"{degrees['name'].rstrip(' ,_')} {degrees['rest']}", degrees["unit"]
    if bracketed and not bracketed["rest"] and not _NUMBERING.search(bracketed["unit"]):
        return bracketed["name"], bracketed["unit"]
    if trailing := _trailing_unit(heading):
        return trailing
    if heading.startswith("%") and is_unit(heading):
        return heading, heading
    first, _, rest = heading.partition(" ")
    if rest and is_unit(first) and (len(first) > 1 or first == "%") and first.lower() != "min":
        return rest, first
    if named := re.search(r"celsius|fahrenheit|kelvin", heading, re.I):
        return heading, named[0]
    if joined := re.fullmatch(
        r"(?i:temp(?:eratur[ea])?\d*)([CF])|.*(?i:t|temp)_([CF])[_(].*", heading
    ):
        return heading, joined[1] or joined[2]
    return heading, ""


def _trailing_unit(heading: str) -> tuple[str, str] | None:
    trailing = _TRAILING.fullmatch(heading)
    if not trailing:
        return None
    name, unit = trailing["name"], _SUFFIX_UNITS.get(trailing["unit"], trailing["unit"])
    joint = heading[len(name) : trailing.start("unit")].strip()
    if joint != "," and not is_unit(unit):
        return None
    if (
        len(unit) == 1
        and unit.isalpha()
        and joint in ("", "_")
        and not _letter_is_unit(name, unit, joint)
    ):
        return None
    return heading if joint == "_" else name, unit


def _letter_is_unit(name: str, letter: str, joint: str) -> bool:
    """`Probe F` may be the sixth probe and `TC K` a type; `Temp F` and `water_f` are units."""
    if letter in "kK":
        return bool(re.fullmatch(r"temp(eratur[ea])?", folded(name)))
    if letter in "cfCF":
        return bool(_TEMPERATURE_PLACES.search(folded(name)))
    return letter.islower() or joint == "_"


def is_lettered(heading: str, headings: Container[str]) -> bool:
    """Beside `TempA` or `TempB`, `TempF` is another probe and not Fahrenheit."""
    stem, letter = heading[:-1], heading[-1:]
    return letter.isalpha() and any(stem + other in headings for other in "ABDEabde")


def words(heading: str) -> list[str]:
    return re.findall(r"[a-z]+", folded(re.sub(r"(?<=[a-z])(?=[A-Z])", " ", heading)))


def is_date_heading(heading: str) -> bool:
    found = set(words(heading))
    return bool(found & _DATE_WORDS) and not found & _OTHER_DATES


def is_time_heading(heading: str) -> bool:
    found = words(heading)
    if not found or len(found) > 7 or heading[:1].isdigit():
        return False
    if found[0] == "t" and not re.search(r"\d", heading):
        # `T min` is more likely a minimum than minutes.
        is_stated = len(found) == 2 and (found[1] != "min" or heading[-1] in ")]")
        return heading == "t" or (is_stated and found[1] in _TIME_UNITS)
    if len(found) == 1 and found[0] in _TIME_UNITS:
        return len(found[0]) > 1 and found[0] != "min" and not re.search(r"\d", heading)
    return bool(set(found) & (_TIME_WORDS | _DATE_WORDS))


def time_unit(heading: str, unit: str) -> str | None:
    """The unit of elapsed time that a heading states. `Hora` alone is a time of day."""
    found = words(unit) + words(heading)[::-1]
    return next((_TIME_UNITS[word] for word in found if word in _TIME_UNITS), None)
