"""A case in brief: how it came out, what is wrong with it, and what to do."""

from typing import NamedTuple

from advisor.engine.result import Result
from advisor.report import phrases
from advisor.rulebook.inputs import input_name
from advisor.text.messages import all_of, counted, message

VERDICT = "verdict"
"""The advice that a measured part has. The verdict on a part inside a case stands behind that part's name."""
JUDGEMENTS = (VERDICT, "achieved_class", "achieved_radial_class")
"""All the advice that an inspection gives."""


class Problem(NamedTuple):
    status: str
    """A finding's, or `error`."""
    text: str
    line: int | None = None


def shown_status(result: Result) -> str:
    """The case's status, or `warn` if it passed with a warning."""
    return "warn" if result.status == "pass" and result.with_status("warn") else result.status


def advice_in_brief(result: Result) -> str:
    """The verdict on a measured part, or else the decisions, on one line."""
    verdicts = [advice for name, advice in result.advice.items() if _is_verdict(name)]
    decided = verdicts or [advice for advice in result.advice.values() if advice.settlement]
    return ", ".join(f"{advice.label.lower()} {advice.text}" for advice in decided)


def problems(result: Result) -> list[Problem]:
    """The gravest first. A waived finding is none."""
    listed = [Problem("error", error.message, error.line) for error in result.errors]
    listed += [Problem(each.status, each.message, each.line) for each in result.with_status("fail")]
    if result.missing:
        keys = all_of(input_name(result.inputs, name) for name in result.missing)
        listed.append(Problem("needs-input", message("The case lacks {keys}.", keys=keys)))
    return listed + [Problem(each.status, each.message, each.line) for each in result.with_status("warn")]


def first_problem(result: Result) -> str:
    return next((problem.text for problem in problems(result)), "")


def outcome(result: Result) -> tuple[str, str]:
    """How the case came out, and what to do next."""
    verdicts = {advice.value for name, advice in result.advice.items() if _is_verdict(name)}
    failed, warned = (len(result.with_status(status)) for status in ("fail", "warn"))
    if result.errors:
        return message("The case could not be read."), message("Correct it as the errors say, and check it again.")
    if "reject" in verdicts:
        return message("Rejected: the part is outside a required limit."), message(
            "Hold the part. Rework it and measure it again, scrap it, or ask the buyer for a concession."
        )
    if failed:
        said = counted("Not for release: {count} check failed.", "Not for release: {count} checks failed.", failed)
        if verdicts == {"accept"}:
            said += " " + message("The part itself is within its limits.")
        return said, message("Make the changes below and check again, or record a waiver with its reason.")
    if "undecided" in verdicts:
        return message("Undecided: the results are not enough to accept or reject the part."), message(
            "Give what is missing below, and check again."
        )
    if result.missing:
        keys = all_of(input_name(result.inputs, key) for key in phrases.missing_inputs(result))
        return message("Incomplete: the case lacks {keys}.", keys=keys), message(
            "Give what is missing below, and check again."
        )
    said = message("Accepted: the part is within every required limit.") if verdicts else message("No check failed.")
    if warned:
        return said, counted("Read the warning before signing.", "Read the {count} warnings before signing.", warned)
    return said, message("Confirm what was assumed, and sign.")


def _is_verdict(name: str) -> bool:
    return name.rpartition(".")[2] == VERDICT
