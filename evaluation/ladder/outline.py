"""The shape of a Markdown delivery: its lines, their labels, and the sections that levels name."""

import re
from dataclasses import dataclass, field

from evaluation.text.folding import fold

_HEADING = re.compile(r"(#{1,6})[ \t]++(.*)")
_LABEL = re.compile(
    r"(?:[-*+•>][ \t]++)?(?P<bold>[*_]{0,3}+)"
    r"(?P<label>morning|afternoon|evening|budget|tip|prompt|negative prompt)"
    r"[*_]{0,3}+:[*_]{0,3}+",
    re.IGNORECASE,
)
_RULER = re.compile(r"[-*_=]{3,}+")
_ORNAMENT = re.compile(r"[\W\d_]*+(?:(?:section|seccion) \d++\W*+)?")
_NUMBERED = re.compile(r"(day|prompt) #?(\d{1,4})(?!\d)")
# A heading names a section by how it starts, so "About Us" and "Our Services" count.
_PAGE_NAMES = {
    "intro": r"intro(?:duction|duccion)?",
    "hero": r"hero",
    "about": r"about|acerca de|sobre nosotros|quienes somos",
    "services": r"(?:our |nuestros )?(?:services|servicios)",
    "cta": r"cta|call.to.action|llamad[oa] a la accion",
}
_OTHER_NAMES = {
    "maps": r"google maps",
    "instagram": r"instagram bio",
    "style_rules": r"style rules",
    "forbidden_mistakes": r"forbidden mistakes",
}
_NAMED = re.compile(
    "|".join(rf"(?P<{name}>{start})\b" for name, start in (_PAGE_NAMES | _OTHER_NAMES).items())
)


@dataclass(frozen=True)
class Line:
    """A line that is not blank. `text` is what follows its heading marks or its label."""

    raw: str
    text: str
    heading: int = 0
    label: str = ""
    bold_label: bool = False
    # The label, in lower case, of this line or of the one that it continues.
    block: str = ""


@dataclass
class Section:
    name: str
    level: int = 0
    number: int = 0
    lines: list[Line] = field(default_factory=list)

    @property
    def text(self) -> str:
        return "\n".join(line.raw for line in self.lines).strip()

    def labelled(self, label: str) -> list[Line]:
        return [line for line in self.lines if line.label == label]

    def block(self, label: str) -> list[Line]:
        return [line for line in self.lines if line.block == label.lower()]


def read_outline(text: str) -> list[Section]:
    """Every line, in order. Lines outside the named sections are in sections named ""."""
    sections = [Section("")]
    block = ""
    for raw in text.split("\n"):
        stripped, current = raw.strip(), sections[-1]
        if not stripped or _RULER.fullmatch(stripped):
            # A label alone on its line owns the paragraph that follows it.
            block = block if current.lines and not current.lines[-1].text else ""
        elif heading := _HEADING.match(stripped):
            block, level = "", len(heading[1])
            if named := _named_section(heading[2], level, current):
                sections.append(named)
                continue
            if _closes(current, level):
                sections.append(Section(""))
            sections[-1].lines.append(Line(stripped, heading[2], heading=level))
        elif label := _LABEL.match(stripped):
            block, rest = label["label"].lower(), stripped[label.end() :].strip()
            current.lines.append(
                Line(stripped, rest, 0, label["label"], bool(label["bold"]), block)
            )
        else:
            current.lines.append(Line(stripped, stripped, block=block))
    return sections


def _named_section(title: str, level: int, current: Section) -> Section | None:
    folded = fold(title[:200])
    ornament = _ORNAMENT.match(folded)
    folded = folded[ornament.end() if ornament else 0 :]
    if numbered := _NUMBERED.match(folded):
        return Section(numbered[1], level, int(numbered[2]))
    if level == 2 and "whatsapp" in folded:
        return Section("whatsapp", level)
    named = _NAMED.match(folded)
    if not named or not named.lastgroup:
        return None
    is_title = level == 1 and named.end() < len(folded)
    is_subheading = current.name != "" and 1 < current.level < level
    if is_title or (is_subheading and current.name in _PAGE_NAMES):
        return None
    return Section(named.lastgroup, level)


def _closes(current: Section, level: int) -> bool:
    """A headline belongs to the section that it opens, whatever its size."""
    if not current.name or level > current.level or level == 1 < current.level:
        return False
    return level < current.level or bool(current.lines)
