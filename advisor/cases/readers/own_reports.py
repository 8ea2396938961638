"""Recognising a report that the advisor wrote, which is no case and may be replaced."""

import os
import re
from itertools import islice
from pathlib import Path

from advisor.cases.readers.registry import reader_by_suffix
from advisor.text.patterns import regex

# These are the marks of files that are already on disk, so none may be dropped when a format's wording changes.
_STARTS = regex(
    r'\s*\{\s*"format":\s*[0-9]+,\s*"engine":\s*"'
    r'|\s*\{\s*"\$schema":\s*"[^"]*sarif-schema'
    r'|<\?xml[^>]*>\s*<testsuites name="gear-advisor"'
    r"|(?:PASS|FAIL|INCOMPLETE|ERROR|通过|未通过|不完整|错误)  \S"
    r'|"?(?:Name|名称)"?[,;]"?(?:Table|表)"?[,;]"?(?:Item|项目)"?[,;]"?(?:Symbol|代号)"?[,;]'
)
_NEVER_SAVED_SINCE = regex(rb"<dcterms:modified[^>]*>2000-01-01T00:00:00Z<")
"""The advisor gives its workbooks a fixed date, which a spreadsheet program replaces when it saves one."""
_TABLE_BLOCK = regex(rb"DATA_TABLE_[0-9A-F]{12}")
_DXF_HEADER_TAGS = 1000
PDF_MARK = b"% Printed by gear-advisor\n"
"""A comment just before the end. A program that signs the file or adds notes to it drops this, or writes after it."""
_PDF_END = regex(re.escape(PDF_MARK) + rb"startxref\s+[0-9]+\s+%%EOF\s*\Z")
_PDF_END_LENGTH = 100


def is_read_back(path: Path) -> bool:
    """Whether a report of ours under this name is a data table, which is read as a case if it is named."""
    reader = reader_by_suffix(path)
    return reader is not None and (reader.is_table or reader.name == "DXF")


def is_own_report(path: Path) -> bool:
    try:
        if not path.is_file():
            return False
        with path.open("rb") as stream:
            start = stream.read(512)
            if start.startswith(b"%PDF-"):
                stream.seek(max(0, stream.seek(0, os.SEEK_END) - _PDF_END_LENGTH))
                return bool(_PDF_END.search(stream.read()))
    except OSError:
        return False
    if start.startswith(b"PK"):
        return _is_own_workbook(path)
    if start.startswith((b"  0\nSECTION", b"  0\r\nSECTION")):
        return _is_own_dxf(path)
    # PowerShell redirects output as UTF-16.
    return bool(_STARTS.match(start.decode("utf-16" if start.startswith(b"\xff\xfe") else "utf-8-sig", "replace")))


def _is_own_workbook(path: Path) -> bool:
    import zipfile

    try:
        with zipfile.ZipFile(path) as archive:
            with archive.open("docProps/core.xml") as properties:
                is_dated = bool(_NEVER_SAVED_SINCE.search(properties.read(4096)))
            # Other programs fix that date too, but the advisor also writes its text inline and not as shared strings.
            return is_dated and "xl/sharedStrings.xml" not in archive.namelist()
    except Exception:  # Whatever is wrong with it is reported when it is read.
        return False


def _is_own_dxf(path: Path) -> bool:
    """Whether the DXF holds only the advisor's tables, and no CAD program has saved it since."""
    with path.open("rb") as stream:
        lines = map(bytes.strip, stream)
        tags = zip(lines, lines, strict=False)
        if (b"1", b"ezdxf") not in islice(tags, _DXF_HEADER_TAGS):
            return False
        section = kind = block = b""
        has_table = False
        for code, value in tags:
            if code == b"0":
                kind = value
                is_drawn = section in (b"BLOCKS", b"ENTITIES") and kind not in (b"BLOCK", b"ENDBLK", b"ENDSEC")
                # The library adds blocks of its own, for arrows.
                in_table = bool(_TABLE_BLOCK.fullmatch(block)) or block.startswith(b"_")
                if is_drawn and not (kind == b"INSERT" if section == b"ENTITIES" else in_table):
                    return False
                section = b"" if kind == b"ENDSEC" else section
            elif code == b"2" and kind == b"SECTION":
                section = value
            elif code == b"2" and kind in (b"BLOCK", b"INSERT"):
                block = value
                if kind == b"INSERT" and not (has_table := bool(_TABLE_BLOCK.fullmatch(block))):
                    return False
        return has_table
