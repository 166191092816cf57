"""The way between the rigs and the store: broker, access, transports and collector."""
