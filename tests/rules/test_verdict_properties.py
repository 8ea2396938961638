"""A part is judged by the data table that is printed for it, over generated drawings of every edition and method.

The limits are read back from the table's text, as an inspector reads them.
"""

import random
from typing import NamedTuple

import pytest

from advisor.cases.validation import make_case
from advisor.core.gear.symbols import OLDER_SYMBOLS, SYMBOLS
from advisor.core.spline.labels import LABELS
from advisor.report.tables.model import data_tables

DRAWINGS = 8
BEST_FIRST = ["accept", "undecided", "reject"]
# The review of the drawing may fail, or lack an input, whatever the verdict.
STATUSES = {"accept": ("pass", "fail", "incomplete"), "undecided": ("incomplete", "fail"), "reject": ("fail",)}
GEAR_KEYS = {symbol.printed: key for symbols in (OLDER_SYMBOLS, SYMBOLS) for key, symbol in symbols.items()}
PARTS_OF = {"Fp": ("fp", "Fpk", "Fpz/8"), "Fis": ("fis",), "Fid": ("fid", "Fidk")}
# GB/T 3478.1-2008, clause 11.
GAUGES = {"basic": ["go_gauge"], "A": ["go_gauge", "no_go_gauge"], "B": ["go_gauge", "no_go_gauge"], "single-item": []}


class Limit(NamedTuple):
    key: str
    good: object
    bad: object
    required: bool = True


class Drawn(NamedTuple):
    case: dict
    limits: list[Limit]

    def measured(self, **changes):
        figures = {each.key: each.good for each in self.limits} | changes
        return self.case | {"measured": {key: figure for key, figure in figures.items() if figure is not None}}


def gear_drawing(rng, standard):
    flank, r_classes = "1328-1" in standard or ".1" in standard, "2020" in standard
    number = rng.randint(34, 48) if r_classes else rng.randint(4, 11)
    drawing = {"class": number}
    case = {
        "part": "gear",
        "standard": standard,
        "teeth": rng.choice([12, 25, 41, 58]),
        "module": rng.choice([1, 2.5, 8]),
        "face_width": rng.choice([12, 60]),
        "drawing": drawing,
    }
    if flank and rng.random() < 0.3:
        drawing |= {"left_class": number - rng.randint(1, 2), "loaded_flank": "left"}
    if flank and rng.random() < 0.3:
        drawing["classes"] = {rng.choice(["Fa", "Fb", "ffa"]): number - 1}
    if flank and rng.random() < 0.3:
        case["radial_class"] = rng.randint(36, 46)
    if rng.random() < 0.3:
        drawing["tolerances"] = {"Fr": rng.choice([9, 14])}
    if flank and rng.random() < 0.3:
        case["agreed"] = ["alternate-list"]
    if rng.random() < 0.5:
        case["thickness_allowance"] = [-80, -150]
    return case


def gear_limits(case, rows):
    tolerances, sizes = {}, {row.symbol: row.value for row in rows}
    for row in rows:
        if row.unit == "µm" and row.symbol[:1] in "Ff" and row.symbol != "fa":
            flank = next((f".{flank}" for flank in ("left", "right") if f"({flank})" in row.item), "")
            tolerances[GEAR_KEYS[row.symbol], flank] = float(row.value.lstrip("±"))
    limits = []
    for (key, flank), tolerance in tolerances.items():
        # No part of a deviation exceeds the whole of it.
        totals = [limit for (total, _), limit in tolerances.items() if key in PARTS_OF.get(total, ())]
        limits.append(Limit(key + flank, min([tolerance, *totals]), tolerance + 0.1))
    # Limits that the table only advises judge nothing.
    if "thickness_allowance" in case:
        limits.append(Limit("Wk", float(sizes["Wk min"]), float(sizes["Wk max"]) + 0.001))
    elif case["standard"] == "ISO 1328-1:2013":
        limits.append(Limit("s", "pass", "fail"))
    return limits


