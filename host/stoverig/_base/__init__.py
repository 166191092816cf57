"""What every other part stands on: files, decoding, the wire format, channels and readings."""
