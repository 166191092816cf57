"""Answers a rig that has lost the laptop's address."""

import socket
import threading
from contextlib import suppress

from shared_calc import InputError
from stoverig._base.wire_format import wire
from stoverig._rigs.link.access import Access

_MAX_QUESTION_BYTES = 256
_POLL_S = 0.2


class DiscoveryResponder:
    """Tells known rigs where the broker is, with a proof that only their own laptop can give."""

    def __init__(
        self, access: Access, listen: str, broker_port: int, port: int = wire.DISCOVERY_PORT
    ) -> None:
        self._access, self._broker_port = access, broker_port
        self._socket = socket.socket(socket.AF_INET, socket.SOCK_DGRAM)
        try:
            self._socket.bind((listen, port))
        except OSError:
            self._socket.close()
            raise
        self._socket.settimeout(_POLL_S)
        self.port: int = self._socket.getsockname()[1]
        self._closing = threading.Event()
        self._thread = threading.Thread(target=self._run, name="discovery", daemon=True)
        self._thread.start()

    def close(self) -> None:
        self._closing.set()
        self._thread.join()
        self._socket.close()

    def _run(self) -> None:
        while not self._closing.is_set():
            with suppress(OSError, wire.WireError, InputError):
                self._answer(*self._socket.recvfrom(_MAX_QUESTION_BYTES))

    def _answer(self, payload: bytes, asker: tuple[str, int]) -> None:
        question = wire.decode_message(payload)
        key, nonce = self._access.discovery_key(question.get("rig", "")), question.get("nonce")
        if key and isinstance(nonce, str):
            host, port = _address_facing(asker), self._broker_port
            proof = wire.discovery_proof(key, nonce, host, port)
            answer = wire.encode_message({"host": host, "port": port, "proof": proof})
            self._socket.sendto(answer, asker)


def _address_facing(asker: tuple[str, int]) -> str:
    """Our address on the asker's network. Connecting a datagram socket sends nothing."""
    with socket.socket(socket.AF_INET, socket.SOCK_DGRAM) as probe:
        probe.connect(asker)
        return str(probe.getsockname()[0])
