"""Every request here goes to a server of our own, on loopback."""

import json

import pytest

from stoverig._console import address
from stoverig._console import requests as asking
from stoverig._console.address import PageAddress, token_for
from stoverig._rigs.link.access import Access
from tests.support.console import running_console

TESTS = "/_private/data/tests"
NEW = json.dumps({"method": "wbt", "title": "Patsari"})


@pytest.fixture(scope="module")
def console(tmp_path_factory):
    with running_console(tmp_path_factory.mktemp("data")) as client:
        yield client


@pytest.fixture(scope="module")
def opened(tmp_path_factory):
    with running_console(tmp_path_factory.mktemp("data"), token="s3cret") as client:
        yield client


@pytest.mark.parametrize("host", ["localhost", "LOCALHOST:8180", "127.0.0.1:1", "[::1]:8180"])
def test_loopback_names_are_served(console, host):
    assert console.raw("GET", "/", host=host).status == 200


@pytest.mark.parametrize(
    "host",
    ["evil.example", "localhost.evil.example", "127.0.0.1.example", "a@localhost", "10.0.0.2", ""],
)
def test_foreign_hosts_are_refused(console, host):
    for path in ("/", TESTS):
        assert console.raw("GET", path, host=host).status == 421


@pytest.mark.parametrize(
    "headers",
    [
        {},
        {"x_stoverig": "1", "origin": "http://evil.example"},
        {"x_stoverig": "1", "origin": "http://127.0.0.1:1"},
        {"x_stoverig": "1", "origin": "null"},
        {"x_stoverig": "1", "sec_fetch_site": "same-site"},
    ],
)
def test_another_site_cannot_change_anything(console, headers):
    count = len(console.server.store.tests.all())
    assert console.raw("POST", TESTS, NEW, **headers).status == 403
    assert len(console.server.store.tests.all()) == count


def test_another_site_can_link_to_the_page_but_read_nothing(console):
    assert console.raw("GET", "/", sec_fetch_site="cross-site").status == 200
    assert console.raw("GET", TESTS, sec_fetch_site="cross-site").status == 403
    preflight = console.raw("OPTIONS", TESTS, origin="http://evil.example")
    assert (preflight.status, preflight.headers["access-control-allow-origin"]) == (403, None)
    own = {"origin": console.url.rstrip("/"), "sec_fetch_site": "same-origin", "x_stoverig": "1"}
    assert console.raw("POST", TESTS, NEW, **own).status == 200


@pytest.mark.parametrize("path", ["/", TESTS, "/nothing"])
def test_every_answer_bears_a_strict_policy(console, path):
    policy = console.raw("GET", path).headers["content-security-policy"]
    assert "default-src 'none'" in policy
    assert "frame-ancestors 'none'" in policy
    assert "unsafe" not in policy


@pytest.mark.parametrize("name", ["../app.py", "%2e%2e/app.py", "/etc/passwd", "js"])
def test_only_the_pages_own_files_are_served(console, name):
    assert console.raw("GET", f"/_private/static/{name}").status == 404


def test_bodies_are_bounded_whether_or_not_they_state_a_length(console, monkeypatch):
    monkeypatch.setattr(asking, "MAX_JSON_BYTES", 100)
    monkeypatch.setattr(asking, "MAX_UPLOAD_BYTES", 100)
    for path in (TESTS, "/_private/data/import"):
        assert console.raw("POST", path, b" " * 101, x_stoverig="1").status == 413
        assert console.raw("POST", path, iter([b" " * 60] * 2), x_stoverig="1").status == 413


def test_an_open_page_needs_its_token_for_everything(opened):
    for path in ("/", "/?token=wrong", "/?token=%C3%B1", f"{TESTS}?token=s3cret"):
        refusal = opened.raw("GET", path)
        assert refusal.status == 401
        assert b"s3cret" not in refusal.body
    assert opened.raw("GET", TESTS, cookie="stoverig_token=wrong").status == 401
    welcome = opened.raw("GET", "/?token=s3cret")
    assert (welcome.status, welcome.headers["location"]) == (303, "/")
    assert "HttpOnly" in welcome.headers["set-cookie"]
    cookie = welcome.headers["set-cookie"].partition(";")[0]
    assert opened.raw("GET", TESTS, cookie=cookie, host="192.168.4.16:8180").status == 200
    assert opened.raw("GET", TESTS, cookie=cookie, host="evil.example").status == 421
    assert opened.raw("POST", TESTS, NEW, cookie=cookie).status == 403


def test_only_a_page_beyond_loopback_has_a_token_and_it_lasts(tmp_path):
    assert token_for("127.0.0.1", tmp_path) is token_for("::1", tmp_path) is None
    token = token_for("0.0.0.0", tmp_path)
    assert len(token) >= 32
    assert token_for("192.168.4.16", tmp_path) == token != token_for("::", tmp_path / "other")
    assert Access(tmp_path).users() == []
    assert not Access(tmp_path).admits("page.token", token)


def test_a_phone_is_given_the_computers_own_addresses(monkeypatch):
    monkeypatch.setattr(address, "own_addresses", lambda: ["192.168.4.16"])
    page = PageAddress("0.0.0.0", 8180, "t")
    assert page.url == "http://127.0.0.1:8180/?token=t"
    assert page.phone_urls() == ["http://192.168.4.16:8180/?token=t"]
    assert PageAddress("::1", 8180, None).url == "http://[::1]:8180/"
    assert PageAddress("127.0.0.1", 8180, None).phone_urls() == []
