"""Each printed formula, evaluated with its printed numbers, gives its printed result."""

import math
import re

import pytest

from seisworkbench import pipeline
from seisworkbench.cad.examples import examples
from seisworkbench.calculations import all_calculations
from seisworkbench.model.formulas import Step
from seisworkbench.model.schema import parse
from seisworkbench.model.settings import Settings
from seisworkbench.model.units import SIZES
from seisworkbench.output.languages import presenter_for
from seisworkbench.output.report.blocks import Composer
from seisworkbench.output.report.calculation import calculation_report
from seisworkbench.output.report.document import Grid

SIGNS = dict(
    zip("×−²³⁴^√⌈⌉⌊⌋π", ["*", "-", "**2", "**3", "**4", "**", "sqrt", "ceil(", ")", "floor(", ")", "pi"], strict=True)
)
UNITS = SIZES | dict.fromkeys(("N", "N·mm", "N/mm", "N·mm/mm", "N/mm³", "mm²/mm", "mm/s"), 1.0)
UNITS |= {"t": 9810, "t·m": 9.81e6, "t/m": 9.81, "t·m/m": 9810, "t/m²": 9.81e-3, "t/m³": 9.81e-6, "kg/cm²": 0.0981}


def evaluated(printed):
    """None for a stage that is still in symbols."""
    if found := re.fullmatch(r"(-?[\d.]+(?:e-?\d+)?) (\S+)", printed):
        return float(found[1]) * UNITS[found[2]]
    text = ""
    for letter in printed.translate(str.maketrans(SIGNS)):
        opens = text.rstrip()[-1:] in ("", *"(+-*/,")
        text += letter if letter != "|" else "abs(" if opens else ")"
    if set(re.findall(r"(?<![\d.])\b[^\W\d]\w*\b(?!\()", text)) - {"pi", "if", "else", "and", "or"}:
        return None
    return eval(text, {**vars(math), "ln": math.log})


def verify(blocks):
    """Gives the number of formulas that were worked out."""
    count = 0
    cells = (cell for block in blocks if isinstance(block, Grid) for row in block.rows for cell in row)
    for cell in (cell for cell in cells if cell.align == "formula"):
        text = "".join(f"_{s.text}" if s.style == "subscript" else s.text for s in cell.spans if s.style != "muted")
        sides, results = re.split(r"\n([≤>]) ", text), []
        for side in sides[::2]:
            stages = [evaluated(stage) for stage in " ".join(side.replace("\u2060", "").split()).split(" = ")]
            numbers = [stage for stage in stages if stage is not None]
            assert numbers == pytest.approx([stages[-1]] * len(numbers), rel=1.2e-3, abs=1e-9), text
            results.append(stages[-1])
            count += len(numbers) > 1
        if len(sides) == 3:
            assert (
                (results[0] <= results[1] + 1e-3 * abs(results[1])) if sides[1] == "≤" else results[0] > results[1]
            ), text
    return count


@pytest.mark.parametrize("name", examples())
def test_in_the_report_of_each_example(name):
    example = examples()[name]
    results = pipeline.check(example.sketch.drawing(), parse(Settings, example.settings))
    assert verify(calculation_report(results, presenter_for("en")).blocks) > 5


@pytest.mark.parametrize(("language", "units"), [("en", "kN"), ("ar", "t")])
def test_in_the_example_of_each_calculation(language, units):
    compose, blocks = Composer(presenter_for(language, units)), []
    for each in all_calculations():
        outcome = each.run(parse(each.input_type, {key: value for key, value in each.example.items() if key != "code"}))
        blocks += [
            compose.checks(outcome.checks),
            *compose.exhibits(e for e in outcome.exhibits if isinstance(e, Step)),
        ]
    assert verify(blocks) > 40
