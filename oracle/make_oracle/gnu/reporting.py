"""GNU make's side of the errata about temporary files and debugging output."""

from ..reporting import debug, output, temporary
from ..reporting.messages import error
from ..state.make import Make
from ..state.options import Sync
from .replacing import by_the_manual, replaces


@replaces(temporary.choose_directory)
def first_directory_that_exists(make: Make) -> str:
    """GNU make complains of a temporary directory that is missing, and takes the next."""
    complaints = []
    chosen = None
    for variable, path in temporary.named_directories(make):
        if not (complaint := temporary.complaint_about(variable, path)):
            chosen = path
            break
        complaints.append(complaint)
    if complaints and not chosen:
        complaints.append(f"using default temporary directory '{temporary.SYSTEM_DEFAULT}'")
    for complaint in complaints:
        error(make, None, complaint)
    return chosen or temporary.SYSTEM_DEFAULT


@replaces(output.kind_of_sync)
def no_sync_when_serial(make: Make, *, is_parallel: bool) -> Sync:
    """GNU make ignores `-O` when only one job can run."""
    return by_the_manual(output.kind_of_sync)(make, is_parallel=True) if is_parallel else Sync.NONE


@replaces(output.names_directory_under_sync)
def only_around_held_output(make: Make) -> bool:
    """Under `-O`, GNU make names the directory only around output that it has held back."""
    return False


@replaces(output.names_directory_of_a_silent_run)
def only_with_output(make: Make) -> bool:
    """GNU make names the directory only once there is other output or a command."""
    return False


@replaces(debug.prints_where_the_recipe_is)
def never(make: Make) -> bool:
    """GNU make prints only the recipe under `--debug=p`."""
    return False
