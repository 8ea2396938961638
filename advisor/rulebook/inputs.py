"""What a case may say. Validation, questions, schemas and the reference page all come from these declarations."""

from collections.abc import Mapping
from types import MappingProxyType
from typing import Any, NamedTuple

from advisor.core.value import plain
from advisor.text.columns import has_chinese
from advisor.text.messages import CHINESE, ENGLISH, language, message, phrase, term
from advisor.text.own_names import SHIPPED_PREFIX, as_written

NOTHING: Mapping[str, Any] = MappingProxyType({})
VERDICT = "verdict"
"""The unit of a symbol that is passed or failed. One that may be measured instead has, say, `mm or verdict`."""
OR_VERDICT = f" or {VERDICT}"

# Each input type, with the kind of fact that it gives to the rules.
INPUT_TYPES = {
    "number": "number",
    "integer": "number",
    "class": "number",  # an integer that may be written R41 or "class 6"
    "boolean": "boolean",
    "text": "text",
    "choice": "text",
    "choices": "list",
    "numbers": "list",  # `length` of them
    "size": "list",  # the greatest and the least, from a size with its limits
    "symbols": "list",  # case-sensitive keys of `symbols`
    "amounts": "table",  # symbol: number, in the symbol's unit
    "classes": "table",  # symbol: class
    "measurements": "table",  # amounts, for one flank or each
    "readings": "table",  # raw readings, inline or in a CSV file
    "waivers": "list",
    "group": "boolean",  # holds the inputs named group.something; true when any of them is given
}
_BOUNDS = (phrase("over {bound}"), phrase("at least {bound}"), phrase("under {bound}"), phrase("up to {bound}"))


class Range(NamedTuple):
    """Bounds on a number. `from_` and `to` include their bound; `over` and `under` do not."""

    over: float | None = None
    from_: float | None = None
    under: float | None = None
    to: float | None = None

    def holds(self, number: float) -> bool:
        return (
            (self.over is None or number > self.over)
            and (self.from_ is None or number >= self.from_)
            and (self.under is None or number < self.under)
            and (self.to is None or number <= self.to)
        )

    def __str__(self) -> str:
        if self.from_ is not None and self.to is not None:
            return message("{least} to {most}", least=plain(self.from_), most=plain(self.to))
        bounds = zip(_BOUNDS, self, strict=True)
        return ", ".join(message(words, bound=plain(bound)) for words, bound in bounds if bound is not None)


class Input(NamedTuple):
    """One key of a case. With no default and not optional, it is missing for as long as a rule waits for it."""

    name: str
    type: str
    label: str = ""
    unit: str = ""
    range: Range = Range()
    choices: Mapping[Any, str] = NOTHING
    """Each allowed value with its description. On a number, the only numbers allowed."""
    suggestions: Mapping[str, str] = NOTHING
    """Values to offer for a text, which may also be anything else."""
    symbols: Mapping[str, str] = NOTHING
    """Each allowed symbol with its unit."""
    prefixes: tuple[str, ...] = ()
    """What may stand before a symbol, such as `int.`."""
    length: int = 0
    holds: str = ""
    """On a group: the part of which it is a whole case."""
    shorthand: str = ""
    """The function that reads a value which states several keys at once."""
    own_keys: tuple[str, ...] = ()
    """Keys that a company's rules gave it before we shipped them for something else. They still mean this input."""
    own_spellings: Mapping[str, Any] = NOTHING
    """The same for the words of its choices, each with the choice that it means."""
    hidden: bool = False
    """Whether a company's input has taken its name as a key."""
    shared: bool = False
    """For a company's own input: a case that holds this part has the same key, and hands its value down."""
    default: Any = None
    optional: bool = False
    question: str = ""
    """Without one, the guided session does not ask for this input."""
    help: str = ""
    example: str = ""
    aliases: tuple[str, ...] = ()
    """Other names for the key."""
    spellings: Mapping[str, Any] = NOTHING
    """Other ways to write a choice or a symbol."""
    order: float = 1000
    file: str = ""
    line: int = 0
    label_as_written: str = ""
    """Where the label is translated, that of the rule file."""

    @property
    def required(self) -> bool:
        return self.default is None and not self.optional

    @property
    def key(self) -> str:
        """Its name as a case writes it."""
        return SHIPPED_PREFIX + self.name if self.hidden else as_written(self.name)

    @property
    def has_words(self) -> bool:
        return self.type in ("choice", "choices")

    @property
    def label_as_key(self) -> str:
        """A case may use it in place of the name. It is never translated, so that a case reads alike for everyone."""
        return self.label_as_written or self.label

    def word_for(self, choice: str) -> str:
        """In Chinese, a choice is shown as its first Chinese spelling, which a case may therefore use too."""
        spellings = (other for other, meant in self.spellings.items() if meant == choice)
        return (language() == CHINESE and next(filter(has_chinese, spellings), "")) or term(choice)


class Form(NamedTuple):
    """Inputs that the guided session asks together."""

    name: str
    label: str
    changes: str = ""
    """What its answers can change, in a sentence."""
    keys: tuple[str, ...] = ()
    order: float = 1000
    evidence: bool = False
    """Whether its keys are results of one measured part, which the next part does not share."""
    file: str = ""
    line: int = 0


Inputs = Mapping[str, Mapping[str, Input]]
"""The declared inputs of each part, by name."""


def input_name(inputs: Mapping[str, Input], name: str) -> str:
    """An input in a sentence. A key is English, so a translation gives the label."""
    if language() == ENGLISH:
        return as_written(name)
    table, _, symbol = name.rpartition(".")
    if name not in inputs and table in inputs:
        return f"{inputs[table].label} {symbol}"
    return inputs[name].label if name in inputs else as_written(name)
