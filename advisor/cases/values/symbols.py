"""Readers for the inputs that are keyed by symbol. Letter case counts where it tells two apart: `Fp` is not `fp`."""

import re
import unicodedata
from collections.abc import Callable, Iterator, Mapping
from typing import Any

from advisor.cases.draft import Reading, given_twice
from advisor.cases.near_misses import slip_of
from advisor.cases.values.quantities import read_quantity, unit_in
from advisor.cases.values.scalars import read_class, without_plus_minus, words_of
from advisor.cases.values.sizes import not_limits, read_limits, read_size
from advisor.cases.values.typed_text import Cell, as_text, entries, fold, is_blank, narrow, part_of, shown, wrong_type
from advisor.core.errors import InputError
from advisor.core.readings import UnknownSymbol, WithUnit, is_measured
from advisor.files.yaml_tree import documents
from advisor.rulebook.inputs import OR_VERDICT, VERDICT, Input
from advisor.text.messages import any_of, message, phrase
from advisor.text.patterns import regex

_MAX_LEVELS = 3
FLANKS = {
    **dict.fromkeys(("left", "l", "lf", "links", "li", "左", "左齿面"), "left"),
    **dict.fromkeys(("right", "r", "rf", "rechts", "re", "右", "右齿面"), "right"),
}
VERDICTS = {
    **dict.fromkeys(("pass", "passed", "ok", "good", "true", "yes", "合格", "通过"), True),
    **dict.fromkeys(
        ("fail", "failed", "nok", "notok", "ng", "bad", "false", "no", "不合格", "不通过", "未通过"), False
    ),
}
_PAIR_SEPARATOR = regex(r"(?:[;\n]|,(?![0-9]))(?![^\[\]]*\])")
_BETWEEN_TEETH = regex(r"[;/]|,(?![0-9])")
_MAX_TEETH = 10_000
_LONGEST_NAME = 40
_LIMITS = "limits"
"""A symbol whose unit is `µm limits` must have two limits, and one with `µm or limits` may."""
_MEAN_SOMETHING_ELSE = ("fa", "fα", "fb", "fβ", "fß", "fp", "ff", "fF", "FF")
"""Do not correct the letter case of these: fa is a centre distance tolerance, and DIN's fβ is an angle."""
_WHICH_FF = phrase(
    "In GB 10095-88, ff is the total profile deviation: write Fa. In DIN 3962 it is the form: write ffa."
)
_SPACING = regex(r"[\s_-]+")


class _NoSuchSymbolError(InputError):
    """A name that is no symbol in any letter case."""


def find_symbol(declared: Input, typed: str) -> str:
    """The declared symbol, with its prefix, that a text stands for."""
    if typed in declared.symbols:
        return str(typed)
    text = narrow(typed)
    before, _, last = text.rpartition(".")
    if f"{FLANKS.get(last.casefold(), last)}." in declared.prefixes:
        text = f"{FLANKS.get(last.casefold(), last)}.{before}"
    prefix = next((prefix for prefix in declared.prefixes if text.casefold().startswith(prefix.casefold())), "")
    text = _tight(without_plus_minus(text[len(prefix) :]))
    meanings = {symbol: symbol for symbol in declared.symbols} | dict(declared.spellings)
    alike = {spelling: symbol for spelling, symbol in meanings.items() if _tight(spelling).lower() == text.lower()}
    meant = {symbol for spelling, symbol in alike.items() if _tight(spelling) == text}
    if not meant and text not in _MEAN_SOMETHING_ELSE:
        meant = set(alike.values())
    if len(meant) == 1:
        return prefix + meant.pop()
    cause = message("{given} is not a known symbol.", given=shown(typed))
    if text.lower() == "ff" and "ffa" in declared.symbols:
        raise InputError(cause, message(_WHICH_FF))
    if alike:
        hint = message("Symbols are case-sensitive. Did you mean {symbols}?", symbols=any_of(map(repr, alike)))
        raise InputError(cause, hint)
    if hint := stray_digits_hint(text):
        raise InputError(cause, hint)
    raise _NoSuchSymbolError(cause, _symbols_hint(declared, text))


def _symbols_hint(declared: Input, typed: str) -> str:
    """A hint for an unknown symbol. One letter changes a symbol's meaning, so guess only for names such as go_gauge."""
    if meant := slip_of(typed, [symbol for symbol, unit in declared.symbols.items() if unit == VERDICT]):
        return message("Did you mean '{nearest}'?", nearest=meant)
    return message("Write one of: {choices}.", choices=", ".join(declared.symbols))


def stray_digits_hint(key: str) -> str:
    """YAML reads `{Fp: 53,5}` as Fp: 53 and a key 5."""
    return message("Inside braces a comma ends the value, so write decimals with a point.") if key[:1].isdigit() else ""


