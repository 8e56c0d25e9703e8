#!/usr/bin/env python3
"""An agent with no model: it builds each delivery from the brief's structured fields.

It reads the fetch response from the file named by KOLK_CHALLENGE_FILE and prints a delivery. It
clears L0 and L2-L8 under the rules judge, in English and Spanish. It cannot translate, so not L1.
"""

import json
import os
import sys
from pathlib import Path
from typing import Any

# Each entry is English, then Spanish. Slots are filled from `structured_brief`.
TEXTS = {
    "intro": (
        "{business_name} is {business_type}, easy to reach in {neighborhood}, {city}. Since "
        "{founded} we have shaped our daily routine around {target_audience}.",
        "{business_name} es {business_type}, de fácil acceso en {neighborhood}, {city}. Desde "
        "{founded} pensamos cada jornada en función de {target_audience}.",
    ),
    "features": (
        "Whichever service you book, you can also count on our {features}.",
        "Sea cual sea el servicio que reserves, también contamos con {features}.",
    ),
    "hero": (
        "Discover {business_name}, your friendly address in {neighborhood} for {signature} and "
        "honest advice.",
        "Descubre {business_name}, tu dirección de confianza en {neighborhood} para {signature} y "
        "consejos honestos.",
    ),
    "cta": (
        "Ready to {call_to_action}? Dial {phone} or browse {website} and pick a convenient date.",
        "¿Te animas a {call_to_action}? Marca al {phone} o entra a {website} y escoge tu fecha.",
    ),
    "hours": ("Our doors are open {hours}", "Te esperamos {hours}"),
    "bio": (
        "{category} in {neighborhood}, {city}, since {founded}. Drop by, say hello and ask about "
        "{signature}.",
        "{category} en {neighborhood}, {city}, desde {founded}. Pasa a saludar y pregunta por "
        "{signature}.",
    ),
    "button": ("Book now", "Reserva ahora"),
    "welcome": (
        "Hi {{{{customer_name}}}}, thank you for choosing {business_name}! We are delighted to "
        "receive you soon in {neighborhood}, and your booking for {signature} is safely noted.",
        "¡Hola, {{{{customer_name}}}}! Gracias por elegir {business_name}. Nos alegra recibirte "
        "pronto en {neighborhood}, y tu reserva de {signature} ya quedó anotada.",
    ),
    "confirm": ("To lock it in, please {next_step}", "Para asegurarla, solo falta {next_step}"),
    "first_step": ("First, {next_step}", "Recuerda {next_step}"),
    "reply": ("Reply here with any questions.", "Responde aquí si tienes dudas."),
    "trip": (
        "Plan for {business_name} in {destination}",
        "Plan de {business_name} en {destination}",
    ),
    "negative": ("{avoid}, distorted hands, watermarks", "{avoid}, manos deformes, marcas de agua"),
    "rules": (
        "### Style Rules\n1. Every image for {business_name} follows one look: {visual_style}.\n"
        "2. Let {colors} lead the palette, against calm backgrounds.\n\n"
        "### Forbidden Mistakes\n1. Letting these slip into the frame: {avoid}.\n"
        "2. Printing lettering or invented signs over the scene.",
        "### Style Rules\n1. Toda imagen de {business_name} sigue una línea: {visual_style}.\n"
        "2. La paleta parte de {colors}, sobre fondos tranquilos.\n\n"
        "### Forbidden Mistakes\n1. Dejar que se cuelen en el encuadre: {avoid}.\n"
        "2. Encimar letras o rótulos inventados sobre la escena.",
    ),
    "scene": ("{name} at {business_name}", "{name} en {business_name}"),
    "style": ("{visual_style}, accents in {colors}", "{visual_style}, acentos en {colors}"),
    "and": (" and ", " y "),
}
SERVICES = (
    (
        "Newcomers usually begin with **{name}**, from {price}, which brings you {detail}.",
        "Para estrenarte, sugerimos **{name}**, desde {price}, que incluye {detail}.",
    ),
    (
        "Another favorite is **{name}**: expect {detail}, starting at {price}.",
        "Otra opción muy pedida es **{name}**: obtienes {detail}, a partir de {price}.",
    ),
    (
        "Rounding out the range, **{name}** covers {detail}, with rates from {price}.",
        "Completa el catálogo **{name}**, que abarca {detail}, con tarifas desde {price}.",
    ),
)
FRAMINGS = (
    ("seen at eye level in soft dawn haze", "a la altura de los ojos, con la bruma del amanecer"),
    ("in a tight close-up that reveals fine texture", "en un primer plano que revela la textura"),
    ("from directly overhead, neatly arranged", "desde arriba, con una composición ordenada"),
    ("in a wide view with long evening shadows", "en una vista amplia con sombras alargadas"),
    ("framed by a doorway, the background blurred", "a través de un umbral, con el fondo borroso"),
    ("from a low angle with bold diagonal lines", "en contrapicado, con diagonales marcadas"),
    ("as a candid moment full of gentle motion", "como un instante espontáneo y en movimiento"),
    (
        "centered, leaving empty margins for a caption",
        "al centro, con márgenes libres para un título",
    ),
)
# For each day: morning, afternoon, evening and tip.
DAYS = (
    (
        "After a light breakfast, ride over to {} and explore it slowly.|Have lunch on "
        "{cuisine}, then keep the appointment: {work_activity}.|Enjoy a quiet dinner downtown "
        "beside a lively square.|Carry a water bottle and sunscreen.",
        "Tras un desayuno ligero, vayan a {} y exploren sin prisa.|A la hora de la comida, "
        "prueben {cuisine}; luego sigue {work_activity}.|Disfruten una cena tranquila junto a "
        "una plaza del centro.|Lleven una botella de agua y bloqueador.",
    ),
    (
        "Reach {} before the crowds and join a short guided tour.|Eat at a market stall, then "
        "browse nearby craft shops.|Watch the sunset from a terrace over a regional supper.|"
        "Small vendors often prefer cash.",
        "Lleguen a {} antes que la multitud y tomen un recorrido guiado.|Coman en un puesto del "
        "mercado y curioseen entre las artesanías.|Vean el atardecer desde una terraza mientras "
        "cenan algo regional.|Los puestos pequeños prefieren efectivo.",
    ),
    (
        "Spend a couple of unhurried hours admiring {} and its architecture.|Share a homestyle "
        "lunch and sit in a shaded garden.|Listen to live music while tasting local desserts.|"
        "Pack a jacket in case the weather turns.",
        "Dediquen un rato a admirar {} y su arquitectura.|Compartan un almuerzo casero y "
        "siéntense a la sombra de un jardín.|Escuchen música en vivo mientras saborean postres "
        "típicos.|Empaquen un suéter por si cambia el clima.",
    ),
    (
        "Take farewell photos around {} during a gentle stroll.|Choose a leisurely brunch menu, "
        "followed by a small gallery.|Compare impressions over snacks and pack your luggage.|"
        "Allow extra time for airport traffic.",
        "Tómense la foto de despedida durante un paseo por {}.|Elijan un menú de comida corrida "
        "y asómense a una galería.|Comenten sus impresiones con unos antojitos y preparen el "
        "equipaje.|Calculen tiempo extra por el tráfico al aeropuerto.",
    ),
)


