"""For theme authors: `python -m evaluation.ladder.preview` checks the themes and prints a brief."""

import argparse
import secrets
from pathlib import Path

from evaluation.ladder import LEVELS, ThemeError, generate_brief, load_themes


def main(arguments: list[str] | None = None) -> None:
    parser = argparse.ArgumentParser(
        prog="python -m evaluation.ladder.preview",
        description="Check the themes and print a brief.",
    )
    parser.add_argument("--level", type=int, choices=LEVELS, default=3)
    parser.add_argument("--theme", help="a theme's file name, without .yaml; default: any")
    parser.add_argument("--seed", help="the same seed prints the same brief; default: random")
    parser.add_argument("--folder", type=Path, help="a folder of your own themes")
    options = parser.parse_args(arguments)
    try:
        themes = load_themes(options.folder)
    except ThemeError as problem:
        parser.exit(1, f"{problem}\n")
    chosen = [theme for theme in themes if options.theme in (None, theme.key)]
    if not chosen:
        parser.error(f"no theme {options.theme}; there are {', '.join(t.key for t in themes)}")
    brief = generate_brief(options.level, options.seed or secrets.token_hex(), chosen)
    print(brief.prompt_md)
    if brief.reference:
        print(f"## Hidden reference\n\n{brief.reference}")


if __name__ == "__main__":
    main()
