"""The order and room of its blank records, and its paper form for one home's visits."""

from shared_calc import Text
from stoverig._records.form import BlankForm, Paper, RowSheet
from stoverig._records.paper.layout import Field, Fields, Grid, Part
from stoverig._records.visits.columns import PEOPLE, heading, kind_of
from stoverig._records.visits.reading import with_own_rows
from stoverig._records.visits.writing import add_blank_sheet
from stoverig._records.workbook.cells import choice_words

_DAYS_A_PAGE = 4
_FUELS_A_PAGE = 2
_OF_A_FUEL = ("stock_start_kg", "added_kg", "removed_kg", "stock_end_kg")


def _home_page(lang: str) -> Part:
    """A column for each day, and a line for each column of the table of visits."""

    def say(key: str, **params: object) -> str:
        return Text(f"kpt_report.paper.{key}", **params).render(lang)

    def lines(*columns: str) -> list[Field]:
        return [Field(heading(column, lang), "", 1) for column in columns]

    days = [say("day", n=n + 1) for n in range(_DAYS_A_PAGE)]
    stage = Field(
        heading("stage", lang), "", 2, choices=choice_words("kpt", kind_of("stage"), lang)
    )
    basis = Field(say("basis"), "", 2, choices=[say("wet"), say("dry")])
    weights = [*lines(*_OF_A_FUEL), Field(say("moisture"), "%", 1)]
    blocks: list[Fields | Grid] = [
        Fields("", "", [[stage, basis]]),
        Grid("", say("people"), days, lines("date", "length_h", *PEOPLE), turned=True),
        *(Grid("", say("fuel", n=n + 1), days, weights, turned=True) for n in range(_FUELS_A_PAGE)),
    ]
    return Part([blocks], [], heading("home", lang))


FORM = BlankForm(
    set_up=("test", "fuels"),
    repeated=("days",),
    rows=RowSheet(add_blank_sheet, with_own_rows),
    room={"excluded": 12},
    paper=Paper(
        left_out=("visits", "carbon_fraction", "as_fired_heating_value_kj_kg"),
        room={"fuels": 3},
        own_part=_home_page,
    ),
)
