"""GNU make's side of the errata about temporary files and debugging output."""

from ..reporting import debug, temporary
from ..reporting.messages import error
from ..state.make import Make
from .replacing import replaces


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


@replaces(debug.prints_where_the_recipe_is)
def never(make: Make) -> bool:
    """GNU make prints only the recipe under `--debug=p`."""
    return False
