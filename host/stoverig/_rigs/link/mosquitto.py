"""Mosquitto's password, ACL and configuration files for a data folder's users."""

import base64
import hashlib
import re
import secrets
from pathlib import Path
from typing import NamedTuple

from shared_calc import InputError, Text
from stoverig._base.files import OWNER_ONLY, replacing
from stoverig._rigs.link.access import COLLECTOR, MAX_PACKET_BYTES, Access, rights_of

# Mosquitto 2.0's own default. It is enough for passwords of 128 random bits.
_PBKDF2_ROUNDS = 101
# Control characters, bytes that are not UTF-8, and a last space, which Mosquitto would drop.
_UNWRITABLE = re.compile(r"[\x00-\x1f\x7f\ud800-\udfff]| $")


class Listener(NamedTuple):
    """With no address, every interface. `tls` is a certificate's file and its key's."""

    port: int
    address: str = ""
    tls: tuple[Path, Path] | None = None


def write_mosquitto_files(access: Access, out: Path, listeners: list[Listener]) -> list[Path]:
    """Write the passwords, the ACL and the configuration, and give their paths in that order."""
    access.password(COLLECTOR)
    users = access.users()
    passwords, acl = out.resolve() / "stoverig.passwords", out.resolve() / "stoverig.acl"
    contents = {
        passwords: [f"{user}:{_hashed(access.password(user))}" for user in users],
        acl: [line for user in users for line in _acl_lines(user)],
        passwords.with_suffix(".conf"): [
            "allow_anonymous false",
            f"password_file {passwords}",
            f"acl_file {acl}",
            f"max_packet_size {MAX_PACKET_BYTES}",
            "max_queued_messages 10000",
            "set_tcp_nodelay true",
            *(line for listener in listeners for line in _listener_lines(listener)),
        ],
    }
    for line in contents[passwords.with_suffix(".conf")]:
        # The format has no quoting, so a line break in a path would begin another setting.
        if _UNWRITABLE.search(line):
            raise InputError(Text("link.unwritable_setting", line=ascii(line)))
    out.mkdir(parents=True, exist_ok=True)
    for path, lines in contents.items():
        with replacing(path, OWNER_ONLY if path == passwords else 0o644) as draft:
            draft.write_text("\n".join(lines) + "\n", encoding="utf-8", newline="\n")
    return list(contents)


def _listener_lines(listener: Listener) -> list[str]:
    # Mosquitto lets any user end the session of a client id that it names, unless told this.
    lines = [
        f"listener {listener.port} {listener.address}".strip(),
        "use_username_as_clientid true",
    ]
    if listener.tls:
        certificate, key = (path.resolve(strict=True) for path in listener.tls)
        lines += [f"certfile {certificate}", f"keyfile {key}"]
    return lines


def _hashed(password: str) -> str:
    salt = secrets.token_bytes(12)
    digest = hashlib.pbkdf2_hmac("sha512", password.encode(), salt, _PBKDF2_ROUNDS)
    encoded = (base64.b64encode(part).decode() for part in (salt, digest))
    return "$".join(["", "7", str(_PBKDF2_ROUNDS), *encoded])


def _acl_lines(user: str) -> list[str]:
    rights = rights_of(user)
    return [
        f"user {user}",
        *(f"topic read {topic}" for topic in rights.read),
        *(f"topic write {topic}" for topic in rights.write),
        "",
    ]
