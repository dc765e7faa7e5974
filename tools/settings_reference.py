"""Writes docs/settings.md from the keys that the source declares."""

import dataclasses
import json
import sys
from pathlib import Path
from typing import Literal, get_args, get_origin

ROOT = Path(__file__).resolve().parents[1]
PAGE = ROOT / "docs" / "settings.md"
_INTRODUCTION = """# Settings

Made by `python3 tools/settings_reference.py` from the keys that the source declares.

The window stores the settings in the document. A file given with `--settings` overrides them key by key.

```json
{"code": "syria", "site": {"zone": "2c", "soil": "sc"}, "system": {"x": "local-smrf", "y": "local-smrf"},
 "concrete": {"fc_MPa": 25, "fy_MPa": 400}, "loads": {"partitions_kPa": 1.5},
 "objects": {"Wall012": {"role": "masonry"}}}
```

- A key's unit is its suffix. An unknown key is refused, with the nearest one suggested; `null` unsets a key.
- Keys and choices may be in any letter case. The file may be UTF-8, UTF-16 or Windows-1256.
- A number in quotes may have Arabic digits or a decimal comma. `"1,250"` is refused, since it could be either.
- In the tables, `[]` marks a list and `*` a name of your own. A key is optional unless it says required.
"""


def rows(kind, path):
    from seisworkbench.model.schema import POSITIVE, keys_of

    for key in keys_of(kind):
        name, inner = path + key.name, key.type
        while get_origin(inner) in (tuple, dict):
            is_list = get_origin(inner) is tuple
            name, inner = name + ("[]" if is_list else ".*"), get_args(inner)[0 if is_list else 1]
        default = "required" if key.default is dataclasses.MISSING else ""
        if dataclasses.is_dataclass(inner):
            yield name, key.label, "", default
            yield from rows(inner, f"{name}.")
            continue
        if not default and key.default not in (None, "", (), {}):
            default = f"`{json.dumps(key.default)}`".replace(".0,", ",").replace(".0`", "`").replace(".0]", "]")
        choices = get_args(inner) if get_origin(inner) is Literal else key.choices or ()
        low = "over 0" if key.low == POSITIVE else "" if key.low is None else f"from {key.low:g}"
        bounds = f"{low} {'' if key.high is None else f'to {key.high:g}'}".strip()
        yield name, key.label, ", ".join(f"`{choice}`" for choice in choices) or bounds, default


def reference():
    from seisworkbench.codes.registry import CODES
    from seisworkbench.model.settings import Settings

    lines, group = [_INTRODUCTION], None
    every = list(rows(Settings, ""))
    parents = {name.split(".")[0] for name, *_ in every if "." in name}
    for name, label, values, default in sorted(every, key=lambda row: row[0].split(".")[0] in parents):
        top = name.split(".")[0] if name.split(".")[0] in parents else ""
        if top != group:
            group = top
            lines += [
                f"\n## `{top}`: {label}\n" if top else "## General\n",
                "| Key | Meaning | Values | Default |",
                "|---|---|---|---|",
            ]
        if name not in (top, f"{top}.*"):
            lines.append(f"| `{name.removeprefix(f'{top}.')}` | {label} | {values} | {default} |")
    for name, code in CODES.items():
        lines += [f'\n## Choices with `"code": "{name}"`\n', "| Key | Value | Meaning |", "|---|---|---|"]
        tables = {
            "site.zone": code.zones,
            "site.soil": code.soils,
            "importance": code.importances,
            "system": code.systems,
        }
        lines += [
            f"| `{key}` | `{value}` | {title} |" for key, table in tables.items() for value, title in table.items()
        ]
    uses = {value: title for code in CODES.values() for value, title in code.uses.items()}
    lines += [
        "\n## Floor uses\n",
        "| Value | Meaning |",
        "|---|---|",
        *(f"| `{use}` | {title} |" for use, title in uses.items()),
    ]
    return "\n".join(lines) + "\n"


if __name__ == "__main__":
    sys.path.insert(0, str(ROOT))
    PAGE.write_text(reference(), "utf-8", newline="\n")
