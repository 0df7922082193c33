"""An SVG badge for a README, with one row for each make: the share of the scored cases that it passes."""

from xml.etree.ElementTree import Element, SubElement, tostring

from make_conformance.corpus import profiles
from make_conformance.results import Results
from make_conformance.textio.text import one_line

from . import scores
from .overview import origin, scope
from .scores import Tally

_ROW_HEIGHT = 20
_LETTER_WIDTH = 6.5  # on average; `textLength` fits the text to it in whatever font the viewer has
_PADDING = 6
_LONGEST_NAME = 40
_COLOURS = {1.0: "#2e7d32", 0.9: "#5a7d0c", 0.7: "#9a6700", 0.0: "#c62828"}  # by the least share
_GREY = "#555"


def render(results: Results) -> str:
    tallies = scores.by_make(results)
    labels = [_label(name, results) for name in tallies]
    values = [_value(total, results) for total in tallies.values()]
    left, right = max(map(_width, labels), default=0), max(map(_width, values), default=0)
    svg = Element("svg", xmlns="http://www.w3.org/2000/svg", role="img")
    svg.attrib |= {"width": str(left + right), "height": str(_ROW_HEIGHT * len(tallies))}
    svg.attrib |= {
        "font-family": "Verdana,DejaVu Sans,sans-serif",
        "font-size": "11",
        "text-anchor": "middle",
    }
    rows = "; ".join(f"{label}: {value}" for label, value in zip(labels, values, strict=True))
    SubElement(svg, "title").text = f"{rows} ({scope(results)}; {origin(results)})"
    for row, total in enumerate(tallies.values()):
        _add_cell(svg, labels[row], 0, row * _ROW_HEIGHT, left, _GREY)
        _add_cell(svg, values[row], left, row * _ROW_HEIGHT, right, _colour(total, results.strict))
    return tostring(svg, encoding="unicode") + "\n"


def _label(name: str, results: Results) -> str:
    subject = f"{profiles.named(results.profile).short_title} make"
    prefix = f"{one_line(name)[:_LONGEST_NAME]}: " if len(results.makes) > 1 else ""
    return f"{prefix}{subject} conformance"


def _value(total: Tally, results: Results) -> str:
    """The number of cases is shown, since a selection can make any share."""
    passed = total.passed(results.strict)
    return f"{scores.percent(passed, total.judged)} of {total.judged:,}" if total.judged else "no cases"


def _colour(total: Tally, strict: bool) -> str:
    if not total.judged:
        return _GREY
    share = total.passed(strict) / total.judged
    return next(colour for least, colour in _COLOURS.items() if share >= least)


def _width(text: str) -> int:
    return round(len(text) * _LETTER_WIDTH) + 2 * _PADDING


def _add_cell(svg: Element, text: str, x: int, y: int, width: int, colour: str) -> None:
    SubElement(svg, "rect", x=str(x), y=str(y), width=str(width), height=str(_ROW_HEIGHT), fill=colour)
    length = str(_width(text) - 2 * _PADDING)
    SubElement(svg, "text", x=str(x + width / 2), y=str(y + 14), fill="#fff", textLength=length).text = text
