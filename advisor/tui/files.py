"""Saving a case and exporting its reports, with a question wherever something could be lost."""

from collections.abc import Callable, Mapping, Sequence
from pathlib import Path
from typing import Any

from textual.app import App

from advisor.cases.readers.own_reports import is_own_report
from advisor.cases.readers.registry import reader_by_suffix
from advisor.core.errors import InputError
from advisor.engine.result import Result
from advisor.files.atomic import write_atomically
from advisor.report.base import Options
from advisor.report.formats import Format
from advisor.rulebook.conditions import in_words
from advisor.text.messages import message
from advisor.tui import lot
from advisor.tui.screens.dialogs import Choice, Form, FormField, typed_path
from advisor.tui.session import Session, file_stem


async def save(app: App[Any], session: Session, *, under_new_name: bool = False) -> bool:
    """Whether the case was saved."""
    path, fault = session.file.path, ""
    if not under_new_name:
        try:
            if lot.belongs_in_lot(session):
                lot.save_in_lot(session)
                return True
            answer = await _may_overwrite(app, session) if path else "elsewhere"
            if not answer:
                return False
            if path and answer == "overwrite":
                session.save(path)
                app.notify(message("Saved {path}", path=path), markup=False)
                return True
        except InputError as error:
            fault = message("Not saved. {error}", error=error)

    proposal = _file_name(session, ".yaml")
    if path and not fault:
        proposal = str(path.with_stem(f"{path.stem}-copy"))
    return await _write_somewhere(app, message("Save the case"), proposal, (".yaml", ".yml"), session.save, fault)


async def _may_overwrite(app: App[Any], session: Session) -> str | None:
    if not (session.file.path and session.file.changed_on_disk()):
        return "overwrite"
    question = message(
        "{file} has changed on disk since it was opened. Overwriting it loses those changes.",
        file=session.file.path.name,
    )
    buttons = {"elsewhere": message("Save as"), "overwrite": message("Overwrite")}
    return await app.push_screen_wait(Choice(message("The file has changed"), question, buttons))


async def may_leave(app: App[Any], session: Session) -> bool:
    if not session.unsaved:
        return True
    question = message("{case} has changes that are not saved.", case=session.name)
    buttons = {"save": message("Save"), "discard": message("Discard")}
    if session.file.path:
        buttons["elsewhere"] = message("Save as")
    answer = await app.push_screen_wait(Choice(message("Save first?"), question, buttons))
    if answer in ("save", "elsewhere"):
        return await save(app, session, under_new_name=answer == "elsewhere")
    return answer == "discard"


async def export(
    app: App[Any],
    session: Session,
    title: str,
    formats: Mapping[str, Format],
    suffixes: Sequence[str],
    worded: Callable[[Callable[[Result], Any]], Any] | None = None,
    parts: Sequence[Result] = (),
) -> bool:
    """Whether a file was written.

    `worded` calls a function with the result in another language. `parts` are a lot to export in its place.
    """
    result = parts[0] if parts else session.state.result
    if result is None:
        app.notify(message("An answer is not valid. Correct it before you export."))
        return False

    # A table headed "New gear" is of no use on a drawing.
    is_named = session.origin is not None or "name" in session.state.content

    def write(target: Path) -> None:
        chosen = next(each for each in formats.values() if each.suffix == target.suffix.lower())

        def exported(each: Result) -> str | bytes:
            named = each if is_named else each._replace(name=target.stem)
            return chosen.export(named, options=Options(each.engine, to_file=True), others=parts[1:])

        write_atomically(target, worded(exported) if worded else exported(result))

    beside_lot = session.folder if session.folder.suffix else session.folder.resolve()
    proposal = str(beside_lot.with_suffix(suffixes[0])) if parts else _file_name(session, suffixes[0])
    return await _write_somewhere(app, title, proposal, suffixes, write)


def _file_name(session: Session, suffix: str) -> str:
    if session.file.path:
        return str(session.file.path.with_suffix(suffix))
    return str(session.folder / (file_stem(session.name) + suffix))


async def _write_somewhere(
    app: App[Any], title: str, proposal: str, suffixes: Sequence[str], write: Callable[[Path], None], fault: str = ""
) -> bool:
    """Asks for a name until the file is written or the user gives up."""
    endings = in_words(tuple(suffixes), "or")
    while True:
        field = FormField("file", message("File name, ending in {endings}", endings=endings), proposal)
        typed = await app.push_screen_wait(Form(title, [field], fault=fault))
        if typed is None:
            return False
        proposal, fault = typed["file"], ""
        try:
            path = typed_path(proposal)
            path = path if path.suffix or path.is_dir() else path.with_suffix(suffixes[0])
            if path.suffix.lower() not in suffixes:
                raise InputError(message("The name must end in {endings}.", endings=endings))
            if path.exists() and (reader := reader_by_suffix(path)) and reader.is_drawing and not is_own_report(path):
                raise InputError(message("That file is a drawing. Choose another name."))
            if not path.exists() or await _may_replace(app, path):
                write(path)
                app.notify(message("Saved {path}", path=path), markup=False)
                return True
        except (InputError, OSError) as error:
            fault = message("Not saved. {error}", error=error)


async def _may_replace(app: App[Any], path: Path) -> bool:
    question = message("{path} already exists. If you replace it, its content is lost.", path=path)
    answer = await app.push_screen_wait(
        Choice(message("Replace it?"), question, {"replace": message("Replace")}, risky=True)
    )
    return answer == "replace"