def spline_drawing(rng, method):
    kind, fit = rng.choice([("INT", "H"), ("EXT", "h"), ("EXT", "e"), ("EXT", "js")])
    size = f"{rng.randint(14, 60)}z×{rng.choice([1, 1.5, 2.5])}m×{rng.choice(['30R', '30P', '37.5', '45'])}"
    drawing = {"designation": f"{kind} {size}×{rng.randint(4, 7)}{fit}", "inspection_method": method}
    case = {"part": "spline", "length": rng.choice([20, 40]), "root_tolerance": 12, "drawing": drawing}
    return case | ({"runout_series": "B"} if rng.random() < 0.3 else {})


def din_5480_drawing(rng, name):
    kind, fit = rng.choice([("N", "H"), ("N", "G"), ("W", "f"), ("W", "h"), ("W", "p")])
    size = rng.choice(["25x1.25x18", "30x2x14", "45x2x21", "70x3x22", "120x3x38"])
    method = name.removeprefix("DIN 5480 ")
    drawing = {"designation": f"DIN 5480 - {kind} {size}x{rng.randint(8, 11)}{fit}", "inspection_method": method}
    # We have no single deviations for DIN 5480.
    drawing |= {"tolerances": {"Fp": 32, "Fa": 13, "Fb": 8}} if method == "single-item" else {}
    return {"part": "spline", "dedendum": 0.55, "drawing": drawing}


def spline_limits(case, rows):
    method, keys = case["drawing"]["inspection_method"], {label.symbol: key for key, label in LABELS.items()}
    figures = {keys[row.symbol]: float(row.value) for row in rows if row.symbol in keys and row.unit in ("mm", "µm")}
    sure = [row for row in rows if "auxiliary" not in row.item and "unverified" not in row.source]
    binding = {keys[row.symbol] for row in sure if row.symbol in keys}
    limits = [Limit(gauge, "pass", "fail") for gauge in GAUGES[method]]
    limits += [Limit(key, figures[key], figures[key] + 3) for key in ("Fp", "Fa", "Fb", "Fr") if key in binding]
    for size in ("E", "S", "Dei", "Dii", "Dee", "Die"):
        for end, step in (("min", -0.001), ("max", 0.001)):
            if (key := f"{size}_{end}") in binding:
                limits.append(Limit(size, figures[key], figures[key] + step, size in "ES" and method != "B"))
    return limits


KINDS = [
    *((gear_drawing, gear_limits, each) for each in ("ISO 1328-1:2013", "GB/T 10095.1-2008", "GB/T 10095.1~2-2008")),
    *((gear_drawing, gear_limits, each) for each in ("ISO 1328-2:1997", "ISO 1328-2:2020")),
    *((spline_drawing, spline_limits, method) for method in GAUGES),
    *((din_5480_drawing, spline_limits, f"DIN 5480 {method}") for method in GAUGES),
]


@pytest.fixture(scope="module")
def advise(shipped):
    return lambda case: next(shipped.evaluate_all([make_case(case, shipped.inputs)]))


@pytest.fixture(scope="module")
def verdict(advise):
    def judge(case):
        result = advise(case)
        found = result.advice["verdict"].value
        assert result.status in STATUSES[found], case
        return found

    return judge


@pytest.fixture(scope="module", params=KINDS, ids=lambda kind: kind[2])
def drawings(request, advise):
    draw, read, kind = request.param
    rng = random.Random(kind)
    cases = [draw(rng, kind) for _ in range(DRAWINGS)]
    found = [Drawn(case, read(case, data_tables(advise(case))[0].rows)) for case in cases]
    assert all(len(each.limits) > 1 for each in found)
    return found


def test_a_part_on_every_limit_is_accepted(drawings, verdict):
    for drawn in drawings:
        assert verdict(drawn.measured()) == "accept", drawn


def test_past_any_one_binding_limit_it_is_rejected(drawings, verdict):
    for drawn in drawings:
        for limit in drawn.limits:
            # Just past the 1997 table's runout, the formula's may still hold.
            wanted = ("reject", "undecided") if limit.key == "Fr" and "2008" in str(drawn.case) else ("reject",)
            assert verdict(drawn.measured(**{limit.key: limit.bad})) in wanted, (limit, drawn.case)


