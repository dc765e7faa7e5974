"""Keeps numbers, formulas and Latin names reading left to right inside Arabic.

Left alone, "-12.5 kN" would be shown there as "kN 12.5-", and "1.25 > 1.0" as "1.0 < 1.25".
"""

import re

LEFT_TO_RIGHT, RIGHT_TO_LEFT, END = "\u202a", "\u202b", "\u202c"
_ARABIC = "\u0600-\u06ff\u0750-\u077f\ufb50-\ufdff\ufe70-\ufefc"
_HAS_ARABIC = re.compile(f"[{_ARABIC}]")
_MARKS = re.compile("[\u200e\u200f\u202a-\u202e]")
#: A stretch with no Arabic. A stop, colon, dash or dot with a space after it belongs to the sentence, and ends it.
_STRETCH = re.compile(f"(?:(?![.:—·]\\s)[^{_ARABIC}\n«»])+")
_BRACKETS = {"(": ")", "[": "]", "{": "}"}
_SENTENCE_MARKS = " \t.,:;!?"


def has_arabic(text: str) -> bool:
    return _HAS_ARABIC.search(text) is not None


def unmarked(text: str) -> str:
    return _MARKS.sub("", text)


def block(latin: str) -> str:
    """Without the last mark, two blocks with only punctuation between them would join into one."""
    return f"{LEFT_TO_RIGHT}{latin}{END}\u200f"


def embedded(text: str) -> str:
    """Each line with Arabic reads right to left, even on a button or a canvas that sets its text left to right."""
    return "\n".join(f"\u200f{RIGHT_TO_LEFT}{line}{END}" if has_arabic(line) else line for line in text.split("\n"))


def isolated(text: str) -> str:
    """For a right-to-left paragraph: each Latin stretch becomes one block, and the blocks follow the sentence."""
    return _STRETCH.sub(lambda stretch: _blocks(stretch[0]), unmarked(text))


def _blocks(stretch: str) -> str:
    """A bracket or a quotation mark whose partner lies beyond the stretch belongs to the sentence."""
    opened: list[int] = []
    for at, character in enumerate(stretch):
        if character in _BRACKETS:
            opened.append(at)
        elif opened and character == _BRACKETS[stretch[opened[-1]]]:
            opened.pop()
        elif character in _BRACKETS.values():
            opened = [at]
            break
    if not opened and stretch.count('"') % 2:
        opened = [stretch.index('"') if stretch.lstrip().startswith('"') else stretch.rindex('"')]
    if opened:
        at = opened[0]
        return _blocks(stretch[:at]) + stretch[at] + _blocks(stretch[at + 1 :])
    core = stretch.strip(_SENTENCE_MARKS)
    if not any(character.isalnum() for character in core):
        return stretch
    return stretch.replace(core, block(core), 1)
