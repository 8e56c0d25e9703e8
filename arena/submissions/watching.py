"""A submission as something to wait on."""

from uuid import UUID

from arena import sql
from arena.accounts.models import Account
from arena.live.streams import Snapshot, Watch
from arena.submissions import documents
from arena.submissions.models import ENDED


def watch_submission(submission_id: UUID, reader: Account) -> Watch:
    first = documents.load_for(submission_id, reader)
    as_poster = reader.id == first["poster_id"]

    def snapshot(row: sql.Row) -> Snapshot:
        document = documents.document(row, as_poster=as_poster)
        terminal = {"status": row["status"], "evaluated": document["evaluated"]}
        return Snapshot(document, terminal if row["status"] in ENDED else None, row["version"])

    return Watch(
        reader, snapshot(first), as_poster, lambda: snapshot(documents.load(submission_id))
    )
