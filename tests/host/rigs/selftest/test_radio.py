"""What the self-test says of the radio, asked over the cable of the whole firmware."""

import pytest

from stoverig._rigs.selftest.board import board_findings
from tests.support.cable import Cable
from tests.support.rig import Site, small_kit


def _radio(site, after_s):
    site.rig.run(after_s)
    cable = Cable(site.rig)
    look = cable.command("selftest")["selftest"]
    findings = board_findings(look, {"period_ms": 1000}, "usb")
    (found,) = (finding for finding in findings if finding.subject == "radio")
    return found


@pytest.mark.parametrize("board", ["pico-w", "esp32"])
@pytest.mark.parametrize(
    ("spoil", "cause", "status", "advice"),
    [
        (
            lambda rig: rig.set_network(password="other"),
            "wrong_password",
            "fail",
            "--wifi-password",
        ),
        (lambda rig: rig.network.inject("no_wifi", 500), "no_network", "warn", "2.4 GHz"),
        (lambda rig: rig.network.inject("refused", 500), "joined", "warn", "firewall"),
    ],
)
def test_each_trouble_is_told_from_the_others(tmp_path, board, spoil, cause, status, advice):
    with Site(tmp_path, settings=small_kit(board)) as site:
        spoil(site.rig)
        # Each look falls in another try to join.
        for after_s in (5, 18, 18):
            found = _radio(site, after_s)
            assert (found.cause, found.status) == (cause, status)
    assert advice in str(found.advice)


def test_a_rig_flashed_with_another_data_folder_is_refused_and_says_so(tmp_path):
    with Site(tmp_path) as first:
        link = first.rig.settings["link"]
    with Site(tmp_path / "other", settings=small_kit(link=link)) as site:
        assert _radio(site, 10).cause == "refused"


def test_a_pico_w_joins_a_wpa3_network(tmp_path):
    with Site(tmp_path) as site:
        site.rig.set_network(is_wpa3=True)
        assert _radio(site, 30).status == "ok"
