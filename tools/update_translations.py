"""Brings the Arabic catalogue up to date with the tr("...") literals of the source, and builds its .qm file.

Translate in Qt Linguist, in the .ts file, or by --missing and --merge. Needs Qt's lrelease.
"""

import argparse
import ast
import json
import shutil
import string
import subprocess
import sys
from pathlib import Path
from xml.etree import ElementTree

PACKAGE = Path(__file__).resolve().parents[1] / "seisworkbench"
CATALOGUE = PACKAGE / "resources" / "translations" / "SeisWorkbench_ar.ts"


def phrases(package=PACKAGE):
    """Each phrase, with the files that use it."""
    found = {}
    for path in sorted(package.rglob("*.py")):
        for node in ast.walk(ast.parse(path.read_text("utf-8"))):
            if isinstance(node, ast.Call) and isinstance(node.func, ast.Name) and node.func.id == "tr":
                if not isinstance(node.args[0], ast.Constant):
                    raise SystemExit(f"{path}:{node.lineno}: the phrase of tr() must be a literal")
                found.setdefault(node.args[0].value, []).append(path.relative_to(package).as_posix())
    return found


def translations(catalogue=CATALOGUE):
    messages = ElementTree.parse(catalogue).iter("message") if catalogue.exists() else ()
    return {message.findtext("source"): message.findtext("translation") or "" for message in messages}


def fields(template):
    """A translation must have the same as its source, formats included. None if the braces do not match."""
    try:
        return {parts[1:] for parts in string.Formatter().parse(template) if parts[1] is not None}
    except ValueError:
        return None


def update(more=None, package=PACKAGE, catalogue=CATALOGUE):
    """Returns the phrases that lack a translation, each with the files that use it."""
    used = phrases(package)
    known = translations(catalogue) | {source: text for source, text in (more or {}).items() if text}
    kept = {source: known.get(source, "") for source in sorted(used)}
    if wrong := [f"{source}\n    {text}" for source, text in kept.items() if text and fields(text) != fields(source)]:
        raise SystemExit("Nothing was written. These lack or add a {field}:\n" + "\n".join(wrong))
    _write(kept, catalogue)
    return {source: files for source, files in used.items() if not kept[source]}


def _write(kept, catalogue):
    release = next(filter(None, map(shutil.which, ("/usr/lib/qt5/bin/lrelease", "lrelease", "pyside6-lrelease"))), None)
    if release is None:
        raise SystemExit("Qt's lrelease is missing. On Debian: apt install qttools5-dev-tools")
    root = ElementTree.Element("TS", version="2.1", language="ar", sourcelanguage="en")
    context = ElementTree.SubElement(root, "context")
    ElementTree.SubElement(context, "name").text = "SeisWorkbench"
    for source, text in kept.items():
        message = ElementTree.SubElement(context, "message")
        ElementTree.SubElement(message, "source").text = source
        ElementTree.SubElement(message, "translation", {} if text else {"type": "unfinished"}).text = text
    ElementTree.indent(root)
    catalogue.parent.mkdir(exist_ok=True)
    heading = '<?xml version="1.0" encoding="utf-8"?>\n<!DOCTYPE TS>\n'
    catalogue.write_text(f"{heading}{ElementTree.tostring(root, 'unicode')}\n", "utf-8", newline="\n")
    subprocess.run([release, "-silent", catalogue, "-qm", catalogue.with_suffix(".qm")], check=True)


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--merge", nargs="+", type=Path, default=[], metavar="FILE.json", help="{phrase: translation}")
    parser.add_argument(
        "--missing",
        nargs="*",
        metavar="PATH",
        help="print, as such JSON, the untranslated phrases first used under these paths of the package, or all",
    )
    arguments = parser.parse_args()
    more = {key: text for path in arguments.merge for key, text in json.loads(path.read_text("utf-8-sig")).items()}
    missing = update(more)
    if arguments.missing is not None:
        wanted = [source for source, files in missing.items() if files[0].startswith(tuple(arguments.missing) or "")]
        print(json.dumps(dict.fromkeys(wanted, ""), ensure_ascii=False, indent=0))
    print(f"{len(missing)} phrases lack a translation.", file=sys.stderr)


if __name__ == "__main__":
    main()
