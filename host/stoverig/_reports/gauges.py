"""The one picture of a conclusion: each result on the scale of its limit or its tiers."""

from collections.abc import Sequence
from itertools import pairwise

from shared_calc import Quantity, Results, Text
from shared_calc._core.conclusion import Conclusion, Criterion, Rating
from shared_calc._core.text import format_number
from stoverig._reports.answer import criterion_badge, limit_sign, standing_of, tier_badge
from stoverig._reports.document import Gauge, Gauges
from stoverig._reports.result_tables import format_with_uncertainty

# More would crowd the page. The table beside the picture has them all.
_MOST_LIMITS = 12
_MOST_IN_TWO_COLUMNS = 6
_GRAVEST_FIRST = ("fail", "warn", "unknown", "info", "pass")


def picture_of(results: Results, lang: str) -> Gauges | None:
    """None where the method has neither limits nor tiers."""
    conclusion = results.conclusion
    limited = [each for each in conclusion.criteria if each.limit is not None]
    if not limited and not conclusion.tiers:
        limited = [each for each in conclusion.references if each.status != "unknown"]
    has_room = len(limited) + len(conclusion.tiers) <= _MOST_IN_TWO_COLUMNS
    limits = [_against_limit(each, conclusion, has_room, lang) for each in limited]
    worst = sorted(limits, key=lambda each: (_GRAVEST_FIRST.index(each.tone), each.position or 0))
    gauges = [each for each in limits if each in worst[:_MOST_LIMITS]]
    gauges += [_against_tiers(rating, conclusion, lang) for rating in conclusion.tiers]
    if not gauges:
        return None
    caption = [Text("answer.picture.better")]
    has_dots = any(gauge.position is not None for gauge in gauges)
    compared = [each.compared for each in limited] + [each.compared for each in conclusion.tiers]
    if has_dots and "bound" in compared:
        caption.append(Text("answer.picture.bound"))
    if any(gauge.is_off_the_scale for gauge in gauges):
        caption.append(Text("answer.picture.arrow"))
    if any(gauge.interval for gauge in gauges):
        caption.append(Text("answer.picture.interval"))
    if len(limits) > _MOST_LIMITS:
        caption.append(Text("answer.picture.worst", count=_MOST_LIMITS, total=len(limits)))
    per_row = 1 if len(gauges) == 1 else 2 if has_room else 3
    return Gauges(gauges, per_row, " ".join(each.render(lang) for each in caption))


def _against_limit(
    criterion: Criterion, conclusion: Conclusion, with_figure: bool, lang: str
) -> Gauge:
    assert criterion.limit is not None
    limit, sign = float(criterion.limit), 1 if criterion.better == "higher" else -1
    reach = abs(limit) or 1.0
    if criterion.unit == "%" and 50 < limit < 100:
        # A share near 100 % has little room above its limit, so the scale closes in.
        reach = 100 - limit
    edges = (limit - sign * reach, limit, limit + sign * reach)
    label = f"{limit_sign(criterion, lang)} {criterion.unit}".rstrip()
    sides = [Text(f"answer.picture.{side}").render(lang) for side in ("beyond", "within")]
    tone = criterion_badge(criterion, conclusion, lang).status
    gauge = Gauge(criterion.name.render(lang), [label], sides, tone)
    # A dot on the good side would pass for a verdict, even in an invalid test.
    if criterion.figure is None or standing_of(criterion, conclusion) == "invalid":
        return gauge._replace(band_names=[Text("answer.picture.no_figure").render(lang), ""])
    if with_figure:
        figure = format_with_uncertainty(criterion.figure, lang)
        gauge = gauge._replace(name=f"{gauge.name}: {figure} {criterion.unit}".rstrip())
    return _placed(gauge, criterion.figure, edges)


def _against_tiers(rating: Rating, conclusion: Conclusion, lang: str) -> Gauge:
    bounds = rating.bounds
    # Less-is-better ends at zero. The other open bands are as wide as their neighbours.
    best = 0 if rating.better == "lower" else 2 * bounds[-1] - bounds[-2]
    edges = (max(0, 2 * bounds[0] - bounds[1]), *bounds, best)
    unit = f" ({rating.figure.unit})" if rating.figure.unit else ""
    badge = tier_badge(rating, conclusion, lang)
    gauge = Gauge(
        f"{badge.text} · {rating.name.render(lang)}{unit}",
        [format_number(bound, lang) for bound in bounds],
        [str(tier) for tier in range(len(bounds) + 1)],
        badge.status,
    )
    return _placed(gauge, rating.figure, edges)


def _placed(gauge: Gauge, figure: Quantity, edges: Sequence[float]) -> Gauge:
    value, expanded = float(figure.value), figure.expanded_uncertainty
    gauge = gauge._replace(position=_position(value, edges))
    if not expanded:
        return gauge
    low, high = sorted(_position(value + side * expanded, edges) for side in (-1, 1))
    return gauge._replace(interval=(low, high))


def _position(value: float, edges: Sequence[float]) -> float:
    """In bands from the worse end. Beyond either end the outer band's scale goes on."""
    shares = [(value - start) / (end - start) for start, end in pairwise(edges)]
    band = next((index for index, share in enumerate(shares) if share < 1), len(shares) - 1)
    return band + shares[band]
