"""The calls to the system that must hold on other systems too."""

import os

from make_oracle.system import files
from make_oracle.system.processes import NULL_DEVICE, spawn


def test_a_name_in_another_case_is_not_listed_even_if_the_disk_opens_it(tmp_path, monkeypatch):
    (tmp_path / "Makefile").touch()
    monkeypatch.chdir(tmp_path)
    monkeypatch.setattr(os.path, "lexists", lambda name: name.lower() == "makefile")
    assert [name for name in ("GNUmakefile", "makefile", "Makefile") if files.is_listed(name)] == ["Makefile"]


def test_a_descriptor_is_inherited_without_being_duplicated_onto_itself(monkeypatch):
    real = os.posix_spawn

    def ignoring_such_actions(*arguments, file_actions, **keywords):
        kept = [action for action in file_actions if action[1] != action[2]]
        return real(*arguments, file_actions=kept, **keywords)

    monkeypatch.setattr(os, "posix_spawn", ignoring_such_actions)
    reader, writer = os.pipe()
    command = ["/bin/sh", "-c", f"read line || echo empty >/dev/fd/{writer}"]
    os.waitpid(spawn(command, {}, {writer: writer, 0: NULL_DEVICE}), 0)
    assert not os.get_inheritable(writer)
    os.close(writer)
    with open(reader) as pipe:
        assert pipe.read() == "empty\n"
