"""L4: an itinerary of two, three or four days."""

from typing import Any

from evaluation.ladder.client import Client, bullets
from evaluation.ladder.level import Level, Request, RubricItem
from evaluation.ladder.rubric import QUALITY
from evaluation.ladder.rules import itinerary
from evaluation.ladder.rules.base import Rule
from evaluation.ladder.rules.budget import WithinBudget
from evaluation.ladder.rules.content import HasFacts, InLanguage
from evaluation.ladder.rules.sections import NumberedSections
from evaluation.ladder.rules.wishes import HeedsConstraints, ServesTheTrip


def _request(client: Client) -> Request:
    rng, language, say = client.rng, client.language, client.say
    days, travelers = rng.randint(2, 4), rng.randint(2, 6)
    group = say("two three four five six", "dos tres cuatro cinco seis").split()[travelers - 2]
    city = rng.choice([city for city in client.setting.cities if city != client.city])
    destination, cuisine = city.name[language], city.cuisine[language]
    places = client.pick(city.places, max(days, 3))
    trip = rng.choice(client.theme.trips)
    goal, stop = trip.goal.vary(rng)[language], trip.stop.vary(rng)[language]
    needs = rng.sample(client.setting.constraints, 2)
    constraints = tuple(need.text[language] for need in needs)
    cues = tuple(need.cues[language] for need in needs)
    facts = tuple(places)

    notes = [
        say("We are going there to ", "Vamos para ") + goal,
        say("Places we want to see: ", "Lugares que queremos conocer: ") + ", ".join(places),
        say("For work, we need time for ", "Por trabajo, necesitamos tiempo para ") + stop,
        say("We would like to try ", "Se nos antoja probar ") + cuisine,
    ]
    fields: dict[str, Any] = {
        "destination": destination,
        "trip_days": days,
        "travelers": travelers,
        "trip_goal": goal,
        "must_see": places,
        "work_activity": stop,
        "cuisine": cuisine,
        "constraints": list(constraints),
    }
    budget: tuple[Rule, ...] = ()
    if rng.random() < 0.75:
        currency = say("USD", "MXN")
        daily = rng.randrange(50, 95, 5) * (1 if currency == "USD" else 20)
        total = daily * days * travelers
        budget = (WithinBudget(weight=8, total=total, currency=currency),)
        fields |= {"budget_total": total, "budget_currency": currency}
        notes.append(
            say(
                f"Our total budget is ${total:,} {currency} for food, transport and activities",
                f"Tenemos ${total:,} {currency} en total para comidas, traslados y actividades",
            )
        )
    return Request(
        variant=f"{days}-days",
        title=say(
            f"{days} days in {destination} for the team of {client.name}",
            f"{days} días en {destination} para el equipo de {client.name}",
        ),
        ask=say(
            f"Next month {group} of us will spend {days} days in {destination}. The hotel and the "
            "journey are already paid for. Please plan each day for us, at an easy pace and in "
            "plain, practical language.",
            f"El próximo mes, {group} personas del equipo pasaremos {days} días en "
            f"{destination}. El hotel y el viaje ya están pagados. Por favor, organiza cada día "
            "con un ritmo tranquilo y en un lenguaje sencillo y práctico.",
        ),
        notes={
            say("The trip", "El viaje"): bullets(notes),
            say("Our needs", "Nuestras necesidades"): bullets(constraints),
        },
        skeleton="## Day 1\nMorning: …\nAfternoon: …\nEvening: …\nBudget: …\nTip: …",
        fields=fields,
        facts=facts,
        structure=(
            NumberedSections(weight=16, guards="STRUCTURE_GATE", name="day", count=days),
            itinerary.TimeBlocks(weight=8 if budget else 12, guards="STRUCTURE_GATE"),
            HasFacts(weight=8 if budget else 12, guards="STRUCTURE_GATE", facts=facts),
            *budget,
        ),
        coverage=(
            InLanguage(weight=1, guards="STRUCTURE_GATE", language=language),
            itinerary.PlacesPlanned(weight=2, guards="QUALITY_FLOOR"),
            itinerary.BlocksFilled(weight=4, guards="QUALITY_FLOOR"),
            itinerary.BudgetLines(weight=2),
            itinerary.TipLines(weight=2),
            itinerary.Meals(weight=2),
            ServesTheTrip(
                weight=2, guards="QUALITY_FLOOR", activity=stop, goal=goal, cuisine=cuisine
            ),
            HeedsConstraints(weight=3, constraints=constraints, cues=cues),
            itinerary.NoInventedDetails(weight=2),
            itinerary.EasyWalking(weight=1),
        ),
        rubric=(
            RubricItem("needs", "Does the plan respect each of the group's needs on every day?"),
            RubricItem("purpose", "Does it include the work activity and serve the trip's goal?"),
            RubricItem("feasible", "Is each day feasible, at an easy pace, with a likely budget?"),
            RubricItem(
                "no_invention", "Is it free of restaurant names, opening hours and ticket prices?"
            ),
            *QUALITY,
        ),
        least_words=15 * days,
        genre="plan",
    )


LEVEL = Level(
    number=4,
    name="Travel Itinerary",
    family="structured_plan",
    band="B",
    suggested_time_minutes=12,
    output_kind="markdown",
    deterministic_checks=("item_count", "time_blocks", "fact_xref", "math_verify"),
    request=_request,
)
