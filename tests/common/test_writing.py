import errno
import os

import pytest

from reportgen.common.errors import InputError
from reportgen.common.writing import write_folder, write_whole


@pytest.mark.parametrize(
    ("fault", "raised"), [(OSError(errno.ENOSPC, "No space"), InputError), (KeyboardInterrupt(), KeyboardInterrupt)]
)
def test_a_full_disk_or_ctrl_c_leaves_the_old_file_and_nothing_else(tmp_path, monkeypatch, fault, raised):
    def fail(_):
        raise fault

    target = tmp_path / "report.pdf"
    target.write_bytes(b"old")
    monkeypatch.setattr(os, "fsync", fail)
    with pytest.raises(raised):
        write_whole(target, b"new")
    assert [(path.name, path.read_bytes()) for path in tmp_path.iterdir()] == [("report.pdf", b"old")]


def test_a_folder_that_holds_anything_is_left_alone(tmp_path):
    write_folder(tmp_path / "out", {"data/a.csv": b"first"})
    with pytest.raises(InputError, match="not an empty folder"):
        write_folder(tmp_path / "out", {"data/a.csv": b"second"})
    assert (tmp_path / "out/data/a.csv").read_bytes() == b"first"


def test_no_name_leads_out_of_the_folder(tmp_path):
    with pytest.raises(InputError, match="outside"):
        write_folder(tmp_path / "out", {"a": b"", "../b": b""})
    assert not list(tmp_path.iterdir())
