"""Who may connect, and to which topics. Both brokers take their rules from here."""

import hmac
import json
import re
import secrets
from pathlib import Path
from typing import NamedTuple

from shared_calc import InputError, Text
from stoverig._base.files import OWNER_ONLY, replacing
from stoverig._base.wire_format import wire

FORMAT = 1
MAX_PACKET_BYTES = 2 * wire.MAX_PAYLOAD_BYTES
# A rig's name has no dot, so no rig can be one of these.
COLLECTOR = "stoverig.collector"
VIEWER_PREFIX = "viewer."

_NAME = re.compile(r"[a-z0-9][a-z0-9_-]{0,31}")


class Rights(NamedTuple):
    """Topic filters."""

    read: tuple[str, ...]
    write: tuple[str, ...]


def rights_of(user: str) -> Rights:
    if user == COLLECTOR:
        return Rights(_topics("+", wire.FROM_RIG), _topics("+", wire.TO_RIG))
    if user.startswith(VIEWER_PREFIX):
        return Rights(_topics("+", ("live", "status")), ())
    return Rights(_topics(user, wire.TO_RIG), _topics(user, wire.FROM_RIG))


def permits(filters: tuple[str, ...], topic: str) -> bool:
    try:
        rig, kind = wire.split_topic(topic)
    except wire.WireError:
        return False
    return is_name(rig) and (topic in filters or wire.topic("+", kind) in filters)


def is_name(name: object) -> bool:
    return isinstance(name, str) and _NAME.fullmatch(name) is not None


def checked_name(name: str) -> str:
    if not is_name(name):
        raise InputError(Text("link.bad_name", name=repr(name)))
    return name


def _topics(rig: str, kinds: tuple[str, ...]) -> tuple[str, ...]:
    return tuple(wire.topic(rig, kind) for kind in kinds)


def _is_user(user: str) -> bool:
    return user == COLLECTOR or is_name(user.removeprefix(VIEWER_PREFIX))


class Access:
    """A data folder's passwords, one file a user, read afresh at every connection."""

    def __init__(self, folder: Path) -> None:
        self._folder = folder / "access"

    def rig_password(self, name: str) -> str:
        """A rig's password, made on first use. Its user name is the rig's name."""
        return self.password(checked_name(name))

    def discovery_key(self, name: str) -> str | None:
        """What a known rig checks the laptop's answer with when it looks for the broker."""
        password = self._read(name) if is_name(name) else None
        return password and hmac.digest(password.encode(), b"discovery", "sha256").hex()[:32]

    def password(self, user: str) -> str:
        if known := self._read(user):
            return known
        self._folder.parent.mkdir(parents=True, exist_ok=True)
        self._folder.mkdir(mode=0o700, exist_ok=True)
        password = secrets.token_hex(16)
        with replacing(self.path(user), OWNER_ONLY) as draft:
            draft.write_text(json.dumps({"format": FORMAT, "password": password}), encoding="utf-8")
        return password

    def users(self) -> list[str]:
        named = (path.stem.removeprefix("user-") for path in self._folder.glob("user-*.json"))
        return sorted(filter(_is_user, named))

    def rigs(self) -> list[str]:
        return list(filter(is_name, self.users()))

    def admits(self, user: str, password: str) -> bool:
        try:
            known = self._read(user) if _is_user(user) else None
        except (InputError, OSError):
            return False
        return known is not None and hmac.compare_digest(known.encode(), password.encode())

    def path(self, user: str) -> Path:
        # The prefix keeps a rig called "con" or "aux" from naming a device on Windows.
        return self._folder / f"user-{user}.json"

    def _read(self, user: str) -> str | None:
        path = self.path(user)
        try:
            content = json.loads(path.read_bytes())
            newer = content["format"] > FORMAT
            password = None if newer else content["password"]
        except FileNotFoundError:
            return None
        except (ValueError, KeyError, TypeError):
            newer, password = False, None
        if newer:
            raise InputError(Text("store.newer", path=str(path)))
        if not password or not isinstance(password, str):
            raise InputError(Text("link.damaged_password", path=str(path)))
        return password
