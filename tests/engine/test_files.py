import pytest

from engine import InputError
from engine.files import decoded


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-be", "utf-32", "cp1252"])
def test_text_reads_the_same_in_each_encoding(encoding):
    assert decoded("a = 5°, Ø½ cm²\r\n".encode(encoding)) == "a = 5°, Ø½ cm²\n"


def test_a_stray_windows_letter_does_not_spoil_a_utf8_file():
    assert decoded("5° ".encode() + "Peña €".encode("cp1252")) == "5° Peña €"


@pytest.mark.parametrize("content", [b"ab\0cd", "abc".encode("utf-16")[:-1]])
def test_what_is_not_text_is_refused(content):
    with pytest.raises(InputError, match="not a text file"):
        decoded(content)
