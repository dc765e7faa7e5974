"""Opening and saving documents with no window."""

import contextlib
import errno
import os
import zipfile
import zlib
from collections.abc import Iterator
from pathlib import Path
from typing import Any
from xml.etree import ElementTree

import FreeCAD

from seisworkbench.cad.appearance import keep_appearance
from seisworkbench.cad.headless import console_silenced
from seisworkbench.model.limits import LARGEST_MODEL_MB, refuse_large
from seisworkbench.model.notices import InputError
from seisworkbench.model.text import tr
from seisworkbench.output.files import replacing


@contextlib.contextmanager
def new_document(name: str) -> Iterator[Any]:
    doc = FreeCAD.newDocument(name)
    try:
        yield doc
    finally:
        FreeCAD.closeDocument(doc.Name)


@contextlib.contextmanager
def opened(path: Path) -> Iterator[Any]:
    """A .FCStd file, or an .ifc file imported into a new document."""
    if not path.is_file():
        raise InputError(tr("There is no file {file}.", file=str(path)))
    if path.suffix.lower() == ".ifc":
        from seisworkbench.cad.ifc import import_ifc

        with new_document("Imported") as imported:
            with console_silenced():
                import_ifc(path, imported)
            yield imported
        return
    for already_open in map(FreeCAD.getDocument, FreeCAD.listDocuments()):
        if already_open.FileName and Path(already_open.FileName).resolve() == path.resolve():
            yield already_open
            return
    _refuse_damaged(path)
    try:
        with console_silenced():
            doc = FreeCAD.openDocument(str(path.resolve()))
    except (OSError, RuntimeError) as error:
        raise _damaged(path, str(error)) from None
    try:
        yield doc
    finally:
        FreeCAD.closeDocument(doc.Name)


def save_copy(doc: Any, path: Path) -> None:
    with replacing(path) as draft:
        # FreeCAD keeps a backup of a file that it writes over, and adds its own spelling of the suffix to any other.
        draft.unlink()
        written = draft.with_suffix(".FCStd")
        with console_silenced():
            doc.saveCopy(str(written))
        written.replace(draft)
        if not zipfile.is_zipfile(draft):  # FreeCAD may not say when the disk is full
            raise OSError(errno.EIO, os.strerror(errno.EIO))
        keep_appearance(doc, draft)


def _refuse_damaged(path: Path) -> None:
    """FreeCAD opens what it can of a damaged file and says little, and half a building must not be checked."""
    try:
        with zipfile.ZipFile(path) as archive:
            refuse_large(path, sum(entry.file_size for entry in archive.infolist()), LARGEST_MODEL_MB)
            if corrupt := archive.testzip():
                raise _damaged(path, corrupt)
            shapes = {part.get("file") for part in ElementTree.fromstring(archive.read("Document.xml")).iter("Part")}
            if missing := shapes - {None, "", *archive.namelist()}:
                raise _damaged(path, str(missing.pop()))
    except (
        zipfile.BadZipFile,
        zlib.error,
        ElementTree.ParseError,
        OSError,
        KeyError,
        EOFError,
        RuntimeError,
        ValueError,
    ) as error:
        raise _damaged(path, str(error)) from None


def _damaged(path: Path, why: str) -> InputError:
    return InputError(
        tr(
            "{file} is not a FreeCAD document, or is damaged ({why}). Give a .FCStd or .ifc file, or try its backup.",
            file=str(path),
            why=why,
        )
    )
