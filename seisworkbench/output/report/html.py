"""A document as one HTML file, which needs no other file, no network and no script."""

import base64
from collections.abc import Iterator, Sequence
from html import escape

from seisworkbench.model.notices import Progress, no_progress
from seisworkbench.model.text import tr
from seisworkbench.output.palette import ink_on
from seisworkbench.output.report import document as doc
from seisworkbench.output.report.document import Banner, Block, Cell, Document, Grid, Heading, Paragraph, Picture

_STYLE = f"""
body {{font: 14px/1.45 "DejaVu Sans", "Segoe UI", Tahoma, sans-serif; color: {doc.INK}; background: #fff;
  max-width: 62em; margin: 2em auto; padding: 0 1em; print-color-adjust: exact}}
h1, h2, h3 {{color: {doc.ACCENT}}} h2 {{border-bottom: 2px solid; margin-top: 2em}}
h2, h3, h4, h5 {{break-after: avoid}} h4, h5 {{font-size: 1em; margin: 1.2em 0 .4em}}
table {{border-collapse: collapse; width: 100%; margin: .5em 0 1em; font-size: 13px}}
td, th {{border-bottom: 1px solid {doc.RULE}; padding: 3px 6px; vertical-align: top; text-align: start}}
td, p {{white-space: pre-line; overflow-wrap: break-word}} tr, figure {{break-inside: avoid}}
th {{background: {doc.SHADE}; position: sticky; top: 0}}
.centre {{text-align: center}} .end {{text-align: end}}
.number {{text-align: right}} .formula {{direction: ltr; text-align: left}}
.bold {{font-weight: bold}} .muted, footer {{color: {doc.MUTED}; font-size: 12px}}
.banner {{padding: .7em 1em; margin: 1em 0}} .banner b {{display: block; font-size: 1.6em}}
figure {{margin: 1em 0; text-align: center}} img {{max-width: 100%}}
nav a {{display: block; color: inherit; text-decoration: none}} nav .level2 {{margin-inline-start: 2em}}
footer {{border-top: 1px solid {doc.RULE}; margin-top: 3em}}
"""
_TAGS = {"plain": "{}", "bold": "<b>{}</b>", "muted": '<span class="muted">{}</span>', "subscript": "<sub>{}</sub>"}


def html_of(document: Document, progress: Progress = no_progress) -> str:
    language = 'lang="ar" dir="rtl"' if document.words.right_to_left else 'lang="en"'
    lines = [
        f'<!DOCTYPE html>\n<html {language}>\n<head>\n<meta charset="utf-8">',
        '<meta name="viewport" content="width=device-width, initial-scale=1">',
        f"<title>{escape(document.title)}</title>\n<style>{_STYLE}</style>\n</head>\n<body>",
    ]
    numbered = {index: title for index, _, title in document.outline()}
    for index, block in enumerate(document.blocks):
        progress(index / len(document.blocks), doc.WRITING)
        if isinstance(block, Heading):
            tag = f"h{block.level + 1}"
            lines.append(f'<{tag} id="s{index}">{escape(numbered.get(index, block.text))}</{tag}>')
        else:
            lines += _block(block, document)
    return "\n".join([*lines, f"<footer>{escape(document.footer)}</footer>\n</body>\n</html>\n"])


def _block(block: Block, document: Document) -> Iterator[str]:
    if isinstance(block, Paragraph):
        yield f'<p class="{block.style}">{escape(block.text)}</p>'
    elif isinstance(block, Banner):
        colours = _filled(block.colour)
        yield f'<div class="banner"{colours}><b>{escape(block.title)}</b>{escape(block.text)}</div>'
    elif isinstance(block, Picture):
        source, caption = base64.b64encode(block.png()).decode(), escape(block.caption)
        yield f'<figure><img alt="{caption}" width="{block.width * 1.6:.0f}" src="data:image/png;base64,{source}">'
        yield f"<figcaption>{caption}</figcaption></figure>"
    elif isinstance(block, Grid):
        yield "<table>" + "".join(f'<col style="width:{share:.0%}">' for share in block.widths)
        if block.header:
            yield f"<thead>{_row(block.header, 'th')}</thead>"
        yield from (_row(row, "td") for row in block.rows)
        yield "</table>"
    else:
        yield f"<nav><h2>{escape(document.words.text(tr('Contents')))}</h2>"
        for index, level, title in document.outline():
            yield f'<a class="level{level}" href="#s{index}">{escape(title)}</a>'
        yield "</nav>"


def _row(cells: Sequence[Cell], tag: str) -> str:
    def written(cell: Cell) -> str:
        kind = "" if cell.align == "start" else f' class="{cell.align}"'
        text = "".join(_TAGS[span.style].format(escape(span.text)) for span in cell.spans if span.text)
        return f"<{tag}{kind}{_filled(cell.fill)}>{text}</{tag}>"

    return f"<tr>{''.join(map(written, cells))}</tr>"


def _filled(colour: str) -> str:
    return f' style="background:{colour}; color:{ink_on(colour)}"' if colour else ""