def test_without_any_one_required_figure_it_is_undecided(drawings, verdict):
    for drawn in drawings:
        for limit in (each for each in drawn.limits if each.required):
            assert verdict(drawn.measured(**{limit.key: None})) == "undecided", (limit, drawn.case)


def some_figures(rng, drawn):
    return {each.key: rng.choice([each.good] * 8 + [each.bad, None]) for each in drawn.limits}


def test_a_worse_figure_never_improves_the_verdict(drawings, verdict):
    rng = random.Random(1)
    for drawn in drawings * 2:
        limit = rng.choice(drawn.limits)
        figures = some_figures(rng, drawn)
        steps = [limit.good, limit.bad]
        if isinstance(limit.bad, float):
            steps += [limit.bad + times * (limit.bad - limit.good) for times in (1, 5)]
        found = [BEST_FIRST.index(verdict(drawn.measured(**figures | {limit.key: step}))) for step in steps]
        assert found == sorted(found), (limit, figures, drawn.case)


def some_duty(rng, inputs):
    names = (
        "application",
        "low_noise",
        "positioning",
        "process",
        "joint",
        "fatigue",
        "batch",
        "reversing",
        "equipment",
    )
    duty = {name: rng.choice(list(inputs[name].choices) or [True, False]) for name in names if name in inputs}
    duty |= {"rpm": rng.choice([5, 9000])} if "rpm" in inputs else {"max_backlash": rng.choice([30, 300])}
    return {key: value for key, value in duty.items() if rng.random() < 0.8}


def test_duty_and_batch_never_change_a_drawn_part_s_verdict(drawings, verdict, shipped):
    rng = random.Random(2)
    for drawn in drawings:
        case = drawn.measured(**some_figures(rng, drawn) | {drawn.limits[0].key: drawn.limits[0].good})
        if rng.random() < 0.5:
            case["drawing"] = {key: value for key, value in case["drawing"].items() if key != "inspection_method"}
        duties = [some_duty(rng, shipped.inputs[case["part"]]) for _ in range(3)]
        assert {verdict(case | duty) for duty in duties} == {verdict(case)}, (case, duties)


SPELT = {"fp": ["fpt", "FPT"], "Fa": ["Fα", "FA"], "Fb": ["Fβ", "FB"], "Fr": ["FR", "fr"], "Wk": ["WK", "公法线长度"]}
SPELT |= {"fHa": ["fHα", "FHA"], "fHb": ["fHß", "fhb"], "ffa": ["ffα"], "Fid": ["F″i"], "fid": ['fi"']}
OF_SPLINES = {"Fa": ["Fα", "FA"], "Fb": ["Fβ"], "Fr": ["FR"], "go_gauge": ["Go gauge"], "Dee": ["dee"]}
SIGNED = ("fp", "fHa", "fHb", "Fpk")
MACHINE_ROWS = {"fKo": [-6.1, -5.2], "fHαm": 0.1, "Var": {"links": 1.2, "rechts": 0.8}, "Operator": "QC 2"}
GEAR_ROWS = {"Cα": [0.9, 1.3], "Cβ": {"L": 7.9, "R": 8.4}, "Rs": 6.5, "Rp": 5.9, "da": 99.96, "df": 80.7}


