"""Names that people type, as of a cook or an ingredient."""

_WITHOUT_ACCENTS = str.maketrans("áéíóúü", "aeiouu")


def plain_name(name: str | None) -> str:
    """Without case, accents or stray spaces, which two typists would not agree on."""
    return " ".join((name or "").casefold().translate(_WITHOUT_ACCENTS).split())
