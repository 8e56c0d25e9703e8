import pytest

from evaluation.checks import fact_xref, missing_facts


@pytest.mark.parametrize(
    ("fact", "text"),
    [
        ("Jardín Ébano", "Bienvenidos a JARDIN EBANO."),
        ("Merida", "Hecho en Me\u0301rida."),
        ("closed on Mondays", "Closed \t on\r\nMondays"),
        ("closed on Mondays", "> closed on\n> Mondays"),
        ("45 EUR", "Only 45\u202fEUR"),
        ("Theo’s Garage", "Try Theo's Gar\u00adage™"),
        ('the "Blue" room', "the “Blue” room"),
        ("10-6 daily", "Open 10 – 6 daily"),
        ("10–6", "Open 10--6"),
        ("Pine Street Books", "_Pine_ **Street** `Books`"),
        ("Pine Street Books", "[Pine Street](https://example.com) <b>Books</b>"),
        ("Salt & Stone", "Salt &amp; Stone"),
        ("https://example.com/a_b", "[Book](https://example.com/a_b)"),
        ("addEventListener", "<script>addEventListener('load', go)</script>"),
        ("$45", r"It is \$45."),
        ("$45", "It is $**45**, or less"),
        ("$45", "From $45-$60"),
        ("$45", "It is $45¹"),
        ("$45", "Fee: $45\n300 seats"),
        ("$45", "$45 555-0142"),
        ("45", "Sizes 40, 45, 50"),
        ("45", "No.45"),
        ("$2,400", "Total: $2,400."),
        ("2 400 €", "Total 2\u00a0400\u00a0€"),
        ("8:30", "At 8:30am"),
        ("555-0142", "Call 1-555\u20110142."),
        ("555 010 142", "Call 34 555 010\n142"),
        ("2031", "On 04/05/2031"),
        ("bike", "We rent bikes."),
    ],
)
def test_a_fact_is_found_however_it_is_typeset(fact, text):
    assert fact_xref(text, [fact]).passed


@pytest.mark.parametrize(
    ("fact", "text"),
    [
        ("$45 USD", "$54 USD"),
        ("555-0142", "555-0124"),
        ("555-0142", "555-01420"),
        ("Pine Street", "Pine Streat"),
        ("$45", "$450"),
        ("$45", "$45.50"),
        ("$45", "$45,000"),
        ("$45", "$45 000"),
        ("$45", "$45'000"),
        ("$45", "$45k"),
        ("$45", "$45\u200b0"),
        ("$45", "$45０"),
        ("400", "2,400"),
        ("400 €", "2\u202f400 €"),
        ("2 400", "2 400 000"),
        ("5%", "0.5%"),
        ("5%", "up .5%"),
        ("8:30", "18:30"),
        ("8", "8:30"),
        ("1-5", "11-5 or 1-55"),
        ("23", "2*3"),
        ("$2,400", "$2400"),
        ("sauna", "<!-- sauna -->"),
        ("**", "**anything**"),
        ("sauna", ""),
    ],
)
def test_a_near_miss_is_not_a_match(fact, text):
    assert fact_xref(text, [fact]).score == 0


def test_a_longer_number_does_not_hide_a_later_match():
    assert fact_xref("$450 for ten, $45 for one", ["$45"]).passed


def test_the_score_is_the_share_found_and_the_reason_names_the_rest():
    facts = ["red", "green", "blue", "Café Azul"]
    result = fact_xref("red, green, blue", facts)
    assert (result.score, result.passed) == (75, False)
    assert result.reason == 'Found 3 of 4 facts. Add, as written: "Café Azul".'
    assert missing_facts("green", facts) == ["red", "blue", "Café Azul"]
