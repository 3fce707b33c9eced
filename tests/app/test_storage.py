import errno
import json
import os
import signal
import subprocess
import sys

import pytest

from tolka.app import storage
from tolka.app.storage import StorageError, Store, locked, write_atomically

APPEND = """
import sys
from tolka.app.storage import Store
store = Store("notes", version=1, default=list)
for number in range(int(sys.argv[2])):
    store.update(lambda notes: [*notes, f"{sys.argv[1]}{number}"])
    print(number, flush=True)
"""


def notes(version=1, **options):
    return Store("notes", version=version, default=list, **options)


def appender(name, times):
    return subprocess.Popen([sys.executable, "-c", APPEND, name, str(times)], stdout=subprocess.PIPE)


def test_a_value_survives_a_restart_with_any_text_in_it(home):
    notes().save(["åäö 🙂", "\ud83d"])
    assert notes().load() == ["åäö 🙂", "\ud83d"]
    assert json.loads((home / "notes.json").read_bytes())["version"] == 1


def test_loading_nothing_gives_the_default_and_writes_nothing(home):
    assert notes().load() == []
    assert not home.exists()


def test_older_data_is_upgraded_step_by_step():
    notes().save(["a"])
    upgrades = {1: lambda data: [*data, "b"], 2: lambda data: [*data, "c"]}
    assert notes(3, upgrades=upgrades).load() == ["a", "b", "c"]


@pytest.mark.parametrize("damage", [
    b"", b'{"format": "tolka-notes", "ver', b"\xff\x00\x81", b"[]", b"[" * 100_000,
    b'{"format": "tolka-notes", "version": 1, "data": 7}', b'{"format": "other", "version": 1, "data": []}',
], ids=range(7))
def test_a_damaged_file_is_kept_and_named(home, damage):
    home.mkdir()
    for number in (1, 2):
        (home / "notes.json").write_bytes(damage)
        store = notes()
        store.save(["new"])
        assert (home / f"notes.damaged-{number}.json").read_bytes() == damage
        (notice,) = store.take_notices()
        assert f"notes.damaged-{number}.json" in notice
        assert store.load() == ["new"]
        assert store.take_notices() == []


def test_a_newer_file_is_left_for_the_newer_program():
    notes(2).save(["newer"])
    older = notes(1)
    older.save(["older"])
    assert "newer version" in older.take_notices()[0]
    assert (notes(1).load(), notes(2).load()) == (["older"], ["newer"])


def test_a_full_disk_leaves_the_old_value(home, monkeypatch):
    def full(_):
        raise OSError(errno.ENOSPC, "No space left on device")

    notes().save(["old"])
    monkeypatch.setattr(os, "fsync", full)
    with pytest.raises(StorageError, match="free some space"):
        notes().save(["new"])
    assert notes().load() == ["old"]
    assert not list(home.glob("*.tmp"))


def test_two_copies_lose_none_of_each_others_changes():
    copies = [appender(name, 25) for name in "ab"]
    for copy in copies:
        copy.communicate()
    assert sorted(notes().load()) == sorted(f"{name}{number}" for name in "ab" for number in range(25))


def test_a_kill_loses_nothing_that_was_saved_and_leaves_no_lock(home):
    with appender("a", 100_000) as writer:
        for _ in range(10):
            writer.stdout.readline()
        writer.send_signal(signal.SIGKILL)
    store = notes()
    assert store.update(lambda kept: kept)[:10] == [f"a{number}" for number in range(10)]
    assert store.take_notices() == []
    assert not list(home.glob("*.tmp"))


def test_waiting_for_a_lock_ends_with_an_error(home, monkeypatch):
    monkeypatch.setattr(storage, "LOCK_SECONDS", 0.02)
    with locked(home / "notes.json"), pytest.raises(StorageError, match="another copy"):
        notes().save([])


def test_each_running_copy_has_its_own_draft():
    first, second = notes(per_copy=True), notes(per_copy=True)
    first.save(["first"])
    second.save(["second"])
    first.close()
    second.close()
    first, second = notes(per_copy=True), notes(per_copy=True)
    assert (first.load(), second.load()) == (["first"], ["second"])


def test_replacing_a_file_keeps_its_mode_and_links_to_it(tmp_path):
    file, link = tmp_path / "file", tmp_path / "link"
    file.touch(mode=0o600)
    link.symlink_to(file)
    write_atomically(link, b"new")
    assert (link.is_symlink(), file.read_bytes(), file.stat().st_mode & 0o777) == (True, b"new", 0o600)