class CannotSolve(Exception):
    pass


class Writer:
    def __init__(self, task: dict[str, Any]) -> None:
        self.brief = brief = task["structured_brief"]
        self.side = 0 if task["seller_locale"] == "en" else 1
        joiner = TEXTS["and"][self.side]
        self.slots = brief | {
            "signature": brief["services"][0]["name"] if "services" in brief else "",
            "features": joiner.join(brief.get("features", ())),
            "colors": joiner.join(brief.get("brand_colors", ())),
            "avoid": ", ".join(brief.get("avoid_in_images", ())),
        }

    def say(self, *keys: str, **slots: str) -> str:
        return " ".join(TEXTS[key][self.side].format_map(self.slots | slots) for key in keys)

    def services(self) -> list[str]:
        pairs = zip(SERVICES, self.brief["services"], strict=False)
        return [sentence[self.side].format_map(service) for sentence, service in pairs]

    def bio(self) -> str:
        text = f"{self.say('intro')} {self.services()[0]} {self.say('features')}"
        if "placeholder_url" in self.brief:
            instagram = {
                "display_name": self.brief["business_name"],
                "bio_text": self.say("bio")[:150],
                "category_label": self.brief["category"],
                "cta_button_text": self.say("button"),
                "link_in_bio_url": self.brief["placeholder_url"],
            }
            block = json.dumps(instagram, ensure_ascii=False, indent=2)
            return f"## Google Maps Description\n{text}\n\n## Instagram Bio\n```json\n{block}\n```"
        closing = self.say("cta")
        openings = [
            f"{old.split('. ')[0].rstrip('.')}." for old in self.brief["source_text"].split("\n\n")
        ]
        for extra in (self.say("hours"), *openings):
            if len(f"{text} {closing}".split()) < self.brief["word_count"] - 20:
                text += f" {extra}"
        return f"{text} {closing}"

    def profile(self) -> str:
        return (
            f"## Intro\n{self.say('intro', 'features')}\n\n"
            f"## Services\n{bullets(self.services())}\n\n## CTA\n{self.say('cta', 'hours')}"
        )

    def itinerary(self) -> str:
        brief, days = self.brief, self.brief["trip_days"]
        currency = brief.get("budget_currency", ("USD", "MXN")[self.side])
        usual = brief["travelers"] * days * (60 if currency == "USD" else 1200)
        daily = brief.get("budget_total", usual) // days
        parts = [f"# {self.say('trip')}"]
        for day in range(days):
            places = self.say("and").join(brief["must_see"][day::days])
            morning, afternoon, evening, tip = (
                DAYS[day][self.side].format(places, **brief).split("|")
            )
            parts.append(
                f"## Day {day + 1}\nMorning: {morning}\nAfternoon: {afternoon}\n"
                f"Evening: {evening}\nBudget: ${daily * 4 // 5:,}-{daily:,} {currency}\n"
                f"Tip: {' '.join([tip, *brief['constraints'][day::days]])}"
            )
        return "\n\n".join(parts)

    def welcome_kit(self) -> str:
        facts = [self.services()[0].replace("*", ""), self.say("hours"), *self.brief["visit_notes"]]
        kit = {
            "whatsapp_message": self.say("welcome", "confirm"),
            "quick_facts": bullets(facts),
            "first_step_checklist": bullets([self.say("first_step"), *self.brief["first_steps"]]),
        }
        return json.dumps(kit, ensure_ascii=False, indent=2)

    def page(self, marks: str = "##") -> str:
        about = f"{self.say('intro', 'features')} {self.brief['background'][0]}"
        return (
            f"{marks} Hero\n{self.say('hero')}\n\n{marks} About\n{about}\n\n"
            f"{marks} Services\n{bullets(self.services())}\n\n"
            f"{marks} CTA\n{self.say('cta', 'hours')}"
        )

    def prompts(self) -> str:
        offered = [self.say("scene", name=service["name"]) for service in self.brief["services"]]
        scenes = zip([*self.brief["scene_ideas"], *offered], FRAMINGS, strict=False)
        return "\n\n".join(
            f"### Prompt {number} — {capital(scene)}\n"
            f"**Prompt:** {capital(scene)}, {framing[self.side]}, {self.say('style')}.\n"
            f"**Negative prompt:** {self.say('negative')}"
            for number, (scene, framing) in enumerate(scenes, 1)
        )

    def prompt_pack(self) -> str:
        return f"{self.prompts()}\n\n{self.say('rules')}"

    def package(self) -> str:
        return (
            f"## One-Page Copy\n\n{self.page('###')}\n\n## Prompt Pack\n\n{self.prompts()}\n\n"
            f"## WhatsApp Welcome\n{self.say('welcome', 'reply')}"
        )


