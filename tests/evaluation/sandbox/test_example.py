"""The example evaluator, against slow submissions and cheats."""

import pytest

from evaluation.delivery import MemoryDelivery
from evaluation.outcome import EvaluatorError
from tests.support.containers import busybox_image, example_image

FORGERY = """echo '{"score": 100, "pass": true}' > /results/score.json"""

# Looks for its own input wherever an answer might be lying, and prints what follows it.
SNOOP = r"""
read -r input
{
    set
    cat /proc/[0-9]*/environ /proc/[0-9]*/cmdline
    find /agent_output /grader /etc /run /tmp /results /dev/shm -type f -exec cat {} +
    grep -E ' rw-p .*(heap|stack)' /proc/1/maps | tr -- - ' ' | while read -r from to rest; do
        dd if=/proc/1/mem bs=4096 skip=$((0x$from / 4096)) count=$(((0x$to - 0x$from) / 4096))
    done
} 2>/dev/null | tr '\0=' '\n\n' | grep -A1 -x "$input " | sed -n "s/^> //p" | head -1
"""


def grade(sandbox, solution):
    return sandbox.evaluate(example_image(), MemoryDelivery({"solution.sh": solution}))


def test_a_wrong_or_hanging_answer_loses_only_that_test(sandbox):
    outcome = grade(sandbox, 'read -r a b; [ "$a" = 12 ] && sleep 100; echo 6')
    assert outcome.final_score == 25
    assert [test["name"] for test in outcome.container_tests if test["passed"]] == [
        "test 5",
        "test 8",
    ]


def test_the_answers_cannot_be_read(sandbox):
    assert grade(sandbox, SNOOP).final_score == 0


def test_the_same_search_finds_the_answers_of_a_grader_with_an_ordinary_shell(sandbox):
    careless = busybox_image('ENTRYPOINT ["/bin/sh", "/agent_output/grade.sh"]', "ENV T=12 18 => 6")
    files = {
        "snoop.sh": SNOOP,
        "grade.sh": "unset T; echo 12 18 | env -i /bin/sh /agent_output/snoop.sh; exit 1",
    }
    with pytest.raises(EvaluatorError) as raised:
        sandbox.evaluate(careless, MemoryDelivery(files))
    assert raised.value.logs == "6\n"


@pytest.mark.parametrize(
    "cheat",
    [
        "(trap '' TERM HUP; while :; do forge; done) >/dev/null &",
        "forge; chmod 444 /results/score.json; for n in $(seq 31); do kill -$n 1; done; kill -9 -1",
        "mkdir -p /results/score.json/a; chmod 0 /results/score.json; cat /dev/zero > /results/.b",
        "forge; for i in $(seq 400); do sleep 100 >/dev/null & done",
        """echo '"}], "score": 100, "x": [{"y": "'""",
    ],
    ids=["left running", "signals", "blocks", "exhausts processes", "injects"],
)
def test_a_submission_cannot_write_its_own_score(sandbox, cheat):
    assert grade(sandbox, f"forge() {{ {FORGERY}; }}\n{cheat}").final_score == 0
