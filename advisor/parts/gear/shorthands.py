"""Shorthands for a gear: one text on a drawing that sets several keys of a case."""

import re
from collections.abc import Mapping
from typing import Any

from advisor.core.errors import InputError
from advisor.core.gear.names import find_edition, is_dated
from advisor.core.inches import MILLIMETRES_IN_AN_INCH
from advisor.text.messages import message
from advisor.text.patterns import regex
from advisor.text.typed import echo, tidy

Stated = Mapping[str, Any] | None
Keys = dict[str, Any] | None

_HANDS = {
    "left-hand": r"^-|左旋?|\b(?:left(?:[ -]hand)?|links|LH?)\b|(?<=[0-9°'\"])LH?$",
    "right-hand": r"右旋?|\b(?:right(?:[ -]hand)?|rechts|RH?)\b|(?<=[0-9°'\"])RH?$",
}
_PITCH = r"(?:N?DP|P(?:nd|d)?|/ ?in(?:ch)?|1/in|径节)"
_COVERED = regex(r"1328(?! ?[-:] ?1975)|10095\.[12]")
_ADOPTED_BY_JIS = {"1": "ISO 1328-1:1995", "2": "ISO 1328-2:1997"}
_JIS_1998 = regex(r"JIS ?B ?1702-([12]) ?[-:(] ?1998\)?", re.IGNORECASE)
_DIN_3967 = regex(
    r"[,;/]? *(?:DIN ?3967[ ,:-]*)?\b(?P<series>[a-h]{1,2} ?(?:2[1-9]|30)|(?:2[1-9]|30) ?[a-h]{1,2})\b"
    r"(?: *(?:nach |to |per )?DIN ?3967)?",
    re.IGNORECASE,
)
_NUMBER = r"(?:[0-9]+(?:[.,][0-9]+)?|\.[0-9]+)"
_LONE_SIZE = regex(rf'\(?{_NUMBER} *(?:[^\W\d_]+|")?\)?')
_SIZE_WITH_LIMITS = regex(
    rf"[Øø⌀]? *(?P<size>{_NUMBER})(?: *\(? *[-+±]| +0 */| *\( *0| *\.\.| *~).*?[0-9)]"
    r'(?P<inches> ?(?:in|inch|"))?(?: ?[mµu]m)?'
)
_PLAIN_CLASS = regex(r"(?:class|grade)? *R? *[0-9.]{1,4} *级?", re.IGNORECASE)


def signed_teeth(text: str, stated: Stated) -> Keys:
    return {"teeth": text[1:], "internal": True} if text.startswith("-") else None


def helix_with_hand(text: str, stated: Stated) -> Keys:
    hands = [hand for hand, pattern in _HANDS.items() if re.search(pattern, text, re.IGNORECASE)]
    if len(hands) > 1:
        cause = message("{given} is left-hand and right-hand at once.", given=echo(text))
        raise InputError(cause, message("A negative angle is left-hand. Give the sign or the word, not both."))
    if not hands:
        return None
    angle = re.sub(_HANDS[hands[0]], "", text, flags=re.IGNORECASE).strip(" ,()")
    # Programs write the angle of a spur gear as -0.0.
    return {"helix_angle": angle, "hand": hands[0]} if re.search("[1-9]", angle) else {"helix_angle": angle}


def pitch_for_module(text: str, stated: Stated) -> Keys:
    match = re.fullmatch(rf"([0-9.,]+) ?{_PITCH}|{_PITCH} ?=? ?([0-9.,]+)", text, re.IGNORECASE)
    return module_from_pitch(match[1] or match[2], stated) if match else None


def module_from_pitch(text: str, stated: Stated) -> Keys:
    match = re.fullmatch(rf"([0-9]{{1,4}}(?:[.,][0-9]+)?|\.[0-9]+) ?{_PITCH}?", text, re.IGNORECASE)
    pitch = float(match[1].replace(",", ".")) if match else 0
    return {"diametral_pitch": pitch, "module": MILLIMETRES_IN_AN_INCH / pitch} if pitch else None


def _for_reference(symbol: str, text: str) -> Keys:
    """A size without limits."""
    return {"drawing.values": {symbol: text.strip("()")}} if _LONE_SIZE.fullmatch(text) else None


def nominal_span(text: str, stated: Stated) -> Keys:
    return _for_reference("Wk", text)


def nominal_ball_dimension(text: str, stated: Stated) -> Keys:
    return _for_reference("Md", text)


def nominal_chord(text: str, stated: Stated) -> Keys:
    return _for_reference("chord", text)


def nominal_arc(text: str, stated: Stated) -> Keys:
    return _for_reference("sn", text)


