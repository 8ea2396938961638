"""A report has only the sections worked out that it reads, and a result that is kept has them all."""

import pickle

import pytest

from advisor.cases.load import read_cases
from advisor.cases.validation import make_case
from advisor.engine import conclusions
from advisor.report.base import Options
from advisor.report.formats import CHECK_FORMATS
from advisor.text.messages import speaking


@pytest.fixture(params=["truck-gear", "sliding-spline", "hot-aluminium-gearbox"])
def case(request, root, shipped):
    (found,) = read_cases(root / f"examples/{request.param}.yaml", shipped.inputs)
    return found


def wording(result):
    headings = [*result.groups, *(each.heading for each in result.listings.values())]
    return list(result.notes), headings, [each.reasons for each in result.advice.values()]


def test_a_lazy_result_says_the_same(shipped, case):
    assert next(shipped.evaluate_all([case])).to_dict(working=True) == shipped.evaluate(case).to_dict(working=True)


def test_cases_that_run_together_come_out_as_they_do_alone(shipped, root):
    """The gear in the middle is refused by a formula, after it has passed the first levels with the others."""
    cases = [case for file in sorted(root.glob("examples/*.yaml")) for case in read_cases(file, shipped.inputs)]
    impossible = {"part": "gear", "teeth": 20, "module": 3, "face_width": 30, "tip_diameter": 50}
    cases[5:5] = [make_case(impossible, shipped.inputs), make_case({"part": "worm"}, shipped.inputs)]
    together = [result.to_dict() for result in shipped.evaluate_all(cases)]
    assert together == [shipped.evaluate(case).to_dict() for case in cases]
    assert [each["status"] for each in together[5:7]] == ["error", "error"]


def test_a_kept_result_stays_in_its_language_and_cannot_be_changed(shipped, case):
    kept, expected = shipped.evaluate(case), wording(shipped.evaluate(case))
    with speaking("zh"):
        assert wording(kept) == expected
    assert pickle.loads(pickle.dumps(kept.notes)) == kept.notes
    with pytest.raises(TypeError):
        kept.groups["ours"] = {}


@pytest.mark.parametrize("name", ["text", "junit", "sarif", "github"])
def test_a_summary_and_the_ci_formats_need_no_values_listings_or_notes(shipped, case, name, monkeypatch):
    options = Options(shipped.engine, summary=True)
    expected = CHECK_FORMATS[name].export(shipped.evaluate(case), options)
    for section in ("value_groups", "listings", "notes", "assumptions"):
        monkeypatch.delattr(conclusions, section)
    assert CHECK_FORMATS[name].export(next(shipped.evaluate_all([case])), options) == expected
