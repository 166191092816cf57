from stoverig._base.wire_format import wire


class Cable:
    """The host's end, reduced to greeting and acknowledging."""

    def __init__(self, rig):
        self.rig = rig
        self.decoder = wire.FrameDecoder()
        self.blocks = {}
        self.messages = []
        self.text = b""

    def send(self, kind, payload):
        self.rig.write_usb(wire.encode_frame(kind, payload))

    def command(self, command, token=None, **keys):
        token = token or f"{command} {self.rig.now_s}"
        keys |= {"id": token, "sender": token, "order": 1, "command": command}
        self.send("command", wire.encode_message(keys))
        self.run(2)
        return [message for kind, message in self.messages if kind == "reply"][-1]

    def run(self, seconds):
        for _ in range(seconds):
            self.send("ack", wire.encode_ack(0, []))
            self.rig.run(1, self.read)

    def read(self):
        self.text += (data := self.rig.read_usb())
        for kind, payload in self.decoder.feed(data):
            if kind == "journal":
                block = wire.decode_block(payload)
                self.blocks[block.seq] = block
                self.send("ack", wire.encode_ack(block.journal, [block.seq]))
            else:
                self.messages.append((kind, wire.decode_message(payload)))

    def times_ms(self):
        return [ms for _, block in sorted(self.blocks.items()) for ms in block.times_ms]
