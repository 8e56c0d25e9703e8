"""The languages that checks know, and how people spell their codes."""

import re

# ISO 639-1 code to English name, for each language that langdetect has a profile of.
NAMES = {
    "af": "Afrikaans", "ar": "Arabic", "bg": "Bulgarian", "bn": "Bengali", "ca": "Catalan",
    "cs": "Czech", "cy": "Welsh", "da": "Danish", "de": "German", "el": "Greek", "en": "English",
    "es": "Spanish", "et": "Estonian", "fa": "Persian", "fi": "Finnish", "fr": "French",
    "gu": "Gujarati", "he": "Hebrew", "hi": "Hindi", "hr": "Croatian", "hu": "Hungarian",
    "id": "Indonesian", "it": "Italian", "ja": "Japanese", "kn": "Kannada", "ko": "Korean",
    "lt": "Lithuanian", "lv": "Latvian", "mk": "Macedonian", "ml": "Malayalam", "mr": "Marathi",
    "ne": "Nepali", "nl": "Dutch", "no": "Norwegian", "pa": "Punjabi", "pl": "Polish",
    "pt": "Portuguese", "ro": "Romanian", "ru": "Russian", "sk": "Slovak", "sl": "Slovenian",
    "so": "Somali", "sq": "Albanian", "sv": "Swedish", "sw": "Swahili", "ta": "Tamil",
    "te": "Telugu", "th": "Thai", "tl": "Tagalog", "tr": "Turkish", "uk": "Ukrainian",
    "ur": "Urdu", "vi": "Vietnamese", "zh": "Chinese",
}  # fmt: skip
_ALIASES = {"nb": "no", "fil": "tl"} | {name.lower(): code for code, name in NAMES.items()}
_LOCALE = re.compile(r"([a-z]+)(?:[-_][a-z0-9]{2,8})*")


def language_code(locale: str) -> str:
    """`es` for `es-MX`, `es_mx` or `Spanish`. Raises ValueError for a language we do not know."""
    found = _LOCALE.fullmatch(locale.strip().lower())
    code = _ALIASES.get(found[1], found[1]) if found else ""
    if code not in NAMES:
        raise ValueError(f"Use a language code such as en or es-MX. Supported: {', '.join(NAMES)}.")
    return code
