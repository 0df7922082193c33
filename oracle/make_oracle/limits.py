"""Where endless recursion is stopped. GNU make has no such limits, and crashes or runs on."""

NESTING = 20_000  # variable references, `call`s and included makefiles within each other
TEXT_BYTES = 256 << 20  # the result of one expansion
RESTARTS = 100  # 3.5
SUB_MAKE_LEVELS = 200  # 5.7
TRACE_BYTES = 128 << 20  # the file of `MAKE_ORACLE_TRACE` grows no further
PYTHON_FRAMES = 40 * NESTING
