"""Text that is no part of the work: remarks to whoever ordered it, and leftovers of a draft.

An aside costs quality points. It is not also weighed as prose, or one line of chat around a short
bio would make the whole of it look like junk.
"""

import re

from evaluation.ladder.outline import Line
from evaluation.text.folding import fold

LEFTOVER = re.compile(
    r"(?i:\b(?:lorem ipsum|dolor sit amet|tbd|x{3,}+|blah?|yada|thingy|whatsit|object object"
    r"|as an ai|como modelo de lenguaje)\b"
    r"|[\[<](?:insert|paste |your (?:name|business)|name|business|nombre)"
    r"[^\[\]<>\n]{0,60}[\]>](?!\())"
    r"|(?<![A-Z] )\bTODO:[^.\n]{0,80}|\b(?:FIXME|undefined|NaN)\b"
)

_LONGEST_REMARK = 300  # characters
_PREFACE = re.compile(
    r"^\W*(?:(?:sure(?: thing)?|certainly|of course|absolutely|happy to help|got it|listo|entendido"
    r"|claro(?: que si)?|por supuesto|con gusto)(?:[,!.]| -)"
    r"|(?:here is|here are|here's|below is|aqui (?:tienes|esta|va)|a continuacion)\b.*:\W*$)"
    r"|\b(?:i(?:'ve| have)? (?:wrote|written|drafted|rewrote|rewritten|put together)"
    r"|(?:te|les) (?:comparto|prepare|arme)"
    r"|(?:here(?:'s| is) (?:a|the|your)|aqui (?:tienes|esta|va) (?:el|tus?|la|los))\b.{0,60}"
    r"\b(?:draft|rewrite|copy|text|version|prompts|borrador|textos?))\b"
)
# "I" and not "we": a business may well end with "Let us know if your plans change".
_OFFER = re.compile(
    r"\b(?:let me know|tell me|(?:like|want) me to|i can|i'd be happy|happy to|say the word"
    r"|avis[ae]n?me|dime(?:lo)?|me dices|me avisas|hazmelo saber|puedo|quieres que|gustaria que)\b"
)
_REVISION = re.compile(
    r"\b(?:adjust|tweak|revis(?:e|ion)\b|edit|rewr|rework|trim\b|shorte[nr]|longer|tone\b"
    r"|wording|version|variation|formal|ajust|tono\b|acort|mas (?:cort|larg|breve)|redacci"
    r"|reescrib|variante)"
)
_SIGN_OFF = re.compile(
    r"^\W*(?:(?:i )?hope (?:this|that|it) (?:helps|works|is useful)"
    r"|espero que (?:te|les?) (?:sirva|sea util|funcione)|word count\b|conteo de palabras"
    r"|(?:notes?|notas?)\W*:.*\b(?:i (?:only |did not |didn't )?"
    r"(?:used?|kept|left|included?|invent|avoided)|mantuve|inclui|no invente|solo use)\b)"
)


def find_remarks(lines: list[Line], opens_outside_sections: bool) -> list[Line]:
    """A chat assistant's opening line and its last two. The work itself lies between them."""
    first, *rest = lines
    opening = [first] if opens_outside_sections and _PREFACE.search(_if_short(first)) else []
    closing: list[Line] = []
    for line in reversed(rest[-2:]):
        if not _signs_off(_if_short(line)):
            break
        closing.insert(0, line)
    return opening + closing


def _if_short(line: Line) -> str:
    """Folded; "" for a line that can only be part of the work."""
    is_work = line.heading or line.block or len(line.raw) > _LONGEST_REMARK or "{{" in line.raw
    return "" if is_work else fold(line.raw)


def _signs_off(text: str) -> bool:
    return bool(_SIGN_OFF.match(text) or (_OFFER.search(text) and _REVISION.search(text)))
