"""Where the broker is: at the address in the settings, or wherever the laptop proves to be."""

import os
import socket

from ..messages import DISCOVERY_PORT, WireError, decode_message, discovery_proof, encode_message

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

    from ..messages import Message

_FAILURES_BEFORE_ASKING = 2


class Finder:
    """`found` is where the laptop last proved to be."""

    def __init__(
        self, rig_name: str, settings: "Message", wifi: "Any", found: "tuple[str, int] | None"
    ) -> None:
        host = settings.get("host")
        self._configured = (host, settings.get("port", 1883)) if host else None
        self.found = found
        self._is_fresh = False
        self._key: str = settings.get("discovery_key", "") if wifi else ""
        self._rig_name = rig_name
        self._wifi = wifi
        self._socket: Any = None
        self._nonce = ""

    def next_address(self, failures: int) -> "tuple[str, int] | None":
        if self._is_fresh:
            self._is_fresh = False
            return self.found
        if self._key and (failures >= _FAILURES_BEFORE_ASKING or not self._configured):
            self._ask()
        if failures % 2:
            return self._configured or self.found
        return self.found or self._configured

    def has_answer(self) -> bool:
        """Whether the laptop has just given an address other than the one last found."""
        for _ in range(4 if self._socket else 0):
            try:
                answer = decode_message(self._socket.recv(256))
            except OSError:
                break
            except WireError:
                continue
            host, port = answer.get("host"), answer.get("port")
            if (
                isinstance(host, str)
                and isinstance(port, int)
                and answer.get("proof") == discovery_proof(self._key, self._nonce, host, port)
            ):
                self._is_fresh = self.found != (host, port)
                self.found = (host, port)
                self.stop()
                break
        return self._is_fresh

    def stop(self) -> None:
        if self._socket:
            self._socket.close()
            self._socket = None

    def _ask(self) -> None:
        self.stop()
        self._nonce = os.urandom(8).hex()
        query = encode_message({"rig": self._rig_name, "nonce": self._nonce})
        try:
            self._socket = socket.socket(socket.AF_INET, socket.SOCK_DGRAM)
            self._socket.setblocking(False)
            if hasattr(socket, "SO_BROADCAST"):
                self._socket.setsockopt(socket.SOL_SOCKET, socket.SO_BROADCAST, 1)
            everyone = socket.getaddrinfo(self._wifi.broadcast_address(), DISCOVERY_PORT)
            self._socket.sendto(query, everyone[0][-1])
        except OSError:
            self.stop()
