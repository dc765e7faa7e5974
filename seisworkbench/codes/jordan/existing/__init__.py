"""Chapter 5: the evaluation of existing buildings. It is an outline; its formulas and limits are FEMA 310's."""
