import socket

from hypothesis import given
from hypothesis import strategies as st

from stoverig._rigs.link.subscriber import Subscriber
from tests.support.link import packet

_PING_RESPONSE = b"\xd0\x00"


@given(
    st.lists(
        st.tuples(st.sampled_from([0, 1, 122, 123, 400, 16_378, 16_379]), st.booleans()), max_size=8
    ),
    st.randoms(use_true_random=False),
)
def test_messages_come_whole_and_in_order_however_the_stream_is_cut(shapes, rng):
    sent, stream = [], b""
    for number, (size, retained) in enumerate(shapes):
        payload = bytes([0x30 + number]) * size
        stream += packet(0x30 | retained, b"\x00\x03a/b" + payload) + _PING_RESPONSE * (number % 2)
        sent += [] if retained else [("a/b", payload)]
    received = []
    subscriber = Subscriber("test", lambda *message: received.append(message))
    broker, subscriber._sock = socket.socketpair()
    subscriber._sock.setblocking(False)
    with broker, subscriber._sock:
        while stream:
            cut = rng.choice([7000, 1, 2, 5, 130, 500])
            broker.sendall(stream[:cut])
            stream = stream[cut:]
            assert subscriber.loop_read() == 0
    assert received == sent
