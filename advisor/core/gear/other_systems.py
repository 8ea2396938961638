"""Systems of gear accuracy that the advisor does not cover, recognised so that it can say so."""

import re

from advisor.text.messages import message, phrase
from advisor.text.patterns import regex
from advisor.text.typed import tidy

_YEAR_1988 = r"[-:]?(?:19)?88(?!\d)"
_BY_NAME = {
    rf"GB/?T?10095{_YEAR_1988}": phrase("GB 10095-88, the 1988 edition"),
    r"GB10095(?![-:.~\d])": phrase("GB 10095-88, the 1988 edition"),  # The later ones are all GB/T, and have parts.
    r"JB/?T?179": phrase("JB 179"),
    r"DIN396[1237]": phrase("DIN 3961 to 3963"),
    r"AGMA(?:2000|390)|AGMAQ|Q\d+\D*AGMA(?!ISO)": phrase("the Q numbers of AGMA 2000 and AGMA 390"),
    r"AGMA2015": phrase("AGMA 2015"),
    r"JIS": phrase("JIS B 1702"),
    r"GOST|ГОСТ": phrase("GOST 1643"),
    r"ISO1328[-:]1975": phrase("ISO 1328:1975"),
}
# Callouts that name no system: three classes or two allowance letters, a Q number, or a DIN series.
_BY_FORM = {
    r"\d{1,2}-\d{1,2}-\d{1,2}|\d{3}(?:[C-S]{2})?(?:GB|$)|\d{1,2}-?[C-S]{2}(?:GB|$)": _BY_NAME[
        rf"GB/?T?10095{_YEAR_1988}"
    ],
    r"Q\d{1,2}[A-D]?$": phrase("the Q numbers of AGMA 2000, or the qualities of DIN 3961"),
    r"\d{1,2}(?:[A-H]|AB|BC|CD)(?:2\d|30)(?:DIN|$)|DIN\d{1,2}$": _BY_NAME[r"DIN396[1237]"],
}
_NAMES_AND_WORDS = regex(
    r"(?:ANSI|AGMA|GB|JB|DIN|JIS|GOST|ГОСТ|ISO)(?:/? ?[TB])?[ /]*(?:\d{3,}(?:[-.:/]+[A-Z]?\d+)*)?"
    r"|class|grade|quality|qualität|\b(?:per|to|nach|по)\b|精度|等级|[级級]|\b[QN](?= ?\d)",
    re.IGNORECASE,
)


def other_system(text: str) -> str | None:
    """The name of the system that a callout or a standard's name belongs to, if it is one of these."""
    packed = tidy(text).upper().replace(" ", "")
    named = (name for pattern, name in _BY_NAME.items() if re.search(pattern, packed))
    formed = (name for pattern, name in _BY_FORM.items() if re.match(pattern, packed))
    name = next(named, None) or next(formed, None)
    return name and message(name)


def din_series_in(text: str) -> str | None:
    """The thickness series in a callout such as `7 cd25 DIN 3967`."""
    found = re.search(r"(?<![a-z])(?:ab|bc|cd|[a-h]) ?(?:2[1-9]|30)(?!\d)", tidy(text), re.IGNORECASE)
    return found[0].replace(" ", "").lower() if found else None


def allowances_in(text: str) -> tuple[str, str] | None:
    """The thickness allowances in a callout such as `7(-0.330/-0.495) GB 10095-88`. Fractions are mm, and others µm."""
    rest = _NAMES_AND_WORDS.sub(" ", tidy(text))
    if found := re.search(r"([-+]?0?[.,]\d+|0) ?[/,;~]? ?([-+]0?[.,]\d+)", rest):
        return f"{found[1]} mm", f"{found[2]} mm"
    found = re.search(r"(?<![\d.,])([-+]\d{2,}|0) ?[/,;~]? ?([-+]\d{2,})(?![\d.]|,\d)", rest)
    return (f"{found[1]} µm", f"{found[2]} µm") if found else None


def has_thickness_code(text: str) -> bool:
    """Whether a callout limits the thickness. Any code after its classes does, as in 887FH, 7-Ba and 7(±0.03)."""
    rest = _NAMES_AND_WORDS.sub(" ", tidy(text))
    return bool(re.search(r"\d.*(?:[^\W\d]|[.,]\d{2}|\([^)]*\d)", rest) or din_series_in(rest) or allowances_in(text))