def _tight(symbol: str) -> str:
    return _SPACING.sub("", unicodedata.normalize("NFKC", narrow(symbol))).replace("''", '"')


def symbols_in(declared: Input, raw: Any) -> list[Any]:
    """The items of a list of symbols, which in one text may have only spaces between them."""
    words = words_of(raw)
    return [symbol for word in words for symbol in word.split()] if isinstance(raw, str) else words


def read_symbol(declared: Input, raw: Any) -> str:
    return find_symbol(declared, as_text(raw))


def read_amounts(declared: Input, raw: Any, reading: Reading) -> dict[str, Any] | None:
    return _read_table(declared, raw, reading, _amount)


def read_classes(declared: Input, raw: Any, reading: Reading) -> dict[str, Any] | None:
    return _read_table(declared, raw, reading, lambda declared, raw, _: read_class(declared, raw))


def read_measurements(declared: Input, raw: Any, reading: Reading) -> dict[str, Any] | None:
    return _read_table(declared, raw, reading, _measurement, is_sheet=True)


def _amount(declared: Input, raw: Any, unit: str) -> float | tuple[float, float]:
    own_unit, *words = unit.split() or [""]
    if words == [_LIMITS] and own_unit == "mm":
        return read_size(declared._replace(unit=own_unit), raw)
    limits = read_limits(raw, own_unit) if _LIMITS in words else None
    if words == [_LIMITS] and not limits:
        raise not_limits(raw)
    if not limits:
        return _in_range(declared, without_plus_minus(raw), own_unit if _LIMITS in words else unit)
    return limits[1] if "or" in words and limits[0] == -limits[1] else limits


def _unknown_row(declared: Input, raw: Any, _: str) -> Any:
    """Its verdict, or its figures if they are bare or in µm, or else its text."""
    unit = "µm" if fold(unit_in(raw)) in (fold("µm"), "um") else ""
    try:
        return _measurement(declared, str(raw) if isinstance(raw, Cell) else raw, unit + OR_VERDICT)
    except InputError:
        return str(raw) if isinstance(raw, str) else shown(raw)


def _measurement(declared: Input, raw: Any, unit: str) -> Any:
    if unit.endswith(VERDICT) and isinstance(raw, bool):
        return raw
    if unit.endswith(VERDICT) and isinstance(raw, str) and fold(raw) in VERDICTS:
        return VERDICTS[fold(raw)]
    if unit == VERDICT:
        raise wrong_type(raw, phrase("{given} is not a verdict."), message("Write pass or fail."))
    teeth = _each_tooth(raw)
    figures = tuple(filter(is_measured, (_in_range(declared, each, unit.removesuffix(OR_VERDICT)) for each in teeth)))
    return figures if len(figures) > 1 else next(iter(figures), None)


def _each_tooth(raw: Any) -> list[Any]:
    """A list, or figures in one text, as `[5.3, 5.7]` or `5.3/5.7`."""
    if isinstance(raw, str) and re.search(r"^\[|[0-9] */ *[-+.0-9]", narrow(raw)):
        raw = [part_of(raw, each) for each in _BETWEEN_TEETH.split(narrow(raw).strip("[]"))]
    if not (isinstance(raw, list | tuple) and 0 < len(raw) <= _MAX_TEETH):
        return [raw]
    figures = [each for each in raw if not is_blank(each)]
    if len({bool(unit_in(each)) for each in figures}) > 1:
        raise InputError(
            message("only some of the numbers have a unit."), message("Write the unit after each of them.")
        )
    return figures


def _in_range(declared: Input, raw: Any, unit: str) -> float:
    number = read_quantity(raw, unit, declared.range)
    if not declared.range.holds(number) and is_measured(number):
        raise InputError(
            message("{given} is out of range.", given=f"{number:.12g}"),
            message("Give a value that is {range}.", range=declared.range),
        )
    has_unit = unit_in(raw) or (isinstance(raw, Cell) and raw.unit)
    return WithUnit(number) if has_unit and unit == "µm" else number


