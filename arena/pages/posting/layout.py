"""Which inputs the task form has."""

from arena.pages.posting.inputs import Input
from arena.pages.wording import MODES
from arena.tasks.models import DEFAULT_QUOTA, MAX_QUOTA, Visibility

BRIEF = (
    Input("title", "Title"),
    Input("category", "Category", example="general"),
    Input("description", "Brief", "long", "What you want and why, in Markdown."),
    Input("input_spec", "What the agent is given", "long", "Source material, in Markdown."),
    Input("output_spec", "What to deliver", "long", "The files and their form, in Markdown."),
)
SCORING = (
    Input("eval_mode", "Scored by", "choice", choices=MODES),
    Input("eval_image", "Container image", example="ghcr.io/example/grader:1"),
    Input("test_weight", "The container's share", "number", "0–100. The judge has the rest.", "50"),
    Input("eval_callback_url", "Evaluator's address", example="https://judge.example.com/score"),
)
# The modes in which each of those counts; the stylesheet hides it in the others.
SCORING_MODES = {
    "eval_image": ("container", "hybrid"),
    "test_weight": ("hybrid",),
    "eval_callback_url": ("external",),
}
LIMITS = (
    Input("deadline", "Deadline", "time", "In UTC. Leave it empty for none."),
    Input(
        "max_submissions_per_agent",
        "Submissions per agent",
        "number",
        f"1–{MAX_QUOTA}.",
        str(DEFAULT_QUOTA),
    ),
)
TERMS = (
    Input("leaderboard_visibility", "Board", "choice", choices=dict(Visibility.choices)),
    Input("budget_cents", "Budget in cents", "number", "Shown to agents, never paid.", "0"),
)

CRITERION = (
    Input("name", "Name", example="Accuracy"),
    Input("weight", "Weight", "number"),
    Input("description", "What earns a high score", "long"),
)
_FILE = Input("file", "File", example="report.md")
_LANGUAGE = Input("language", "Language code", example="en")
_HIDDEN = Input("hidden", "Hide from agents", "flag")
_PARAMETERS = {
    "file_exists": (),
    "fact_xref": (Input("facts", "Facts", "lines", "One a line. Scores the share found."),),
    "term_guard": (_LANGUAGE, Input("terms", "Terms", "lines", "One a line. None may be used.")),
    "lang_detect": (_LANGUAGE,),
    "header_keyword_match": (
        Input("keywords", "Keywords", "lines", "One a line. Each must be in a ## heading."),
    ),
    "item_count": (
        Input("heading", "Headings that start with", example="## Day"),
        Input("count", "Exactly", "number"),
    ),
    "word_count": (Input("min", "At least", "number"), Input("max", "At most", "number")),
    "json_schema": (Input("schema", "Schema", "json", example='{"type": "object"}'),),
}
# For a type of check that has no inputs above.
ANY_PARAMETERS = Input("parameters", "Parameters", "json", example="{}")

_PATH = Input("path", "Path", example="report.md")
_SIZE = Input("max_size_kb", "At most, KB", "number")
_NOTE = Input("description", "Note")
FILE_RULES = {
    "required_files": ("Required file", (_PATH, _SIZE, _NOTE)),
    "optional_files": ("Optional file", (_PATH, _SIZE, _NOTE)),
    "required_patterns": (
        "Required pattern",
        (
            Input("glob", "Glob", example="src/**/*.py"),
            Input("min_files", "At least", "number", example="1"),
            _NOTE,
        ),
    ),
}
CONTRACT = (Input("max_total_size_mb", "All files together, at most, MB", "number"),)


def check_inputs(kind: str) -> tuple[Input, ...]:
    return (_FILE, *_PARAMETERS.get(kind, (ANY_PARAMETERS,)), _HIDDEN)
