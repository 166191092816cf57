"""Files and names that a command must refuse without leaving anything behind."""

import sys

import pytest

from shared_calc import InputError
from stoverig import read_record
from stoverig._cli.main import main
from tests.support.cli import refusal

KEY = ".".join(["a"] * 30_000)
QUOTED_KEY = " . ".join(['"a=,#"'] * 30_000)


@pytest.mark.parametrize(
    "line",
    [f"{KEY} = 1", f"[{KEY}]", f"[[{KEY}]]", f"x = {{{KEY} = 1}}", f"{QUOTED_KEY} = 1"],
    ids=["key", "table", "tables", "inline", "quoted"],
)
def test_a_key_of_very_many_parts_is_refused_at_its_line(tmp_path, line):
    (path := tmp_path / "deep.toml").write_text(f'method = "wbt"\n{line}\n', encoding="utf-8")
    with pytest.raises(InputError, match=r"(?s)line 2.*so many dots"):
        read_record(path)


def test_many_dots_in_a_list_a_text_or_a_comment_are_no_long_key(tmp_path):
    dots, numbers = "." * 200, ", ".join(["1.5"] * 200)
    (path := tmp_path / "dots.toml").write_text(f'a = "{dots}" # {dots}\nb = [{numbers}]\n')
    assert read_record(path) == {"a": dots, "b": [1.5] * 200}


@pytest.mark.skipif(sys.platform == "win32", reason="Windows has no limit on a file's size")
def test_new_leaves_no_file_when_the_disk_takes_only_part_of_it(tmp_path):
    import resource

    def little_room():
        resource.setrlimit(resource.RLIMIT_FSIZE, (100, 100))

    said = refusal("new", "wbt", "-o", tmp_path / "wbt.toml", preexec_fn=little_room)
    assert "wbt.toml" in said
    assert list(tmp_path.iterdir()) == []


@pytest.mark.parametrize(
    ("option", "typed"),
    [("-o", "a\nallow_anonymous true"), ("-o", "a\rb"), ("--mqtt-listen", "::1%a\nb")],
)
def test_no_option_adds_a_line_to_mosquittos_settings(tmp_path, monkeypatch, capsys, option, typed):
    monkeypatch.chdir(tmp_path)
    assert main(["mosquitto", option, typed, "--data", "data"]) == 2
    assert "configuration cannot hold" in capsys.readouterr().err
    assert list(tmp_path.rglob("stoverig.conf")) == []
