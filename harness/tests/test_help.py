import inspect
import pkgutil
from importlib import import_module

from harness_support import invoke

from make_conformance import commands
from make_conformance.commands._help import GROUPS


def test_the_help_lists_every_command_in_a_group_with_its_whole_summary():
    shown = " ".join(invoke("--help").stdout.split())
    modules = [each.name for each in pkgutil.iter_modules(commands.__path__) if not each.name.startswith("_")]
    for module in modules:
        summary = inspect.getdoc(import_module(f"{commands.__name__}.{module}").command).partition("\n\n")[0]
        assert f"{module.removesuffix('_')} {' '.join(summary.split())}".replace("- ", "-") in shown.replace(
            "- ", "-"
        )
    assert all(f"{title}:" in shown for title in GROUPS)
