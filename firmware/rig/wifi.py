"""Join a network, or be one. Joining goes on in the background for as long as it takes."""

import sys

import network

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

    from .messages import Message

_JOIN_MS = 20_000
_ESP32_WPA2 = 3
# Failures as `status` gives them: an rp2's are negative, and an ESP32's are the reasons of
# IEEE 802.11 and its own. To an ESP32 a wrong password is mostly a handshake that times out.
_WRONG_PASSWORD = (-3, 15, 202, 204)
_NO_NETWORK = (-2, 201, 210, 211, 212)
# An rp2 that has joined, and has been given no address.
_RP2_NO_ADDRESS = 2
_RP2_FAILED = -1


class Wifi:
    def __init__(self, settings: "Message") -> None:
        self._ssid, self._password = settings["ssid"], settings.get("password", "")
        self._is_access_point = settings.get("mode") == "access_point"
        self._wlan: Any = network.WLAN(network.AP_IF if self._is_access_point else network.STA_IF)
        self._retry_ms = 0
        self._failure = "joining"
        self._tries_wpa3 = self._has_joined = False

    def is_ready(self, now_ms: int) -> bool:
        if self._is_up():
            self._failure, self._has_joined = "joining", True
            return True
        if now_ms >= self._retry_ms:
            self._retry_ms = now_ms + _JOIN_MS
            try:
                self._open() if self._is_access_point else self._join()
            except (AttributeError, OSError, RuntimeError, ValueError):
                pass
        return False

    def state(self) -> str:
        """`joined`, `access_point`, `joining`, or why the last try to join failed."""
        if self._is_up():
            return "access_point" if self._is_access_point else "joined"
        status = None if self._is_access_point else self._wlan.status()
        if status in _WRONG_PASSWORD:
            self._failure = "wrong_password"
        elif status in _NO_NETWORK and self._failure != "wrong_password":
            self._failure = "no_network"
        elif status == _RP2_FAILED and self._failure == "joining":
            self._failure = "failed"
        return self._failure

    def broadcast_address(self) -> str:
        address, mask = (text.split(".") for text in self._wlan.ifconfig()[:2])
        return ".".join(str(int(a) | 255 - int(m)) for a, m in zip(address, mask))

    def _is_up(self) -> bool:
        return bool(self._wlan.active() if self._is_access_point else self._wlan.isconnected())

    def _join(self) -> None:
        wlan, is_esp32 = self._wlan, sys.platform == "esp32"
        if wlan.active():
            has_failed = self.state() != "joining"
            if not is_esp32 and wlan.status() == _RP2_NO_ADDRESS:
                self._failure = "no_address"
            elif has_failed and self._password and not (is_esp32 or self._has_joined):
                # An rp2 must be told that a network is WPA3, so it tries that and WPA2 in turn.
                self._tries_wpa3 = not self._tries_wpa3
            # An ESP32 refuses to join while it is still trying.
            wlan.disconnect()
        wlan.active(True)
        wlan.config(pm=wlan.PM_NONE)
        if is_esp32:
            # For as long as it retries by itself, it does not say why it fails.
            wlan.config(reconnects=2)
        if self._tries_wpa3:
            wlan.connect(self._ssid, self._password, security=wlan.SEC_WPA3)
        else:
            wlan.connect(self._ssid, self._password)

    def _open(self) -> None:
        """An ESP32 takes its settings once active, and an rp2 before."""
        if sys.platform == "esp32":
            self._wlan.active(True)
            self._wlan.config(ssid=self._ssid, key=self._password, security=_ESP32_WPA2)
        else:
            self._wlan.config(ssid=self._ssid, key=self._password)
            self._wlan.active(True)
