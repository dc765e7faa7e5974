"""A document as the writers see it: blocks of plain strings, already in the reader's language and units."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from typing import Literal

from seisworkbench.model.text import tr
from seisworkbench.output.presenter import Presenter

INK, MUTED, RULE, SHADE, ACCENT = "#1a1a1a", "#5f6469", "#c9ced3", "#e9eef3", "#16324f"
#: Of the text on a page, in points.
WIDTH = 500
WRITING = tr("Writing the report")

Style = Literal["plain", "bold", "muted", "subscript"]


@dataclass(frozen=True)
class Span:
    text: str
    style: Style = "plain"


@dataclass(frozen=True)
class Cell:
    """A formula runs left to right in any language. A newline in a span starts a line."""

    spans: tuple[Span, ...]
    align: Literal["start", "centre", "end", "number", "formula"] = "start"
    fill: str = ""

    @property
    def text(self) -> str:
        return "".join(span.text for span in self.spans)


@dataclass(frozen=True)
class Heading:
    """Level 0 is the document's title. Levels 1 and 2 are numbered, and make the contents."""

    text: str
    level: int = 1
    new_page: bool = False


@dataclass(frozen=True)
class Paragraph:
    text: str
    style: Style = "plain"


@dataclass(frozen=True)
class Banner:
    title: str
    text: str
    colour: str


@dataclass(frozen=True)
class Grid:
    """`widths` are shares of the page's width; without them the columns fit what they hold."""

    rows: Sequence[Sequence[Cell]]
    header: Sequence[Cell] = ()
    widths: Sequence[float] = ()
    keep_with_next: bool = False


@dataclass(frozen=True)
class Picture:
    """`png` is called when it is needed, once. Sizes are in points."""

    png: Callable[[], bytes]
    caption: str
    width: float
    height: float


@dataclass(frozen=True)
class Contents:
    """Starts a page."""


Block = Heading | Paragraph | Banner | Grid | Picture | Contents


@dataclass(frozen=True)
class Document:
    """`title` and `status` head every page, and `footer` closes it."""

    title: str
    status: str
    footer: str
    blocks: Sequence[Block]
    words: Presenter

    def outline(self) -> Iterator[tuple[int, int, str]]:
        """The index, the level and the numbered title of each heading of the contents."""
        chapter = section = 0
        contents = next((n for n, block in enumerate(self.blocks) if isinstance(block, Contents)), 0)
        for index, block in enumerate(self.blocks):
            if index >= contents and isinstance(block, Heading) and block.level in (1, 2):
                chapter, section = (chapter + 1, 0) if block.level == 1 else (chapter, section + 1)
                number = f"{chapter}.{section}" if section else str(chapter)
                yield index, block.level, f"{number}\u2003{block.text}"
