"""What `calc`, `demo` and `replay` print unless they are asked for more."""

import re
from unicodedata import east_asian_width

import pytest
import tomli_w

from shared_calc import METHODS, calculate
from shared_calc._catalogue import LANGUAGES
from stoverig import read_record
from stoverig._cli.main import main
from tests.support.comparison import wbt_record
from tests.support.paths import REFERENCE
from tests.support.reports import EXAMPLES, record, spoiled, squeezed

RECORDS = {path.stem: path for path in (*EXAMPLES, *REFERENCE.glob("verdicts/*.toml"))}


@pytest.fixture
def calc(tmp_path, capsys):
    def printed(data, *options, lang="en"):
        (tmp_path / "a.toml").write_text(tomli_w.dumps(data), encoding="utf-8")
        assert main(["calc", str(tmp_path / "a.toml"), "--lang", lang, *options]) == 0
        return capsys.readouterr().out

    return printed


def assert_fits_a_screen(printed):
    lines = printed.splitlines()
    # A demo adds two.
    assert len(lines) <= 38
    for line in lines:
        assert sum(1 + (east_asian_width(letter) in "WF") for letter in line) <= 100, line


@pytest.mark.parametrize("lang", LANGUAGES)
@pytest.mark.parametrize("name", RECORDS)
def test_the_conclusion_comes_first_and_all_fits_a_screen(calc, name, lang):
    data = read_record(RECORDS[name])
    printed, conclusion = calc(data, lang=lang), calculate(data).conclusion
    assert_fits_a_screen(printed)
    status, _, rest = squeezed(printed).partition(". ")
    assert status.isupper()
    assert rest.startswith(squeezed(conclusion.message.render(lang)))
    assert squeezed(conclusion.next_steps[0].render(lang))[:60] in rest


@pytest.mark.parametrize(
    ("words", "lang"),
    [("Estufa mejorada de leña " * 40, "es"), ("W" * 500, "en"), ("炉\n" * 300, "es")],
    ids=["words", "one word", "wide letters"],
)
@pytest.mark.parametrize("name", ["plancha-complete", "heater", "wbt", "box-model"])
def test_long_names_and_many_faults_fit_too(calc, name, words, lang):
    assert_fits_a_screen(calc(spoiled(name, words), lang=lang))


@pytest.mark.parametrize("method", METHODS)
def test_a_blank_record_says_what_to_do(calc, method):
    printed = calc({"method": method})
    assert_fits_a_screen(printed)
    assert printed.startswith("UNDECIDED.")
    assert "What to do next\n- " in printed


def test_the_interval_is_the_expanded_one_and_the_value_is_rounded_to_match(calc):
    data = wbt_record("a", 1000, 1040, 960)
    for replicate, minutes in zip(data["replicates"], (69, 35, 34), strict=True):
        replicate["cold"] |= {"duration_min": minutes}
    # 46 × 75 / 70 minutes, and 4.30 × 21.35 / √3.
    assert re.search(r"boil.* 49 ± 53 +min", calc(data), re.IGNORECASE)


def test_one_replicate_has_no_interval_and_says_so(calc):
    printed = calc(record("plancha-one-day"))
    assert not re.search(r"± \d", printed)
    assert "one replicate gives none" in squeezed(printed)


def test_full_prints_the_answer_and_then_the_rest(calc):
    data = record("plancha-complete")
    short, full = calc(data), calc(data, "--full")
    assert full.startswith(short[: short.index("For every result")])
    for part in ("Decision rule", "Replicate 3", "Departures from the printed method", "Passed: "):
        assert part in full
        assert part not in short


def test_an_instruments_largest_share_names_its_result(calc):
    printed = calc(record("plancha-complete"), "--full")
    assert re.search(r"do not add up.* In the result\n.* % +[\d.]+ +\w+.*, \w+", printed)
