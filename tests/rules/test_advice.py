"""The advice over many duties, and what is said around it."""

import itertools
import random

import pytest

from advisor.cases.validation import make_case
from advisor.core.gear.dynamic_factor import CLASSES, dynamic_factor, greatest_speed
from advisor.report.presenter import presenter_of

FEET_A_MINUTE = 196.85


@pytest.fixture
def advise(shipped):
    return lambda case: shipped.evaluate(make_case(case, shipped.inputs))


def notes_of(result, rule):
    return [note.message for note in result.notes if note.rule == rule]


@pytest.mark.parametrize(("feet_a_minute", "published"), [(801.1, 1.377), (925, 1.404)])
def test_the_dynamic_factor_of_two_textbook_examples(feet_a_minute, published):
    assert dynamic_factor(11, feet_a_minute / FEET_A_MINUTE).value == published


def test_there_is_no_dynamic_factor_where_its_curves_end():
    assert [dynamic_factor(*each) for each in ((5, 10), (13, 1), (11, 20.1))] == [None] * 3


@pytest.mark.parametrize("number", CLASSES[:-1])
def test_the_agma_guide_follows_the_formula(advise, pinion, number):
    gear = pinion | {"application": "agricultural", "speed_guide": "agma", "prefer": "coarsest"}
    found = [
        advise(gear | {"pitch_line_speed": greatest_speed(number) + by}).advice["class"].value for by in (-0.1, 0.01)
    ]
    assert found == [number, number - 1]


def duties(shipped, count):
    rng, inputs = random.Random(5), shipped.inputs["gear"]
    for application in itertools.islice(itertools.cycle(inputs["application"].choices), count):
        yield {
            "part": "gear",
            "application": application,
            "teeth": rng.choice([40, 200]),
            "module": rng.choice([1, 4, 18]),
            "face_width": 60,
            "helix_angle": rng.choice([0, 20]),
            "internal": rng.random() < 0.3,
            "pitch_line_speed": rng.choice([1, 3, 4.1, 5, 8, 10.2, 15, 20, 35, 60, 90]),
            **{key: rng.choice([None, *inputs[key].choices]) for key in ("process", "heat_treatment", "batch")},
            "speed_guide": rng.choice(list(inputs["speed_guide"].choices)),
        }


def test_a_harder_duty_never_gets_a_coarser_class(shipped, advise):
    for gear in duties(shipped, 80):
        base, speed = advise(gear).advice["class"].value, gear["pitch_line_speed"]
        for harder in ({"pitch_line_speed": speed + 0.01}, {"low_noise": True}, {"positioning": True}):
            assert advise(gear | harder).advice["class"].value <= base, gear | harder


def test_the_advice_passes_its_own_review_or_names_a_way_out_that_works(shipped, advise):
    conflicts = 0
    for gear in duties(shipped, 140):
        advised = advise(gear)
        drawn = gear | {"drawing": {"class": advised.advice["class"].value}}
        objections = [
            each for each in advise(drawn).with_status("fail", "warn") if each.key in ("process", "drawing.class")
        ]
        ways_out = advised.facts["usual_processes"]
        assert all(way in each.message for each in objections for way in ways_out), gear
        if objections:
            conflicts += 1
            mended = advise(drawn | {"process": ways_out[-1]})
            assert [
                each for each in mended.with_status("fail", "warn") if each.key in ("process", "drawing.class")
            ] == []
    assert conflicts > 40


@pytest.mark.parametrize(
    ("change", "said"),
    [
        ({"pitch_line_speed": 2.69}, []),
        ({"pitch_line_speed": 3}, ["Pitch-line speed is 3 m/s, near an edge: above 3 m/s the advice is class 8."]),
        ({"pitch_line_speed": 3.31}, []),
        ({"pitch_line_speed": 3, "positioning": True}, []),
    ],
)
def test_an_edge_is_named_only_if_it_is_near_and_changes_the_advice(advise, pinion, change, said):
    assert notes_of(advise(pinion | change | {"prefer": "coarsest"}), "gear.class.edge") == said


def test_a_company_chooses_the_guide_that_binds(with_company, pinion):
    result = with_company("part: gear\ninputs: {speed_guide: {default: mott}}")(pinion)
    assert result.advice["class"].value == 8