def _read_table(
    declared: Input, raw: Any, reading: Reading, read: Callable[[Input, Any, str], Any], is_sheet: bool = False
) -> dict[str, Any] | None:
    table: dict[str, Any] = {}
    unknown: list[tuple[InputError, int | None]] = []
    for path, value, line in _leaves(_as_mapping(declared, raw), "", 1):
        field = declared.name
        try:
            flank, typed = _split_flank(path) if is_sheet else ("", path)
            if flank and not typed and value is None:
                continue
            if is_blank(value) and f"{typed}.".casefold() in declared.prefixes:
                continue
            try:
                symbol, read_row = find_symbol(declared, typed or path), read
                unit = declared.symbols[symbol if symbol in declared.symbols else _without_prefix(declared, symbol)]
            except _NoSuchSymbolError as error:
                # An inspection sheet may have extra rows. A limit on a drawing must never be skipped.
                if not (is_sheet and _may_be_a_row(declared, typed)):
                    raise
                symbol, read_row, unit = UnknownSymbol(narrow(typed)), _unknown_row, ""
                unknown += [] if is_blank(value) else [(error, line)]
            if is_blank(value):
                continue
            field = f"{declared.name}.{symbol}"
            if flank and unit.endswith(VERDICT):
                raise InputError(
                    message("a verdict has no left and right."), message("Give one verdict for both flanks.")
                )
            if symbol in table and not (flank and isinstance(table[symbol], dict) and flank not in table[symbol]):
                raise _symbol_given_twice(reading.lines.get(field), line)
            number = read_row(declared, value, unit)
            if number is None:
                continue
            table[symbol] = {**table.get(symbol, {}), flank: number} if flank else number
            reading.note_line(field, line)
        except InputError as error:
            reading.refuse_value(error, field, line or reading.lines.get(declared.name))
    if all(isinstance(symbol, UnknownSymbol) for symbol in table):
        for unread, line in unknown:
            reading.refuse_value(unread, declared.name, line or reading.lines.get(declared.name))
    return table or None


def _may_be_a_row(declared: Input, typed: str) -> bool:
    """Whether the name may be an extra row.

    With a dot, as in `Fa.lft`, it is a symbol under an unknown flank or part.
    """
    name = next((typed.removeprefix(prefix) for prefix in declared.prefixes if typed.startswith(prefix)), typed)
    return 0 < len(name) <= _LONGEST_NAME and "." not in name and name.isprintable()


def _symbol_given_twice(first_line: int | None, line: int | None) -> InputError:
    if first_line in (None, line):
        return InputError(message("it is given twice."), message("Keep one of them."))
    return InputError(
        message("it is given twice, here and on line {line}.", line=first_line), message("Keep one of them.")
    )


def _without_prefix(declared: Input, symbol: str) -> str:
    return next(symbol.removeprefix(prefix) for prefix in declared.prefixes if symbol.startswith(prefix))


def _split_flank(path: str) -> tuple[str, str]:
    steps = path.split(".")
    for index, step in enumerate(steps):
        if flank := FLANKS.get(step.strip().casefold()):
            return flank, ".".join(steps[:index] + steps[index + 1 :])
    return "", path


def _leaves(mapping: Mapping[Any, Any], above: str, level: int) -> Iterator[tuple[str, Any, int | None]]:
    """Each value by its dotted path, so that `ext: {S_min: 1}` is the same as `ext.S_min: 1`."""
    for key, raw, line in entries(mapping):
        if isinstance(raw, Mapping) and level < _MAX_LEVELS:
            yield from _leaves(raw, f"{above}{key.rstrip('.')}.", level + 1)
        else:
            yield above + key, raw, line


def _as_mapping(declared: Input, raw: Any) -> Mapping[Any, Any]:
    """The table itself, or the table typed in one cell or form field as `Fp: 54, fp = 18`."""
    if isinstance(raw, Mapping):
        return raw
    hint = message("Write it as {example}.", example=declared.example or "{symbol: value}")
    if not isinstance(raw, str):
        raise wrong_type(raw, phrase("{given} is not a table of symbols and values."), hint)
    text = narrow(as_text(raw))
    if text.count("{") > text.startswith("{"):
        return _nested_mapping(text, hint)
    pairs: dict[str, str] = {}
    for pair in filter(str.strip, _PAIR_SEPARATOR.split(text.removeprefix("{").removesuffix("}"))):
        symbol, *value = re.split(r"[:=]" if ":" in pair or "=" in pair else r"\s+", pair.strip(), maxsplit=1)
        if not value:
            raise InputError(message("{given} is not a symbol with its value.", given=shown(pair.strip())), hint)
        if symbol.strip() in pairs:
            raise given_twice(shown(symbol.strip()))
        pairs[symbol.strip()] = part_of(raw, value[0])
    return pairs


def _nested_mapping(text: str, hint: str) -> Mapping[Any, Any]:
    try:
        mapping, _ = next(documents(text if text.startswith("{") else f"{{{text}}}", None))
    except InputError as error:
        raise InputError(error.cause, hint) from None
    if not isinstance(mapping, Mapping):
        raise InputError(message("{given} is not a table of symbols and values.", given=shown(text)), hint)
    # Its lines are those of the cell's text, not of the file.
    return {path: value for path, value, _ in _leaves(mapping, "", 1)}
