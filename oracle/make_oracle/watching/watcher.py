"""What the listeners of this folder share."""

from collections.abc import Callable

from ..state.make import Make
from ..trace import Event, Facts, Location
from .behaviours import Behaviour

Handler = Callable[[Location | None, Facts], None]


class Watcher:
    def __init__(self, make: Make, handlers: dict[Event, Handler]) -> None:
        self.make = make
        self._handlers = handlers
        self._announced: set[tuple[Behaviour, Location | None, bool]] = set()

    def __call__(self, event: Event, location: Location | None, facts: Facts) -> None:
        if handler := self._handlers.get(event):
            handler(location, facts)

    def met(self, behaviour: Behaviour, location: Location | None, *, relied_on: bool = True) -> None:
        """`relied_on` is false if the run could well do its job on a make without the behaviour."""
        if (behaviour, location, relied_on) not in self._announced:
            self._announced.add((behaviour, location, relied_on))
            self.make.trace.announce(
                Event.BEHAVIOUR,
                location,
                section=behaviour.section,
                behaviour=behaviour.label,
                sentence=behaviour.sentence,
                relied_on=relied_on,
            )
