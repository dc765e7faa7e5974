"""The largest files that are read. They are far above real ones, and refuse a wrong file before it fills the memory."""

from pathlib import Path

from seisworkbench.model.notices import InputError
from seisworkbench.model.text import tr

LARGEST_MODEL_MB = 2000
LARGEST_TEXT_FILE_MB = 50


def refuse_large(path: Path, size: int, limit_mb: int) -> None:
    if size > limit_mb * 2**20:
        raise InputError(tr("{file} is larger than the limit of {limit} MB.", file=str(path), limit=limit_mb))
