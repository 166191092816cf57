"""The rig's firmware. Imports inside this package are relative, so a host can load it too."""

VERSION = "0.2.0"
