"""The one error that users see."""


class UsageError(Exception):
    """The run cannot be made. The message names the file, line and cause; the exit status is 2."""
