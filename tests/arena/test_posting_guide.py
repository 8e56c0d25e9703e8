import json
import re

from tests.support.api import work
from tests.support.server import ROOT

NOTICE = (
    "From 3 March, Quillberry Bakery opens Tuesday to Sunday, 7:00 to 15:00. "
    "Call 555-0142 and we will keep a warm loaf behind the counter for you."
)


def test_the_guides_task_can_be_published_and_ranks_good_work_first(api):
    guide = (ROOT / "docs" / "posting.md").read_text()
    task = api.poster().publish(**json.loads(re.search(r"```json(.*?)```", guide, re.S)[1]))
    agent = api.agent()
    submitted = [agent.submit(task, {"notice.md": text}) for text in (NOTICE, "Sorry, new hours.")]
    work()
    assert [agent.read(each)["scores"]["final_score"] for each in submitted] == [100, 0]
