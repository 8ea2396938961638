"""Data tables for CAD: each is a block, and they stand side by side."""

import hashlib
import io
import re
from typing import IO, Any

from ezdxf.enums import InsertUnits, MTextEntityAlignment
from ezdxf.filemanagement import new

from advisor.engine.result import Result
from advisor.report.base import Report, Tally
from advisor.report.tables.cad_layout import Layout, laid_out
from advisor.report.tables.model import data_tables
from advisor.text.columns import width

_VERSION = "R2010"
"""Its text is UTF-8."""
_LAYER = "DATA_TABLE"
_LATIN, _CHINESE = "azomix", "wqy-unicode"
"""The text styles. LibreCAD takes its font by a style's name, and these have Greek and Chinese."""
_GAP = 20.0
# An empty group parts the characters of a code that has no escape: %%c, a field's %<, and \U+2205.
_ESCAPES = str.maketrans({"\\": r"\\{}", "{": r"\{", "}": r"\}", "^": "^ "})
_PERCENT_CODE = re.compile("%(?=[%<])")


class DxfTables(Report):
    binary = True

    def render(self, result: Result) -> list[Layout]:
        return list(map(laid_out, data_tables(result, short=not self.options.details)))

    def start(self, out: IO[Any]) -> None:
        self._drawing = new(_VERSION, units=InsertUnits.Millimeters)
        self._drawing.layers.add(_LAYER)
        self._drawing.styles.add(_LATIN, font="arial.ttf")
        self._drawing.styles.add(_CHINESE, font="simsun.ttc").set_extended_font_data("SimSun")
        self._right = self._top = _GAP

    def add(self, out: IO[Any], rendered: Any) -> None:
        """They stand above and to the right of the origin. Elsewhere, LibreCAD opens on an empty view."""
        for layout in rendered:
            top = _GAP + max(-end[1] for _, end in layout.rules)
            self._drawing.modelspace().add_blockref(self._block(layout), (self._right, top), {"layer": _LAYER})
            self._right += layout.width + _GAP
            self._top = max(self._top, top + _GAP)

    def finish(self, out: IO[Any], tally: Tally) -> None:
        view = self._drawing.set_modelspace_vport(self._top, (self._right / 2, self._top / 2))
        view.dxf.aspect_ratio = self._right / self._top
        text = io.StringIO()
        self._drawing.write(text)
        out.write(self._drawing.encode(text.getvalue()))

    def _block(self, layout: Layout) -> str:
        """Named by its content: a drawing that has a block of the same name keeps that one, with its old figures."""
        name = f"DATA_TABLE_{hashlib.sha256(ascii(layout).encode()).hexdigest()[:12].upper()}"
        if name not in self._drawing.blocks:
            block = self._drawing.blocks.new(name)
            block.units = InsertUnits.Millimeters
            for start, end in layout.rules:
                block.add_line(start, end)
            for label in layout.labels:
                style = _CHINESE if any(width(letter) > 1 for letter in label.text) else _LATIN
                text = block.add_mtext(_escaped(label.text), {"char_height": label.height, "style": style})
                text.set_location(label.at, attachment_point=MTextEntityAlignment.MIDDLE_LEFT)
        return name


def _escaped(text: str) -> str:
    return _PERCENT_CODE.sub("%{}", text.translate(_ESCAPES))
