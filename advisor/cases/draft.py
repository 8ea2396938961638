"""What is gathered while one case is read, besides its values."""

from advisor.core.errors import InputError
from advisor.text.messages import message

MAX_ERRORS = 100


class TooManyErrors(Exception):
    """Stops reading something that is clearly not a case."""


class Reading:
    """The file being read, the line of each dotted path so far, and every error so far."""

    __slots__ = ("errors", "file", "line", "lines", "unknown_keys")

    def __init__(self, file: str | None = None, line: int | None = None) -> None:
        self.file = file
        self.line = line
        self.lines: dict[str, int] = {}
        self.errors: list[InputError] = []
        self.unknown_keys: set[str] = set()

    def note_line(self, path: str, line: int | None) -> None:
        if line is not None:
            self.lines.setdefault(path, line)

    def refuse(self, error: InputError, field: str, line: int | None) -> None:
        """Record an error whose cause is a whole sentence."""
        line = line or self.lines.get(field) or self.line
        self.errors.append(InputError(error.cause, error.hint, field=field, file=self.file, line=line))
        if len(self.errors) >= MAX_ERRORS:
            raise TooManyErrors

    def refuse_value(self, error: InputError, field: str, line: int | None) -> None:
        """Record an error in a value. Its cause does not yet name the key."""
        self.refuse(about_key(field, error), field, line)


def about_key(key: str, error: InputError) -> InputError:
    return InputError(message("{key}: {problem}", key=key, problem=error.cause), error.hint, field=key)


def without_key(error: InputError) -> str:
    """The message, for a form that shows it beside its field."""
    return error.message.removeprefix(message("{key}: {problem}", key=error.field, problem=""))


def given_twice(key: str, first_line: int | None = None, line: int | None = None) -> InputError:
    if first_line in (None, line):
        cause = message("{key} is given twice.", key=key)
    else:
        cause = message("{key} is given twice, here and on line {line}.", key=key, line=first_line)
    return InputError(cause, message("Keep one of them."))