def as_a_shop_writes(rng, case):
    """The same figures under other spellings, for several teeth, by flank or with a unit, among a machine's rows."""
    is_gear, sheet = case["part"] == "gear", {}
    for key, figure in case["measured"].items():
        symbol, dot, flank = key.partition(".")
        ways = [figure]
        if figure in ("pass", "fail"):
            ways += {"pass": ["OK", "合格", True], "fail": ["NG", "不合格", False]}[figure]
        elif symbol[0] in "fF":
            ways += [f"{figure} µm", f"{figure / 1000:.5f} mm", str(figure).replace(".", ",")]
            ways += [[round(figure / 2, 1), figure], f"{figure}/{round(figure * 0.7, 1)}"]
            ways += [[0.2, -figure, -0.1, round(figure / 3, 1)]] if symbol in SIGNED else []
            ways += [] if flank else [{"links": figure, "rechts": round(figure * 0.8, 1)}]
        else:
            ways += [f"{figure:.4f} mm", [figure, figure]]
        spelt = rng.choice([symbol, *(SPELT if is_gear else OF_SPLINES).get(symbol, ())])
        sheet[spelt + dot + flank] = rng.choice(ways)
    extra = MACHINE_ROWS | (GEAR_ROWS if is_gear else {})
    rows = [*sheet.items(), *rng.sample(sorted(extra.items()), rng.randint(1, len(extra)))]
    rng.shuffle(rows)
    return case | {"measured": dict(rows)}


def test_a_good_part_is_accepted_however_its_sheet_is_written(drawings, verdict):
    rng = random.Random(3)
    for drawn in drawings * 2:
        case = as_a_shop_writes(rng, drawn.measured())
        assert verdict(case) == "accept", case


def test_a_bad_part_is_never_accepted_however_its_sheet_is_written(drawings, verdict):
    rng = random.Random(4)
    for drawn in drawings * 2:
        limit = rng.choice(drawn.limits)
        in_mm_without_unit = limit.key[0] in "fF" and not limit.key.startswith("fH") and rng.random() < 0.3
        case = as_a_shop_writes(rng, drawn.measured(**{limit.key: None if in_mm_without_unit else limit.bad}))
        case["measured"] |= {limit.key: limit.bad / 1000} if in_mm_without_unit else {}
        assert verdict(case) != "accept", case


SAME_DRAWING = [
    [
        {"drawing": {"class": "7 GB/T 10095.1-2008, 7 GB/T 10095.2-2008"}},
        {"drawing": {"class": "7 GB/T 10095.1~2-2008"}},
        {"standard": "GB/T 10095.1-2008", "drawing": {"class": 7, "part_2_class": 7}},
    ],
    [
        {"drawing": {"class": "7 GB/T 10095.1-2008, 7(Fr) GB/T 10095.2-2008"}},
        {"drawing": {"class": "7 GB/T 10095.1-2008", "classes": {"Fr": 7}}},
    ],
    [
        {"drawing": {"class": "ISO 1328-1:2013, class 7, 9(Fp)"}},
        {"drawing": {"class": 7, "classes": {"Fp": 9}}},
    ],
    [{"drawing": {"class": 7, "tolerances": {symbol: 20}}} for symbol in ("Fpk", "Fpz/8", "±Fpk")],
    [{"drawing": {"class": 7, "tolerances": {"fHa": each}}} for each in (6, "±6", "+6/-6", "-6..6", "±0.006 mm")],
    [{"drawing": {"class": 7, "tolerances": {"Cb": each}}} for each in ("4..10", "4-10", "7 ±3", "8 +2/-4", [4, 10])],
    [
        {"drawing": {"class": "7 ISO 1328-1:2013, cd25 DIN 3967"}},
        {"drawing": {"class": 7}, "thickness_allowance": [-95, -145]},  # the printed table, at d = 160 mm
        {"drawing": {"class": 7, "s": "6.283 -0.095/-0.145"}},
    ],
    [
        {"drawing": {"class": 7}, "tip_diameter": "168 0/-0.1"},
        {"drawing": {"class": 7, "tolerances": {"da": "167.9..168"}}},
    ],
]


@pytest.mark.parametrize("ways", SAME_DRAWING, ids=lambda ways: str(ways[0]))
def test_two_ways_of_writing_one_drawing_give_one_list(ways, advise):
    results = [advise({"part": "gear", "teeth": 40, "module": 4, "face_width": 50} | each) for each in ways]
    lists = [{(each.symbol, each.side, each.band, each.binds) for each in result.requirements} for result in results]
    binding = [{each for each in own if each[3] != "never"} for own in lists]
    assert binding == [binding[0]] * len(ways)
