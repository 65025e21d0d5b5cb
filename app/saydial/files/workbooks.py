"""The cells of .xlsx and .ods workbooks, as text."""

import io
from collections.abc import Iterator
from datetime import datetime, time

from saydial.errors import SaydialError
from saydial.translation import Message, message_of

__all__ = ["is_workbook", "read_workbook"]

_EXACT_BELOW = 10**15  # a spreadsheet keeps fifteen digits of a number


def is_workbook(data: bytes) -> bool:
    """Told by the names in a zip file, which are not compressed."""
    marks = (b"xl/workbook.xml", b"content.xml", b"xl/worksheets/", b"[Content_Types].xml")
    return data.startswith(b"PK\x03\x04") and any(mark in data for mark in marks)


def read_workbook(data: bytes) -> Iterator[tuple[str, Iterator[list[str]]]]:
    """The name and the rows of each visible sheet. A formula gives the value last saved."""
    from python_calamine import CalamineWorkbook, SheetTypeEnum, SheetVisibleEnum

    from saydial.files.workbook_limits import check_size
    from saydial.files.zips import Refusal

    try:
        check_size(data)
        workbook = CalamineWorkbook.from_filelike(io.BytesIO(data))
        sheets = {
            each.name: workbook.get_sheet_by_name(each.name).to_python(skip_empty_area=False)
            for each in workbook.sheets_metadata
            if each.typ == SheetTypeEnum.WorkSheet and each.visible == SheetVisibleEnum.Visible
        }
    except Refusal as refusal:
        raise SaydialError(message_of(refusal)) from refusal
    except (KeyboardInterrupt, SystemExit):
        raise
    except BaseException as error:  # a panic in the library is not an Exception
        raise SaydialError(
            Message("files.bad_workbook", "it is damaged, or not an .xlsx or .ods workbook")
        ) from error
    for name, rows in sheets.items():
        yield name, (list(map(_text, row)) for row in rows)


def _text(value: object) -> str:
    if isinstance(value, bool):
        return str(value).upper()
    if isinstance(value, float | int):
        if abs(value) >= _EXACT_BELOW:
            return f"{value:.5E}"  # its last digits are lost, and must not pass for zeros
        return f"{value:.15g}"
    if isinstance(value, datetime) and value.time() == time():
        return str(value.date())
    return str(value)