def test_a_company_table_has_edges_and_is_not_passed_off_as_a_guide(with_company, pinion):
    result = with_company("""
        part: gear
        rules:
          - id: gear.class.speed.spur
            table: [{pitch_line_speed: {up_to: 6.2}, class_at_most: 8}, {pitch_line_speed: beyond, class_at_most: 5}]
            source: Ours
            basis: practice
    """)(pinion)
    assert "above 6.2 m/s the advice is class 5" in notes_of(result, "gear.class.edge")[0]
    assert notes_of(result, "gear.class.opinions") == []


def test_a_company_that_already_had_an_application_keeps_its_figures(with_company, pinion):
    result = with_company("""
        part: gear
        inputs: {application: {choices: {pump: Our pumps}}}
        rules:
          - id: house.pump
            when: {application: pump}
            then: {class_at_most: 9, application_finest: 7}
            source: Ours
            basis: practice
    """)(pinion | {"application": "pump", "pitch_line_speed": 1})
    assert result.advice["class"].value == 9


def test_the_trade_off(advise, pinion):
    """By hand at 10 m/s, Kv is 1.103 in class 6, 1.184 in class 7 and 1.267 in class 8."""
    gear = pinion | {"helix_angle": 15, "pitch_line_speed": 10, "heat_treatment": "carburised", "teeth": 400}
    comparison = presenter_of(advise(gear | {"drawing": {"class": 9}})).comparisons()["class"]
    rows = {label: cells for label, *cells in comparison.rows}
    assert rows["Class"] == ["5", "6", "7, advised", "8", "9"]
    assert rows["Kv"][:4] == ["–", "1.103", "1.184", "1.267"]
    assert rows["Made by"][1:3] == ["grinding", "grinding, hobbing, shaping"]
    assert ["fHα" in cell for cell in rows["Measure"]] == [True, True, False, False, False]
    assert comparison.summary[0].startswith("One class finer needs grinding")
    assert comparison.summary[0].endswith("and cuts the dynamic load by 7 %.")


@pytest.mark.parametrize(("speed", "is_ruled_out"), [(0.4, False), (4.5, True)])
def test_the_next_coarser_class_is_called_too_coarse_only_if_it_is(advise, pinion, speed, is_ruled_out):
    """A reducer is advised class 8, and may be class 9. At 4.5 m/s the speed of a spur gear needs class 8."""
    summary = presenter_of(advise(pinion | {"pitch_line_speed": speed})).comparisons()["class"].summary
    assert ("does not meet every demand" in summary[1]) == is_ruled_out


def test_the_trade_off_stays_within_the_edition_and_follows_the_option_looked_at(advise, pinion):
    presenter = presenter_of(advise(pinion | {"application": "agricultural", "pitch_line_speed": 1}))
    assert presenter.comparisons()["class"].brief[0][1:] == ["8", "9", "10", "11"]
    assert presenter.comparisons(2)["class"].brief[0][1:] == ["1", "2", "3", "4"]


def test_explain_gives_the_trade_off_for_the_class_only(cli, root):
    case = root / "examples/truck-gear.yaml"
    assert ["What a class buys" in cli("explain", case, what).out for what in ("class", "class 8", "Fp")] == [
        True,
        True,
        False,
    ]


@pytest.mark.parametrize(
    ("part", "key"),
    [("gear", key) for key in ("application", "process", "speed_guide")]
    + [("spline", key) for key in ("root", "runout_series", "joint", "process", "drawing.inspection_method")],
)
def test_every_choice_has_a_chinese_spelling(shipped, part, key):
    declared = shipped.inputs[part][key]
    assert {choice for word, choice in declared.spellings.items() if not word.isascii()} == set(declared.choices)


def test_a_splines_classes_side_by_side(advise):
    """From annex C, T is 18, 32, 53 and 90 µm, so H/f has a cv_max of 20 µm + 2T."""
    result = advise({"part": "spline", "teeth": 25, "module": 1, "joint": "sliding", "batch": "series"})
    rows = {label: cells for label, *cells in presenter_of(result).comparisons()["class"].rows}
    assert rows["Cv max, mm"] == ["0.056", "0.084", "0.126", "0.200"]
    assert rows["Made by"][:2] == ["grinding", "grinding, broaching"]
