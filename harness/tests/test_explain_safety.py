"""`explain` does no harm to a project, and keeps the user's secrets."""

import os
import signal
import subprocess

import pytest
from harness_support import CLI, Lifeline, environment, write

from make_conformance import process
from make_conformance.tools.explain import project_run
from make_conformance.tools.explain.of_project import explain_project
from make_conformance.tools.explain.question import Question


def ask(folder, *arguments, is_dry=True, verbose=False):
    return explain_project(folder, arguments, Question(None, None, verbose), is_dry, 60)


@pytest.mark.parametrize(
    "rules",
    [
        "config.mk: ; echo >$@",
        "config.mk: ; +echo >$@",
        "config.mk: ; $(file >$@,)",
        "config.mk: stamp ;\nstamp: ; echo >config.mk",
        "-include new.mk\nnew.mk: config.mk ; touch $@\nconfig.mk: force ; echo >$@\nforce:",
    ],
)
def test_a_dry_run_remakes_no_makefile_that_exists(tmp_path, rules):
    write(tmp_path / "Makefile", f"all: ; echo $(v)\ninclude config.mk\n{rules}\n")
    config = write(tmp_path / "config.mk", "v = mine\n")
    explanation = ask(tmp_path, "-B")
    assert config.read_text() == "v = mine\n"
    assert "would first remake `config.mk`" in explanation.notes[1]
    assert "may change" in explanation.notes[1]
    assert sum("`config.mk` would be" in line.text for line in explanation.blocks[0].lines) <= 1


def test_a_missing_makefile_is_made_with_all_that_it_shares_with_a_kept_one(tmp_path):
    makefile = "all:\ninclude old.mk new.mk\nold.mk new.mk: tool ; cp tool $@\ntool: ; echo v=1 >$@\n"
    write(tmp_path / "Makefile", makefile)
    os.utime(write(tmp_path / "old.mk", ""), (60, 60))
    ask(tmp_path)
    assert [(tmp_path / name).read_text() for name in ("old.mk", "new.mk")] == ["", "v=1\n"]
    ask(tmp_path, is_dry=False)
    assert (tmp_path / "old.mk").read_text() == "v=1\n"


def test_a_signal_lets_make_and_its_sub_make_delete_what_is_half_written(tmp_path):
    lifeline = Lifeline(tmp_path / "lifeline")
    recipe = f"echo half >$@; {lifeline.hold}; exec sleep 60"
    write(tmp_path / "Makefile", f"top: ; echo half >$@; $(MAKE) low\nlow: ; {recipe}\n")
    with subprocess.Popen([*CLI, "explain", ".", "--run"], cwd=tmp_path, env=environment()) as running:
        lifeline.wait_for_holder()
        running.send_signal(signal.SIGINT)
    assert running.returncode == 128 + signal.SIGINT
    assert {path.name for path in tmp_path.iterdir()} == {"Makefile", "lifeline"}


def test_at_a_limit_make_cleans_up_even_after_a_command_that_floods_and_will_not_stop(tmp_path, monkeypatch):
    monkeypatch.setattr(project_run, "_OUTPUT_BYTES", 1000)
    monkeypatch.setattr(process.stopping, "_SHARE_FOR_COMMANDS", 0.02)
    write(tmp_path / "Makefile", "include new.mk\nnew.mk: ; @trap '' TERM; echo half >$@; yes\n")
    assert ask(tmp_path).fault.startswith("flood")
    assert not (tmp_path / "new.mk").exists()


def test_a_real_run_has_the_users_umask(tmp_path):
    write(tmp_path / "Makefile", "key: ; touch $@\n")
    before = os.umask(0o077)
    try:
        ask(tmp_path, is_dry=False)
    finally:
        os.umask(before)
    assert (tmp_path / "key").stat().st_mode & 0o777 == 0o600


def test_only_the_environment_that_the_makefile_uses_is_shown(tmp_path, monkeypatch):
    for name in ("UNNAMED", "TESTED", "APPENDED", "REPLACED"):
        monkeypatch.setenv(name, "hunter2" + "x" * 3000)
    monkeypatch.setenv("USED", "visible")
    makefile = (
        "ifdef TESTED\nAPPENDED += a\nREPLACED = b\nendif\nall: ; $(MAKE) low\nlow: ; : $(USED) $(REPLACED)\n"
    )
    write(tmp_path / "Makefile", makefile)
    explanation = ask(tmp_path, verbose=True)
    assert "hunter2" not in explanation.as_text(verbose=True) + explanation.as_json()
    assert "`USED` is `visible` in the environment" in explanation.as_text(verbose=True)
