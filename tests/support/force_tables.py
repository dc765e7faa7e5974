"""Tables of forces in the shapes that ETABS exports. The numbers are invented."""

COLUMNS = [
    ["TABLE:  Element Forces - Columns"],
    [
        "Story",
        "Column",
        "Unique Name",
        "Output Case",
        "Case Type",
        "Step Type",
        "Station",
        "P",
        "V2",
        "V3",
        "T",
        "M2",
        "M3",
    ],
    ["", "", "", "", "", "", "m", "tonf", "tonf", "tonf", "tonf-m", "tonf-m", "tonf-m"],
    ["أرضي", "C1", 7, "Dead", "LinStatic", "", 0, -90.5, 1, 1, 0, 1, 1],
    ["أرضي", "C1", 7, "U1", "Combination", "", 0, -200.5, 10, 4, 0, 5, 15.125],
    ["أرضي", "C1", 7, "U1", "Combination", "", 2.75, -198, 10, 4, 0, -6, -12.5],
    ["أرضي", "C2", 8, "U1", "Combination", "", 0, -100, 2, 1, 0, 2, 3],
    ["Story2", "C1", 9, "U1", "Combination", "", 0, -900, 2, 1, 0, 2, 3],
]
PIERS = [
    ["TABLE:  Pier Forces"],
    ["Story", "Pier", "Output Case", "Case Type", "Step Type", "Location", "P", "V2", "V3", "T", "M2", "M3"],
    ["", "", "", "", "", "", "kN", "kN", "kN", "kN-m", "kN-m", "kN-m"],
    ["Story1", "P1", "U2", "Combination", "Max", "Bottom", -900.5, 300, 4, 0, 12, 3000],
    ["Story1", "P1", "U2", "Combination", "Min", "Bottom", -1800, -381, -4, 0, -9, -4400],
]
BEAMS = [
    ["TABLE:  Element Forces - Beams"],
    ["Story", "Beam", "Output Case", "Case Type", "Station", "P", "V2", "V3", "T", "M2", "M3"],
    ["", "", "", "", "mm", "N", "N", "N", "N-mm", "N-mm", "N-mm"],
    *(
        ["Story1", "B1", "U3", "Combination", x, 0, V * 1000, 0, 0, 0, M * 1_000_000]
        for x, V, M in ((250, -140, -200), (1500, -90, -30), (2750, -20, 60), (4000, 10, 95), (5250, 60, 50))
    ),
]


def as_text(rows, separator=",", decimal=".", newline="\n"):
    def cell(value):
        return str(value).replace(".", decimal) if isinstance(value, float) else str(value)

    return "".join(separator.join(map(cell, row)) + newline for row in rows)
