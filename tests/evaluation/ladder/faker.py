"""Makes a delivery with the right skeleton, facts and language out of any text."""

import itertools
import json
import re
from random import Random

from tests.evaluation.ladder.arena import brief_for, good_delivery


def sentences(text):
    return [part for part in re.split(r"(?<=[.!?])\s+", " ".join(text.split())) if part]


class Faker:
    def __init__(self, level, seed):
        self.level, self.seed = level, seed
        self.brief = brief_for(level, seed)
        self.fields = self.brief.task_json["structured_brief"]
        self.facts = self.fields["key_facts"]
        self.rng = Random(seed)
        self.good = good_delivery(self.brief)

    def say(self, english, spanish):
        return english if self.brief.language == "en" else spanish

    def shuffled(self, items):
        return self.rng.sample(list(items), len(items))

    def fill(self, supply, facts="listed"):
        """The level's skeleton, filled from `supply`, with the facts "listed" or "woven" in."""
        source = itertools.cycle(supply)
        pending = list(self.facts)

        def words(count):
            taken = []
            if facts == "woven":
                for _ in range(min(len(pending), 1 + count // 8)):
                    taken.append(f"{self.say('With', 'Con')} {pending.pop(0)}, {next(source)}")
            elif facts == "listed" and pending:
                taken.append(", ".join(pending) + ".")
                pending.clear()
            while len(" ".join(taken).split()) < count and any(supply):
                taken.append(next(source))
            return " ".join(taken)

        return skeleton(self.brief, words)

    def edit(self, text, change):
        """Change the prose of a delivery, line by line, and keep its skeleton."""
        if self.level == 5:
            kit = json.loads(text)
            return json.dumps({k: "\n".join(map(change, v.split("\n"))) for k, v in kit.items()})
        parts = (re.match(r"(\**[\w ]+:\** |- |\d\. )?(.*)", line) for line in text.split("\n"))
        return "\n".join(
            part[0]
            if not part[2] or re.match(r'#|Budget|[`{}]| +"', part[0])
            else (part[1] or "") + change(part[2])
            for part in parts
        )

    def append(self, text, addition):
        if self.level == 5:
            kit = json.loads(text)
            return json.dumps(kit | {"quick_facts": f"{kit['quick_facts']}\n- {addition}"})
        if "## Instagram" in text:
            return text.replace("## Instagram", f"{addition}\n\n## Instagram")
        return f"{text}\n\n{addition}"

    def rival(self, same_language=True, same_trade=None):
        """The brief of another client: in this language and of this shape, or not."""
        for seed in range(self.seed + 1, self.seed + 3000):
            brief = brief_for(self.level, seed)
            fields = brief.task_json["structured_brief"]
            if (
                (brief.language == self.brief.language) == same_language
                and (brief.variant == self.brief.variant or not same_language)
                and same_trade in (None, fields["business_type"] == self.fields["business_type"])
                and fields["business_name"] != self.fields["business_name"]
            ):
                return brief
        raise LookupError

    def other(self, same_language=True, same_trade=None):
        return good_delivery(self.rival(same_language, same_trade))

    def salad(self, vocabulary):
        return [" ".join(self.rng.choices(vocabulary, k=11)).capitalize() + "." for _ in range(80)]

    def scramble(self, line):
        """Shuffle the words, but keep every fact whole."""
        whole = "|".join(map(re.escape, self.facts))
        return " ".join(self.shuffled(re.findall(rf"(?i){whole}|[^\s.,*]+", line)))


def skeleton(brief, words):
    fields = brief.task_json["structured_brief"]

    def page(marks):
        sizes = {"Hero": 12, "About": 45, "Services": 50, "CTA": 12}
        return "".join(f"{marks} {name}\n{words(size)}\n\n" for name, size in sizes.items())

    def prompts():
        return "".join(
            f"### Prompt {n} — Image\n**Prompt:** {words(16)}\n**Negative prompt:** text, blur\n\n"
            for n in range(1, 9)
        )

    def lines(count):
        return "\n".join(f"- {words(7)}" for _ in range(count))

    match brief.level:
        case 1:
            return "\n\n".join(words(40) for _ in range(7))
        case 2 if brief.variant == "rewrite":
            return words(fields["word_count"] - 10)
        case 2:
            description = words(55)
            bio = {
                "display_name": fields["business_name"],
                "bio_text": words(16)[:140] or "-",
                "category_label": fields["category"],
                "cta_button_text": "Info",
                "link_in_bio_url": fields["placeholder_url"],
            }
            return (
                f"## Google Maps Description\n{description}\n\n"
                f"## Instagram Bio\n```json\n{json.dumps(bio, indent=1)}\n```"
            )
        case 3:
            return f"## Intro\n{words(35)}\n\n## Services\n{words(55)}\n\n## CTA\n{words(15)}"
        case 4:
            return "".join(
                f"## Day {day}\nMorning: {words(12)}\nAfternoon: {words(12)}\n"
                f"Evening: {words(12)}\nBudget: $50\nTip: {words(6)}\n\n"
                for day in range(1, fields["trip_days"] + 1)
            )
        case 5:
            kit = {"whatsapp_message": f"{{{{customer_name}}}}: {words(30)}"}
            return json.dumps(kit | {"quick_facts": lines(5), "first_step_checklist": lines(3)})
        case 6:
            return page("##")
        case 7:
            return (
                f"{prompts()}### Style Rules\n1. {words(8)}\n2. {words(8)}\n\n"
                f"### Forbidden Mistakes\n1. {words(8)}\n2. {words(8)}"
            )
    return (
        f"## One-Page Copy\n{page('###')}## Prompt Pack\n{prompts()}"
        f"## WhatsApp Welcome\n{{{{customer_name}}}}: {words(28)}"
    )
