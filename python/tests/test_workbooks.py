"""The reader of .xlsx files, on workbooks from two real writers."""

import datetime
import io
import random
import zipfile
from fractions import Fraction

import openpyxl
import pytest
import xlsxwriter

import mbt

HEADER = ["class", "k", "p", "cost"]


def by_xlsxwriter(fill, **options):
    """The bytes of a workbook whose sheet Parts has HEADER, and what `fill(book, sheet)` adds."""
    file = io.BytesIO()
    with xlsxwriter.Workbook(file, options) as book:
        sheet = book.add_worksheet("Parts")
        sheet.write_row(0, 0, HEADER)
        fill(book, sheet)
    return file.getvalue()


def by_openpyxl(**sheets):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(row)
    file = io.BytesIO()
    book.save(file)
    return file.getvalue()


def with_cost(value, number_format="General"):
    def fill(book, sheet):
        sheet.write_row(1, 0, ["a", 1, 1])
        sheet.write(1, 3, value, book.add_format({"num_format": number_format}))

    return by_xlsxwriter(fill)


def edited(workbook, old, new):
    """The workbook with some text of its XML replaced."""
    file = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(workbook)) as source:
        parts = {name: source.read(name).decode() for name in source.namelist()}
    assert any(old in text for text in parts.values())
    with zipfile.ZipFile(file, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as target:
        for name, text in parts.items():
            target.writestr(name, text.replace(old, new))
    return file.getvalue()


def test_any_fifteen_digits_come_back_as_typed():
    draw = random.Random(1)
    typed = [f"0.{draw.randrange(10**15):015}"[: draw.randint(3, 17)] for _ in range(500)]

    def fill(book, sheet):
        percent = book.add_format({"num_format": "0.0%"})
        for row, text in enumerate(typed, 1):
            sheet.write_row(row, 0, ["a", 1])
            sheet.write(row, 2, float(text), percent)
            sheet.write(row, 3, float(text))

    system = mbt.parse_instance(by_xlsxwriter(fill))
    assert system.probabilities == system.costs == list(map(Fraction, typed))


@pytest.mark.parametrize(
    ("stored", "typed"),
    [("0.10000000000000001", "0.1"), ("0.99900000000000011", "0.999"), ("1.0E-3", "0.001")],
)
def test_the_seventeen_digits_of_excel_are_rounded(stored, typed):
    workbook = edited(with_cost(7), "<v>7</v>", f"<v>{stored}</v>")
    assert mbt.parse_instance(workbook).costs == [Fraction(typed)]


@pytest.mark.parametrize(
    ("value", "number_format", "cost"),
    [
        (1.125, "General", "9/8"),
        (1 / 3, "# ?/?", "1/3"),
        (22 / 7, "# ???/???", "22/7"),
        (0.07, "0%", "7/100"),
        (7, '0"%"', "7/100"),
        (30, '0 "min"', "30"),
        (30, "0\\h", "30"),
        (1250.5, "[Red][$USD] #,##0.00_);(0)", "2501/2"),
        ("2,5", "@", "5/2"),
    ],
)
def test_a_format_says_what_was_typed(value, number_format, cost):
    assert mbt.parse_instance(with_cost(value, number_format)).costs == [Fraction(cost)]


def test_a_percentage_is_not_divided_twice():
    def fill(book, sheet):
        sheet.write(0, 2, "Reliability (%)")
        sheet.write_row(1, 0, ["a", 1, 90])
        sheet.write(2, 2, 0.8, book.add_format({"num_format": 9}))

    reading = mbt.parse_with_notes(by_xlsxwriter(fill))
    assert reading.instance.probabilities == [Fraction(9, 10), Fraction(4, 5)]


@pytest.mark.parametrize("inline", [False, True])
def test_texts_may_be_shared_inline_or_styled(inline):
    def fill(book, sheet):
        sheet.write_rich_string(1, 0, " Kühl", book.add_format({"bold": True}), "<&>", "er")
        sheet.write_row(1, 1, ["1 of 1", "1/3"])

    workbook = by_xlsxwriter(fill, constant_memory=inline)
    assert mbt.parse_instance(workbook) == mbt.parse_instance("class,k,p\nKühl<&>er,1,1/3")


def test_a_formula_gives_its_saved_value():
    def fill(_book, sheet):
        sheet.write_formula(1, 0, '="fa"&"ns"', None, "fans")
        sheet.write(1, 1, 1)
        sheet.write_formula(1, 2, "=1-0.9", None, 1 - 0.9)
        sheet.write_formula(1, 3, "=1-1", None, 0)

    saved = edited(by_xlsxwriter(fill), ' fullCalcOnLoad="1"', "")
    assert mbt.parse_instance(saved) == mbt.parse_instance("class,k,p,cost\nfans,1,0.1,0")


def test_merged_cells_gaps_and_side_notes():
    def fill(book, sheet):
        plain = book.add_format()
        for column, heading in enumerate(HEADER):
            sheet.merge_range(0, column, 1, column, heading, plain)
        sheet.merge_range(2, 0, 3, 0, "a", plain)
        sheet.merge_range(2, 2, 3, 2, 0.5, plain)
        sheet.write_column(2, 1, [1, 1])
        sheet.write_row(9, 0, ["b", 1, 0.25])
        sheet.write_formula(9, 30, "=1/0", None, "#DIV/0!")

    reading = mbt.parse_with_notes(by_xlsxwriter(fill))
    assert reading.instance == mbt.parse_instance("class,k,p\na,1,0.5\na,1,0.5\nb,1,0.25")
    assert reading.notes == ["cells without a heading are left out"]


def test_columns_beyond_z_are_kept_apart():
    padding = [None] * 23
    workbook = by_openpyxl(Parts=[[*padding, *HEADER], [*padding, "a", 1, 0.5, 2]])
    assert mbt.parse_instance(workbook).variables == [mbt.Variable("1/2", 2, "x1")]


def test_rows_and_cells_need_not_give_their_places():
    workbook = by_openpyxl(Parts=[HEADER, ["a", 1, 0.5, 2]])
    for place in ["1", "2", "B1", "C1", "A2", "B2", "D2"]:
        workbook = edited(workbook, f' r="{place}"', "")
    assert mbt.parse_instance(workbook).variables == [mbt.Variable("1/2", 2, "x1")]


def test_the_sheet_is_found_or_chosen():
    links = [[], [None, "from", "to", "p", "in_service"], [None, 1, 2, 0.5, True]]
    links.append([None, 1, 2, 0.1, False])
    reading = mbt.parse_with_notes(by_openpyxl(Cover=[["name", "cost"]], Links=links, Empty=[]))
    assert reading.instance.variables == [mbt.Variable("1/2", 1, "1-2")]
    assert reading.notes[0] == "the sheet 'Links' is read, and not 'Cover', 'Empty'"
    both = by_openpyxl(Links=links, Parts=[HEADER, ["a", 1, 1, 5]])
    assert mbt.parse_instance(both, sheet="parts").costs == [5]
    with pytest.raises(mbt.InputError, match=r"'Links', 'Parts' each hold an instance.*--sheet"):
        mbt.parse_instance(both)


def with_error(_book, sheet):
    sheet.write_formula(1, 0, "=X()", None, "#NAME?")
    sheet.write_row(1, 1, [1, 1])


def with_long_shared_text(_book, sheet):
    for row in range(1, 10_000):
        sheet.write(row, 0, "x" * 32_000)


def with_far_cells(_book, sheet):
    for row in range(1, 1000):
        sheet.write(row, 16_383, 1)


@pytest.mark.parametrize(
    ("make", "message"),
    [
        (lambda: with_cost(46024, "d-mmm"), r"input\[Parts\]:2: column cost: .* a date"),
        (lambda: with_cost(0.02, "[h]"), "a date or a time"),
        (lambda: by_openpyxl(S=[HEADER, ["a", datetime.date(2026, 3, 2), 1]]), "column k: .* date"),
        (lambda: by_openpyxl(S=[HEADER, ["a", 1, 1, "=2*2"]]), "formula without a saved value"),
        (lambda: with_cost("=2*2"), "formula without a saved value"),
        (lambda: by_xlsxwriter(with_error), "column class: the cell holds an error"),
        (lambda: with_cost("1.250"), "ambiguous"),
        (
            lambda: by_openpyxl(S=[HEADER, ["a", 1, 1], [], [None, 1, 1]]),
            ":4: .*'class' is missing",
        ),
        (lambda: by_openpyxl(S=[["nothing"]]), r"input\[S\]: no row is a header"),
        (lambda: with_cost(1)[:-100], "damaged or cut off"),
        (lambda: edited(with_cost(1), '/officeDocument"', '/other"'), "no .xlsx workbook"),
        (lambda: edited(with_cost(1), "<v>4</v>", "<v>5</v>"), "a cell's text is missing"),
        (lambda: edited(with_cost(1), 'r="D2"', 'r="2D"'), "'2D' is not the place of a cell"),
        (lambda: edited(with_cost(1), "<sheetData>", " " * 2**26), "limit of 64 MiB"),
        (lambda: by_xlsxwriter(with_long_shared_text), "limit of 256 MiB"),
        (lambda: by_xlsxwriter(with_far_cells), "limit of 256 MiB"),
    ],
)
def test_a_bad_workbook_is_refused_with_its_cause(make, message):
    with pytest.raises(mbt.InputError, match=message):
        mbt.parse_instance(make())
