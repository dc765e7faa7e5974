"""Limits far above real buildings, which refuse a wrong input before it fills the memory."""

from pathlib import Path

from seisworkbench.model.notices import InputError, Notice
from seisworkbench.model.text import tr

LARGEST_MODEL_MB = 2000
LARGEST_TEXT_FILE_MB = 50
MOST_MEMBERS = 100_000
MOST_FOUNDATION_CELLS = 100_000
#: 1 km. Not from `units`, which needs numpy: the command line must start without it, to say what is missing.
LONGEST_OBJECT = 1e6


def refuse_large(path: Path, size: int, limit_mb: int) -> None:
    if size > limit_mb * 2**20:
        raise InputError(tr("{file} is larger than the limit of {limit} MB.", file=str(path), limit=limit_mb))


def too_many_members(count: int) -> Notice:
    return Notice(
        tr(
            "The building has {count} members and the limit is {most}. Check each block separately.",
            count=count,
            most=MOST_MEMBERS,
        )
    )
