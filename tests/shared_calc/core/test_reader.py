from dataclasses import field
from datetime import date

import pytest

from shared_calc import InputError, calculate
from shared_calc._core.fields import Grams, PressurePa
from shared_calc._core.numbers import parse_number
from shared_calc._core.reader import read_record
from shared_calc._core.record import Record
from shared_calc._core.schema import Table
from shared_calc._core.uncertainty import standard_uncertainty


class Burn(Table):
    fuel_g: tuple[Grams, Grams]

    def validate(self):
        self.require_no_gain("fuel_g")


class Example(Record):
    pressure_pa: PressurePa | None = None
    burns: list[Burn] = field(default_factory=list)


def read(**data):
    return read_record(Example, {"method": "example", **data})


@pytest.mark.parametrize(
    ("data", "words"),
    [
        ({"pressure_pa": 780}, ["pressure_pa", "780", "hPa"]),
        ({"pressure_pa": 29.9}, ["29.9", "inHg"]),
        ({"pressure_pa": 78.0}, ["kPa"]),
        ({"pressure_pa": float("nan")}, ["nan", "not a reading"]),
        ({"pressure_pa": 10**400}, ["not a reading"]),
        ({"pressure_pa": True}, ["expected a number"]),
        ({"presure_pa": 78000}, ["presure_pa", "nearest known one is pressure_pa"]),
        ({"burns": [{"fuel_g": [1, 2]}]}, ["burns.0.fuel_g", "above the start"]),
        ({"burns": [{"fuel_g": [22, 4, 9, 8]}]}, ["decimal comma"]),
        ({"burns": [{}, {"fuel_g": [2, 1]}]}, ["burns.0.fuel_g", "required"]),
        ({"burns": {"fuel_g": [2, 1]}}, ["double brackets"]),
        ({"test": {"started_on": "03/04/2026"}}, ["test.started_on", "2026-03-31"]),
        ({"instruments": {"scale": {"noise_c": 1}}}, ["instruments.scale.noise_c", "noise_g"]),
        ({"format": 2, "new_key": 1}, ["later stoverig"]),
    ],
)
def test_bad_input_is_named_with_its_cause(data, words):
    with pytest.raises(InputError) as caught:
        read(**data)
    for word in words:
        assert word in str(caught.value)
    assert caught.value.render("es") != caught.value.render("en")


@pytest.mark.parametrize("data", [{}, {"method": "wbt4"}, {"method": ["wbt"]}])
def test_a_record_must_name_a_known_method(data):
    with pytest.raises(InputError, match="plancha, wbt"):
        calculate(data)


def test_stated_instruments_replace_the_defaults():
    scale = {"noise_g": 5, "resolution_g": 0, "gain_pct": 0, "calibrated_on": "2026-01-31"}
    record = read(burns=[{"fuel_g": [900, 400]}], instruments={"scale": scale})
    assert standard_uncertainty(record.burns[0].fuel_g[0]) == 5
    assert record.instruments["scale"].calibrated_on == date(2026, 1, 31)
    assert record.instruments["scale"].stated
    assert not record.instruments["barometer"].stated


def test_headings_with_nothing_under_them_are_absent():
    assert len(read(burns=[{"fuel_g": [2, 1]}, {}], test={}).burns) == 1


@pytest.mark.parametrize(
    ("typed", "value"),
    [
        ("13,6", 13.6),
        (" 13.6 ", 13.6),
        ("0,125", 0.125),
        ("1 234,5", 1234.5),
        ("78\u00a0025", 78025),
        ("1.234,5", 1234.5),
        ("1,234.5", 1234.5),
        ("1.234.567", 1234567),
        ("\u22122,5", -2.5),
        ("1234,567", 1234.567),
    ],
)
def test_numbers_are_read_as_people_type_them(typed, value):
    assert parse_number(typed) == value


def test_a_lone_group_of_three_digits_is_read_only_where_the_range_decides():
    assert parse_number("78,025", 45_000, 110_000) == 78025
    assert parse_number("92,875", 0, 106) == 92.875
    with pytest.raises(InputError, match="thousands or decimals"):
        parse_number("4.537", 0, 200_000)


@pytest.mark.parametrize("typed", ["", "12 g", "nan", "1,2,3", "1.234.5", "12 34"])
def test_what_is_no_number_is_refused(typed):
    with pytest.raises(InputError, match="not a number"):
        parse_number(typed)
