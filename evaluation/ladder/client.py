"""The fictional business that a brief comes from, drawn from a theme."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property, lru_cache
from random import Random

from evaluation.ladder.phrase import LANGUAGES, Language, Phrase
from evaluation.ladder.setting import City, Setting, load_setting
from evaluation.ladder.theme import Service, Theme
from evaluation.text.folding import fold


@dataclass(frozen=True)
class Offer:
    name: Phrase
    detail: Phrase
    price: str


class Client:
    """Everything is drawn from `rng`, so one seed gives one client."""

    def __init__(self, theme: Theme, rng: Random) -> None:
        self.theme = theme
        self.rng = rng
        self.setting: Setting = load_setting()
        self.language: Language = rng.choice(LANGUAGES)
        self.name = rng.choice(theme.names)
        self.city: City = rng.choice(self.setting.cities)
        self.neighborhood = rng.choice(self.city.neighborhoods)
        self.year = str(rng.randint(1998, 2021))
        self.phone = f"555-01{rng.randrange(100):02}"
        self.url = website_of(self.name)
        self.kind = theme.kind.vary(rng)
        self.hours = rng.choice(self.setting.hours).vary(rng)
        self.action = rng.choice(theme.actions).vary(rng)
        self.audience = rng.choice(theme.audiences).vary(rng)[self.language]
        self.tone = rng.choice(self.setting.tones)[self.language]
        signature, *others = theme.services
        self.offers = [self._offer(service) for service in (signature, *rng.sample(others, 2))]

    def say(self, english: str, spanish: str) -> str:
        return english if self.language == "en" else spanish

    def draw(self, phrases: Sequence[Phrase], count: int) -> list[Phrase]:
        """Different phrases, settled in both languages."""
        slots: dict[str, Phrase | str] = {
            "name": self.name,
            "kind": self.kind,
            "city": self.city.name,
            "neighborhood": self.neighborhood,
            "year": self.year,
            "hours": self.hours,
            "action": self.action,
            "phone": self.phone,
            "url": self.url,
        }
        return [phrase.vary(self.rng, slots) for phrase in self.rng.sample(phrases, count)]

    def pick(self, phrases: Sequence[Phrase], count: int) -> list[str]:
        """Different phrases, in the brief's language."""
        return [phrase[self.language] for phrase in self.draw(phrases, count)]

    @cached_property
    def features(self) -> list[str]:
        return self.pick(self.theme.features, 2)

    @cached_property
    def prohibited(self) -> tuple[str, ...]:
        return tuple(self.pick(self.theme.prohibited, 3))

    @property
    def trade(self) -> str:
        kind, category = self.kind[self.language], self.theme.category[self.language]
        return kind if category.lower() in kind.lower() else f"{kind} ({category})"

    @property
    def services(self) -> list[dict[str, str]]:
        return [
            {"name": o.name[self.language], "detail": o.detail[self.language], "price": o.price}
            for o in self.offers
        ]

    def introduce(self) -> str:
        """The background that opens a brief."""
        name, kind, year = self.name, self.kind[self.language], self.year
        place = f"{self.neighborhood}, {self.city.name[self.language]}"
        english = (
            f"We are {name}, {kind} in {place}. We opened in {year}, and most of our customers "
            f"are {self.audience}.",
            f"Hello from {name}! Since {year} we have run {kind} in {place}, mainly for "
            f"{self.audience}.",
            f"I manage {name}, {kind} that has been in {place}, since {year}. We mostly serve "
            f"{self.audience}.",
        )
        spanish = (
            f"Somos {name}, {kind} en {place}. Abrimos en {year} y atendemos sobre todo a "
            f"{self.audience}.",
            f"¡Hola! Te escribimos de {name}. Desde {year} tenemos {kind} en {place}, y "
            f"atendemos principalmente a {self.audience}.",
            f"Estoy al frente de {name}, {kind} que abrió en {year} en {place}. Nos buscan "
            f"sobre todo {self.audience}.",
        )
        return self.rng.choice(english if self.language == "en" else spanish)

    def describe(self) -> dict[str, str]:
        """The fields that every ranked level's structured brief has."""
        return {
            "business_name": self.name,
            "business_type": self.kind[self.language],
            "category": self.theme.category[self.language],
            "neighborhood": self.neighborhood,
            "city": self.city.name[self.language],
            "founded": self.year,
            "target_audience": self.audience,
        }

    def fact_sheet(self, services: int = 3) -> tuple[list[str], dict[str, object]]:
        """What the client tells a copywriter: as lines of the brief, and as structured fields."""
        language, offered = self.language, self.services[:services]
        since = self.say("from", "desde")
        lines = [
            *(f"{capital(s['name'])} ({since} {s['price']}): {s['detail']}" for s in offered),
            self.say("What sets us apart: ", "Lo que nos distingue: ") + "; ".join(self.features),
            self.say("Open ", "Abrimos ") + self.hours[language],
            self.say(
                f"To {self.action.en}: {self.phone} or {self.url}",
                f"Para {self.action.es}: {self.phone} o {self.url}",
            ),
        ]
        fields: dict[str, object] = {
            "services": offered,
            "features": self.features,
            "hours": self.hours[language],
            "call_to_action": self.action[language],
            "phone": self.phone,
            "website": self.url,
            "target_tone": self.tone,
        }
        return lines, fields

    def ask_for_tone(self) -> str:
        return self.say(f"Keep the tone {self.tone}.", f"Buscamos un tono {self.tone}.")

    def _offer(self, service: Service) -> Offer:
        step = 10 ** max(1, len(str(service.lowest_price)) - 2)
        price = self.rng.randrange(service.lowest_price, service.highest_price + 1, step)
        if price >= 1000:
            price = round(price, -2)
        return Offer(service.name.vary(self.rng), service.detail.vary(self.rng), f"${price:,} MXN")


@lru_cache(maxsize=1024)
def website_of(name: str) -> str:
    return f"https://{'-'.join(re.findall('[a-z0-9]+', fold(name))) or 'www'}.example.com"


def capital(text: str) -> str:
    return text[:1].upper() + text[1:]


def bullets(lines: Sequence[str]) -> str:
    return "\n".join(f"- {line}" for line in lines)
