"""How a choice or a symbol's key reads in a sentence, for a placeholder such as `{application:words}`."""

from typing import Any

from advisor.text.messages import message, phrase, term
from advisor.text.patterns import regex

# A hyphen that belongs to the English, as in `through-hardened`, stays.
_WORDS = {
    "aero-engine": phrase("aero engine", "choice"),
    "double-flank-tester": phrase("double-flank tester", "choice"),
    "electric-vehicle": phrase("electric vehicle", "choice"),
    "form-milling": phrase("form milling", "choice"),
    "gear-measuring-machine": phrase("gear measuring machine", "choice"),
    "general-reducer": phrase("general-purpose reducer", "choice"),
    "helix-tester": phrase("helix tester", "choice"),
    "induction": phrase("induction hardened", "choice"),
    "machine-tool": phrase("machine tool", "choice"),
    "master-gear": phrase("master", "choice"),
    "mine-winch": phrase("mine winch", "choice"),
    "pitch-tester": phrase("pitch tester", "choice"),
    "printing": phrase("printing press", "choice"),
    "profile-tester": phrase("profile tester", "choice"),
    "rolling-mill": phrase("rolling mill", "choice"),
    "runout-tester": phrase("runout tester", "choice"),
    "single-flank-tester": phrase("single-flank tester", "choice"),
    "spline-gauges": phrase("spline gauges", "choice"),
    "wind-turbine": phrase("wind turbine", "choice"),
}
_CODE = regex("[a-z-]+")


def as_words(value: Any) -> Any:
    """Reword the codes in a text or a list. A code that already reads as words is left for `term` to translate."""
    if isinstance(value, tuple):
        return tuple(map(as_words, value))
    if not isinstance(value, str):
        return value
    text = f"{value[:-4]} {value[-3:]}" if value.endswith(("_min", "_max")) else value
    return _CODE.sub(lambda code: message(_WORDS[code[0]]) if code[0] in _WORDS else code[0], text)


def choice_in_words(code: str) -> str:
    """One choice as prose, in the reader's language."""
    return term(as_words(code))
