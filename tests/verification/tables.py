"""Prints the tables of docs/verification.md: ./seis test tests/verification/tables.py -s"""

from tests.verification.buildings import BUILDINGS, against_export, against_reference
from tests.verification.test_book_example import book_figures


def show(header, rows):
    print("", *(f"| {' | '.join(row)} |" for row in (header, ["---"] * len(header), *rows)), sep="\n")


def test_print_tables():
    book = book_figures()
    rows = [[name, *(", ".join(f"{value:.5g}" for value in side) for side in pair)] for name, pair in book.items()]
    show(["", "SeisWorkbench", "Target"], rows)
    for compare in (against_export, lambda name: against_reference(name, size=0.25)):
        columns = [compare(name) for name in BUILDINGS]
        figures = dict.fromkeys(figure for column in columns for figure in column)
        rows = [[name, *(f"{100 * each[name]:.2f}" if name in each else "" for each in columns)] for name in figures]
        show(["%", *BUILDINGS], rows)
        assert all(columns)
