import pytest

from shared_calc import InputError
from stoverig._records.logger_files import LoggerOptions, read_log


@pytest.fixture(scope="session")
def read(tmp_path_factory):
    """Read text or bytes as a log."""
    path = tmp_path_factory.mktemp("logs") / "log"

    def read(content, **options):
        path.write_bytes(content.encode() if isinstance(content, str) else content)
        log = read_log(path, LoggerOptions(**options))
        for note in log.notes:
            assert note.render("en") != note.render("es")
        return log

    return read


@pytest.fixture(scope="session")
def refused(read):
    """The message that refuses a log."""

    def refused(content, **options):
        with pytest.raises(InputError) as refusal:
            read(content, **options)
        assert refusal.value.render("es") != refusal.value.render("en")
        return str(refusal.value)

    return refused
