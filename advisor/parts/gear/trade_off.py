"""Compare the advised class with its neighbours, running the rules for each."""

from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from advisor.core.gear.dynamic_factor import dynamic_factor
from advisor.core.gear.names import find_edition
from advisor.core.value import Value, plain
from advisor.parts.diagrams import Comparison
from advisor.parts.gear.view import GearView
from advisor.parts.plan import instruments_for
from advisor.parts.what_if import WhatIf
from advisor.text.choices import choice_in_words
from advisor.text.messages import any_of, listed, message, phrase

_WANTED = [vars(GearView)[name].name for name in ("tolerances", "processes", "parameters", "default_list")]
_NOT_COVERED = "–"


class _Column(NamedTuple):
    number: int
    tolerances: Mapping[str, Value]
    processes: tuple[str, ...]
    measured: tuple[str, ...]
    kv: Value | None


def trade_off(view: GearView, what_if: WhatIf, looked_at: int | None = None) -> Comparison | None:
    """The advised class is in the middle, unless the one that is `looked_at` would then be left out."""
    advised, reach = view.advised_class, view.classes_each_side
    if advised is None or reach is None or not (view.standard and view.tolerances):
        return None
    edition = find_edition(view.standard)
    middle = looked_at if looked_at is not None and abs(looked_at - advised) > reach else advised
    numbers = [each for each in edition.classes if abs(each - middle) <= reach]
    columns = {each: _column(view, what_if, each) for each in (*numbers, advised - 1, advised, advised + 1)}
    shown = [columns[each] for each in numbers if columns[each].tolerances]
    if not shown:
        return None
    keys = [key for key in view.compared_tolerances or () if all(key in each.tolerances for each in shown)]
    clauses = (shown[0].tolerances[key].source.removeprefix(edition.name).removeprefix(", ") for key in keys)
    sources = [", ".join(filter(None, [edition.name, *dict.fromkeys(clauses)]))]
    figures = [
        [f"{shown[0].tolerances[key].symbol}, µm", *(each.tolerances[key].text for each in shown)] for key in keys
    ]
    if known := [each.kv for each in shown if each.kv]:
        figures.append(["Kv", *(each.kv.text if each.kv else _NOT_COVERED for each in shown)])
        sources.append(message("Kv by {source}: for comparing classes only, not a load rating", source=known[0].source))

    def printed(symbols: Sequence[str]) -> list[str]:
        return [edition.symbols[key].printed if key in edition.symbols else key for key in symbols]

    def instruments(column: _Column) -> str:
        return listed(map(choice_in_words, instruments_for(column.measured, view.instruments or {}, view.equipment)))

    heads = [
        message("{number}, advised", number=each.number) if each.number == advised else str(each.number)
        for each in shown
    ]
    words = [
        [message("Made by"), *(listed(map(choice_in_words, each.processes)) or _NOT_COVERED for each in shown)],
        [message("Measure"), *(", ".join(printed(each.measured)) for each in shown)],
        [message("With"), *map(instruments, shown)],
    ]
    summary = [
        _step(columns[advised], columns[other], view, printed(_only_in(columns[advised], columns[other])))
        for other in (advised - 1, advised + 1)
        if other in edition.classes and columns[other].tolerances and columns[advised].tolerances
    ]
    return Comparison(
        message("What a class buys"),
        [[message("Class"), *heads], *figures, *words],
        [[message("Class"), *(str(each.number) for each in shown)], *figures],
        "; ".join(sources),
        tuple(summary),
    )


def _column(view: GearView, what_if: WhatIf, number: int) -> _Column:
    if number not in find_edition(view.standard or "").classes:
        return _Column(number, {}, (), (), None)
    other = GearView(what_if(_WANTED, chosen={"class": number}, without=("drawing",)))
    kv = None if view.speed is None else dynamic_factor(number, view.speed)
    return _Column(
        number, other.tolerances or {}, other.processes or (), other.parameters or other.default_list or (), kv
    )


def _only_in(advised: _Column, other: _Column) -> list[str]:
    """The parameters that the finer of two classes requires and the coarser does not."""
    finer, coarser = sorted((advised, other), key=lambda each: each.number)
    return [key for key in finer.measured if key not in coarser.measured]


def _step(advised: _Column, other: _Column, view: GearView, measured: Sequence[str]) -> str:
    if other.number < advised.number:
        changes = [*_finer(advised, other, view.process, measured), *_effect(advised, other)]
        return message("One class finer {changes}.", changes=_together(changes))
    changes = [*_coarser(advised, other, measured), *_effect(advised, other)]
    if view.coarsest_class is not None and other.number > view.coarsest_class:
        return message("One class coarser {changes}, but does not meet every demand.", changes=_together(changes))
    return message("One class coarser {changes}.", changes=_together(changes))


def _together(changes: Sequence[str]) -> str:
    """Join clauses. This is not `all_of`, because Chinese joins clauses differently from nouns."""
    *others, last = changes
    first = message(phrase(", ", "between clauses")).join(others)
    return message("{changes} and {last}", changes=first, last=last) if others else last


def _finer(advised: _Column, finer: _Column, process: str | None, measured: Sequence[str]) -> Iterator[str]:
    lost = [each for each in advised.processes if each not in finer.processes]
    if not finer.processes:
        yield message("cannot be made by the usual processes")
    elif process in finer.processes:
        yield message("can still be made by {process}", process=choice_in_words(process or ""))
    elif len(lost) >= len(finer.processes) or process:
        yield message("needs {processes}", processes=any_of(map(choice_in_words, finer.processes)))
    elif lost:
        yield message("rules out {processes}", processes=any_of(map(choice_in_words, lost)))
    if measured:
        yield message("also needs {parameters} to be measured", parameters=", ".join(measured))


def _coarser(advised: _Column, coarser: _Column, measured: Sequence[str]) -> Iterator[str]:
    if gained := [each for each in coarser.processes if each not in advised.processes]:
        yield message("allows {processes}", processes=any_of(map(choice_in_words, gained)))
    if measured:
        yield message("does not need {parameters} to be measured", parameters=", ".join(measured))


def _effect(advised: _Column, other: _Column) -> Iterator[str]:
    """Describe the effect on the dynamic load if Kv covers both classes, and otherwise on the first tolerance."""
    finer = other.number < advised.number
    if advised.kv and other.kv:
        share = plain(100 * abs(other.kv.value / advised.kv.value - 1), 0)
        if finer:
            yield message("cuts the dynamic load by {share} %", share=share)
        else:
            yield message("raises the dynamic load by {share} %", share=share)
        return
    key, ours = next(iter(advised.tolerances.items()))
    yield message(
        "changes {symbol} from {advised} to {other} µm",
        symbol=ours.symbol,
        advised=ours.text,
        other=other.tolerances[key].text,
    )
