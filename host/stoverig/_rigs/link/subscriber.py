"""A paho client that keeps up with hundreds of rigs."""

from collections.abc import Callable
from typing import Any

from paho.mqtt.client import Client, MQTTMessage
from paho.mqtt.enums import CallbackAPIVersion, MQTTErrorCode

_READ_AT_ONCE_BYTES = 65_536
_PLAIN_PUBLISH = 0x30  # QoS 0, not retained


class Subscriber(Client):
    """paho makes five system calls for each message. This takes a whole burst with one.

    Retained messages are ignored: they are old, and would date a rig's boot wrongly.
    """

    def __init__(self, client_id: str, deliver: Callable[[str, bytes], None]) -> None:
        super().__init__(CallbackAPIVersion.VERSION2, client_id)
        self._deliver = deliver
        self._burst, self._at = b"", 0
        self.on_message = self._deliver_one

    def loop_read(self, max_packets: int = 1) -> MQTTErrorCode:
        try:
            while (outcome := super().loop_read()) == MQTTErrorCode.MQTT_ERR_SUCCESS:
                self._deliver_whole_messages()
                if self._at >= len(self._burst):
                    break
            return outcome
        finally:
            # Only a connection that has failed leaves bytes behind.
            self._burst, self._at = b"", 0

    def _sock_recv(self, bufsize: int) -> bytes:
        if self._at >= len(self._burst):
            self._burst, self._at = super()._sock_recv(_READ_AT_ONCE_BYTES), 0
        self._at += bufsize
        return self._burst[self._at - bufsize : self._at]

    def _deliver_whole_messages(self) -> None:
        """Stops at anything else, such as a packet that the burst cut short: that is paho's."""
        burst, at = self._burst, self._at
        while at + 5 <= len(burst) and burst[at] == _PLAIN_PUBLISH:
            low, high = burst[at + 1], burst[at + 2]
            if low & high & 0x80:
                break
            body, length = (at + 3, low & 0x7F | high << 7) if low & 0x80 else (at + 2, low)
            payload, end = body + 2 + (burst[body] << 8 | burst[body + 1]), body + length
            if not payload <= end <= len(burst):
                break
            self._deliver(burst[body + 2 : payload].decode(errors="replace"), burst[payload:end])
            at = end
        self._at = at

    def _deliver_one(self, _client: Client, _data: Any, message: MQTTMessage) -> None:
        if not message.retain:
            self._deliver(message.topic, bytes(message.payload))
