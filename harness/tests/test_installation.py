"""What the user, the permissions and Python's settings must not change."""

import os
import pwd
import shutil
import subprocess
from pathlib import Path

from harness_support import case, write_rule

import make_oracle
from make_conformance import loader, makes, sandbox
from make_conformance.process.parallel import parallel_map
from make_conformance.runner import new_workspace


def test_an_installation_that_cannot_keep_bytecode_is_compiled_in_a_copy(tmp_path, monkeypatch):
    package = tmp_path / "site" / "make_oracle"
    shutil.copytree(Path(make_oracle.__file__).parent, package, ignore=shutil.ignore_patterns("__pycache__"))
    monkeypatch.setattr(make_oracle.__spec__, "origin", str(package / "__init__.py"))
    monkeypatch.setattr(os, "access", lambda path, mode: False)  # nothing is read-only to root
    make = makes.resolve("oracle")
    makes.install(make, tmp_path / "bin")
    done = subprocess.run([make.link, "--help"], env={}, capture_output=True, text=True, check=True)
    assert done.stdout.startswith("Usage: make ")
    assert list(Path(make.package).glob("__pycache__/main.*"))
    assert not (package / "__pycache__").exists()


def test_an_ordinary_user_gets_the_same_results_and_cleans_up_locked_folders(tmp_path):
    locking = case("locking", "@mkdir -p a/b; chmod 0 a/b a . ..", "")
    not_found = "make: nothing: No such file or directory\nmake: *** [Makefile:2: all] Error 127\n"
    missing = case("missing", "@nothing", "", {"stderr": not_found, "status": 2})
    shut = {"dir": True, "mode": "000"}
    files = {"a": shut, "a/b": shut, "a/b/c": "inside\n"}
    locked = case("locked", "@ls a 2>/dev/null || chmod 755 a a/b; cat a/b/c", "inside\n", files=files)
    cases = loader.load_cases(write_rule(tmp_path / "rule.yaml", locking, missing, locked))
    (tmp_path / "closed").mkdir(mode=0o600)
    program = makes.gnu_make_file("bin/make").read_bytes()  # the user may be unable to reach the original

    def run_as_user(_):
        os.environ["PATH"] += f":{tmp_path}/closed"
        sandbox.tool_path.cache_clear()
        if os.geteuid() == 0:
            os.setuid(pwd.getpwnam("nobody").pw_uid)
        with new_workspace() as workspace:
            copy = Path(workspace.folder, "gnu")
            copy.write_bytes(program)
            copy.chmod(0o755)
            make = workspace.install(str(copy))
            runs = [workspace.run_case(each, make) for each in cases]
        return [run.verdict for run in runs], os.path.exists(workspace.folder)

    with parallel_map(run_as_user, [None], jobs=2) as answers:  # in a process that may change its user
        assert list(answers) == [(["fails", "identical", "identical"], False)]
