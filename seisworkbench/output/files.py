"""Writing a file whole or not at all."""

import contextlib
import itertools
import os
from collections.abc import Iterator
from pathlib import Path

from seisworkbench.model.notices import InputError
from seisworkbench.model.text import tr

_drafts = itertools.count()


@contextlib.contextmanager
def replacing(path: Path) -> Iterator[Path]:
    """Gives a draft to write, with the same suffix, which takes the place of `path` only if all went well."""
    if path.exists() and not path.is_file() and not path.is_dir():
        yield path  # a device or a pipe, such as /dev/stdout
        return
    target = path.resolve()
    draft = target.with_name(f".seis-{os.getpid()}-{next(_drafts)}{target.suffix}")
    try:
        target.parent.mkdir(parents=True, exist_ok=True)
        draft.touch()
        yield draft
        draft.replace(target)
    except OSError as error:
        raise InputError(
            tr(
                "Cannot write {file}: {why}. Choose another place, or close the file where it is open.",
                file=str(path),
                why=error.strerror or str(error),
            )
        ) from None
    finally:
        with contextlib.suppress(OSError):
            draft.unlink()


def write_text(path: Path, text: str) -> None:
    with replacing(path) as draft:
        draft.write_text(text, encoding="utf-8")
