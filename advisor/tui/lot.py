"""A lot: the inspected parts of one drawing, each a case file in one folder. The drawing's file is never written."""

import re
from functools import lru_cache
from itertools import count
from pathlib import Path
from typing import NamedTuple

from advisor.cases.load import read_cases
from advisor.core.errors import InputError
from advisor.engine.evaluator import Evaluator
from advisor.engine.result import Result
from advisor.rulebook.model import PartRules
from advisor.text.messages import message
from advisor.tui.forms import filled_forms
from advisor.tui.session import Session, file_stem

_SUFFIX = ".lot"
_SERIAL = re.compile(r"[0-9]{1,18}$")


class SavedPart(NamedTuple):
    name: str
    verdict: str
    result: Result
    file: Path


def lot_folder(session: Session) -> Path:
    """The parts of pinion.dwg are in pinion.lot, and those of a file's second case in pinion-2.lot."""
    if _is_in_lot(session):
        return session.folder
    stem = session.origin.stem if session.origin else file_stem(session.name)
    number = f"-{session.file.number}" if session.file.number > 1 else ""
    return session.folder / f"{stem}{number}{_SUFFIX}"


def saved_parts(session: Session) -> list[SavedPart]:
    """In the order in which they were saved."""
    files = sorted((file.stat().st_mtime_ns, file) for file in lot_folder(session).glob("*.yaml") if file.is_file())
    return [_saved_part(session.evaluator, file, changed) for changed, file in files]


@lru_cache(maxsize=1024)
def _saved_part(evaluator: Evaluator, file: Path, _changed: int) -> SavedPart:
    result = evaluator.evaluate(next(read_cases(file, evaluator.inputs)))
    verdicts = {each.advice["verdict"].value for each in (result, *result.held.values()) if "verdict" in each.advice}
    verdict = "reject" if "reject" in verdicts else "accept" if verdicts == {"accept"} else "undecided"
    return SavedPart(result.name, verdict, result, file)


def results(session: Session) -> list[Result]:
    """Those of the lot that the case is in. The part on the screen counts as it is now, if it is measured."""
    if not _is_in_lot(session):
        return []
    own = [session.state.result] if session.state.result and is_measured(session) else []
    path = session.file.path and session.file.path.resolve()
    return [*(part.result for part in saved_parts(session) if part.file.resolve() != path), *own]


def is_measured(session: Session) -> bool:
    return not _evidence_keys(session).isdisjoint(session.state.content)


def is_blank_part(session: Session) -> bool:
    return _is_in_lot(session) and not is_measured(session)


def _is_drawing(session: Session) -> bool:
    """Whether the case, as it was opened or last saved, is not that of one part."""
    return not _is_in_lot(session) and _evidence_keys(session).isdisjoint(session.saved)


def belongs_in_lot(session: Session) -> bool:
    """Whether it is a part that has no file of its own yet."""
    if _is_in_lot(session):
        return session.file.path is None
    return session.origin is not None and _is_drawing(session) and is_measured(session)


def begin_part(session: Session, name: str = "") -> None:
    """Makes the case a part of its lot, unless it is one part with its own file already."""
    if _is_drawing(session):
        name = name or _unused(session, message("{drawing}, part 1", drawing=session.name))
    if _is_drawing(session) or not session.file.path:
        session.folder, session.file = lot_folder(session), session.file.as_new()
    session.adopt(session.trial({"name": name or session.name}))


def save_in_lot(session: Session) -> None:
    """Raises InputError if it cannot be written. No file is replaced."""
    begin_part(session)
    folder, stem = lot_folder(session), file_stem(session.name)
    try:
        folder.mkdir(exist_ok=True)
    except OSError as error:
        raise InputError(str(error.strerror), file=str(folder)) from None
    files = (folder / (f"{stem}-{number}.yaml" if number > 1 else f"{stem}.yaml") for number in count(1))
    session.save(next(file for file in files if not file.exists()))


def next_part(session: Session) -> Session:
    """The same drawing and duty under the next serial number, with nothing measured."""
    name = _unused(session, next_name(session.name))
    blank = session.trial({**dict.fromkeys(_evidence_keys(session)), "name": name})
    # A concession for one part's measurement must not pass the next one's.
    still_waived = {each.rule for each in blank.result.with_status("waived")} if blank.result else set()
    waivers = [each for each in blank.content.get("waivers", ()) if _rule_of(session, each["rule"]) in still_waived]
    content = {key: value for key, value in {**blank.content, "waivers": waivers or None}.items() if value is not None}
    following = Session(session.evaluator, content, session.file.as_new(), session.origin)
    following.folder, following.job = lot_folder(session), session.job
    return following


def next_name(name: str) -> str:
    """Serial 0412 is followed by serial 0413."""
    if serial := _SERIAL.search(name):
        return name[: serial.start()] + str(int(serial[0]) + 1).zfill(len(serial[0]))
    return f"{name} 2"


def _unused(session: Session, name: str) -> str:
    taken = {part.name for part in saved_parts(session)}
    while name in taken:
        name = next_name(name)
    return name


def _is_in_lot(session: Session) -> bool:
    return session.folder.resolve().suffix == _SUFFIX


def _evidence_keys(session: Session) -> set[str]:
    parts = session.evaluator.rulebook.parts
    holders = [each for each in session.part.inputs.values() if each.holds]
    return _of_one_part(session.part) | {
        f"{holder.name}.{key}" for holder in holders for key in _of_one_part(parts[holder.holds])
    }


def _of_one_part(part: PartRules) -> set[str]:
    typed = {each.name for each in part.inputs.values() if each.type == "measurements"}
    return typed.union(*(form.keys for form in filled_forms(part) if form.evidence))


def _rule_of(session: Session, name: str) -> str:
    parts = session.evaluator.rulebook.parts.values()
    return next((part.rule_aliases[name] for part in parts if name in part.rule_aliases), name)