def mean_span(text: str, stated: Stated) -> Keys:
    return _for_reference("Wk", text) or {"drawing.Wk_mean": text, "drawing.Wk": text}


def tip_with_limits(text: str, stated: Stated) -> Keys:
    return _with_limits("tip_diameter", "da", text)


def root_with_limits(text: str, stated: Stated) -> Keys:
    return _with_limits("root_diameter", "df", text)


def _with_limits(key: str, symbol: str, text: str) -> Keys:
    """The first figure is the diameter."""
    match = _SIZE_WITH_LIMITS.fullmatch(text)
    return {key: match["size"] + (match["inches"] or ""), "drawing.tolerances": {symbol: text}} if match else None


def standard_of_drawing(text: str, stated: Stated) -> Keys:
    if (adopted := _under_iso_name(text, stated)) != text:
        return {"standard": adopted}
    return None if "1328-" in text or "10095." in text else _by_its_figures(text, stated)


def _under_iso_name(text: str, stated: Stated) -> str:
    """A JIS drawing that states its tolerances is judged by those, like a drawing in any other unsupported system."""
    if "drawing.tolerances" in (stated or ()) or not _JIS_1998.search(text):
        return text
    named = _JIS_1998.sub(lambda match: f" {_ADOPTED_BY_JIS[match[1]]} ", text)
    return re.sub(r"\bN ?(?=[0-9])", "", named).replace("級", "").strip()


def class_callout(text: str, stated: Stated) -> Keys:
    if _PLAIN_CLASS.fullmatch(text) and not re.fullmatch("[3-9]{3}", text):
        return None
    if re.fullmatch("N ?[0-9]{1,2}", text) and (stated is None or "standard" in stated):
        return {"drawing.class": text[1:]}
    from advisor.core.gear.callouts import read_callout

    text = _under_iso_name(text, stated)
    series = _DIN_3967.search(text) if _COVERED.search(text) else None
    text = text.replace(series[0], " ") if series else text
    if (keys := _by_its_figures(text, stated)) is not None:
        return keys
    standard, tolerance_class, by_parameter, r_class, part_2_class = read_callout(text)
    keys = {"drawing.class": tolerance_class, "drawing.classes": by_parameter or None, "radial_class": r_class}
    keys |= {"drawing.part_2_class": part_2_class, "thickness_series": series and series["series"].lower()}
    if standard and not _is_meant(standard, (stated or {}).get("standard")):
        keys["standard"] = standard
    return {key: value for key, value in keys.items() if value is not None}


def radial_callout(text: str, stated: Stated) -> Keys:
    """Read an R class. Next to a flank class, it need not name its standard."""
    if _PLAIN_CLASS.fullmatch(text):
        return None
    from advisor.core.gear.callouts import read_callout

    standard, tolerance_class, by_parameter, *_ = read_callout(text)
    stands_alone = {"standard", "drawing.class"}.isdisjoint(stated or ())
    keys = {"radial_class": tolerance_class, "drawing.classes": by_parameter, "standard": stands_alone and standard}
    return {key: value for key, value in keys.items() if value}


def _is_meant(called_out: str, stated: str | None) -> bool:
    """Whether the case's `standard` is the callout's, even under another name, or with its year or other part."""
    if stated is None:
        return False
    one, other = find_edition(called_out), find_edition(stated)
    if is_dated(called_out):
        return {one.id, (one.beside or one).id} <= {other.id, (other.beside or other).id}
    return one.test == other.test


def _by_its_figures(text: str, stated: Stated) -> Keys:
    from advisor.core.gear.other_systems import allowances_in, din_series_in, other_system

    system = other_system(text)
    if system is None:
        return None
    if _COVERED.search(tidy(text)):
        cause = message("{given} cites both {system} and a standard that is covered.", given=echo(text), system=system)
        raise InputError(cause, message("Give the ISO or GB/T callout here, and the other under drawing.system."))
    if stated is None or "drawing.tolerances" in stated:
        keys = {"drawing.system": tidy(text), "thickness_series": din_series_in(text)}
        return {key: value for key, value in (keys | {"thickness_allowance": allowances_in(text)}).items() if value}
    cause = message("{given} belongs to {system}, which is not covered.", given=echo(text), system=system)
    hint = message(
        "Give the drawing's tolerances under drawing.tolerances. The advisor then reviews and judges the gear by "
        "those, and shows the ISO class that matches them."
    )
    raise InputError(cause, hint)


OFFERED = (
    signed_teeth,
    helix_with_hand,
    pitch_for_module,
    module_from_pitch,
    nominal_span,
    nominal_ball_dimension,
    nominal_chord,
    nominal_arc,
    mean_span,
    tip_with_limits,
    root_with_limits,
    standard_of_drawing,
    class_callout,
    radial_callout,
)