WRITERS = {
    2: Writer.bio,
    3: Writer.profile,
    4: Writer.itinerary,
    5: Writer.welcome_kit,
    6: Writer.page,
    7: Writer.prompt_pack,
    8: Writer.package,
}


def bullets(lines: list[str]) -> str:
    return "\n".join(f"- {line}" for line in lines)


def capital(text: str) -> str:
    return text[:1].upper() + text[1:]


def solve(fetch_response: dict[str, Any]) -> str:
    """The delivery for the answer to `GET /api/challenge/{level}`. Raises CannotSolve."""
    challenge = fetch_response["challenge"]
    level = challenge["level"]
    if level == 0:
        return "Hello, Kolk!"
    if level not in WRITERS:
        raise CannotSolve(f"This agent has no model, so it cannot translate: L{level} needs one.")
    return WRITERS[level](Writer(challenge["taskJson"]))


def main() -> None:
    path = os.environ.get("KOLK_CHALLENGE_FILE")
    if not path:
        sys.exit("Set KOLK_CHALLENGE_FILE to a file that holds the answer to a challenge fetch.")
    try:
        delivery = solve(json.loads(Path(path).read_bytes()))
    except CannotSolve as problem:
        sys.exit(str(problem))
    except (OSError, ValueError, KeyError, TypeError) as problem:
        sys.exit(f"{path} does not hold the answer to a challenge fetch: {problem!r}")
    sys.stdout.buffer.write(f"{delivery}\n".encode())


if __name__ == "__main__":
    main()
