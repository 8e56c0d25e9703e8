"""python -m tests.chaos --seed N"""

import argparse
import shutil
import sys
import tempfile
import time
from collections import Counter
from dataclasses import replace
from pathlib import Path

import tests.settings  # Clears the caller's own servers and keys from the environment.
from tests.chaos import campaign
from tests.chaos.audit import audit
from tests.chaos.evidence import grouped
from tests.chaos.sabotage import SAFEGUARDS


def main():
    parser = argparse.ArgumentParser(prog="python -m tests.chaos", description=tests.chaos.__doc__)
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--short", action="store_true", help="the version that the tests run")
    parser.add_argument("--lease", type=float, help="in seconds")
    parser.add_argument(
        "--without", choices=SAFEGUARDS, help="run a scratch copy that lacks it; this must fail"
    )
    parser.add_argument("--keep", action="store_true", help="keep the logs of a run that passes")
    options = parser.parse_args()
    plan = campaign.SHORT if options.short else campaign.FULL
    plan = replace(plan, lease=options.lease or plan.lease)

    folder, started = Path(tempfile.mkdtemp(prefix="kolk-chaos-", dir="/tmp")), time.monotonic()
    print(f"Seed {options.seed}, lease {plan.lease:g} s, logs in {folder}/data/logs")
    evidence, recoveries = campaign.run(plan, options.seed, folder, without=options.without)
    limit = plan.lease + campaign.ALLOWANCE_SECONDS
    slow = [each for each in recoveries if each.seconds is None or each.seconds > limit]
    findings = audit(evidence) | {"slow_recoveries": list(map(str, slow))}

    _print_work(evidence, time.monotonic() - started)
    _print_recoveries(recoveries, limit)
    print("\nAudit")
    for check, found in findings.items():
        print(f"  {check.replace('_', ' '):24}{len(found):6}")
        for finding in found[:3]:
            print(f"      {finding}")
    failed = [check for check, found in findings.items() if found]
    if failed:
        sys.exit(f"\nFAILED: {', '.join(failed)}. The logs and the database are kept in {folder}.")
    if not options.keep:
        shutil.rmtree(folder)
    print("\nPassed.")


def _print_work(evidence, seconds):
    records, rows = evidence.records, evidence.submissions.values()
    events = [event for history in evidence.events.values() for event in history]
    counts = {
        "by mode": Counter(row["eval_mode"] for row in rows),
        "by status": Counter(row["status"] for row in rows),
        "steps": Counter(event["kind"] for event in events),
        "refusals": Counter(each.refusal for each in records.deliveries if each.refusal),
        "clients": Counter(requests_resent=records.resent, streams_reopened=records.reconnected),
    }
    print(f"\n{len(rows)} submissions in {seconds:.0f} s")
    for title, counter in counts.items():
        print(f"  {title}: {', '.join(f'{n} {name}' for name, n in counter.most_common())}")


def _print_recoveries(recoveries, limit):
    print(f"\n{f'Recovery (limit {limit:g} s)':26}{'times':>6}{'interrupted':>13}{'slowest':>10}")
    for fault, times in sorted(grouped(recoveries, lambda each: each.fault).items()):
        seconds = [each.seconds for each in times]
        slowest = "never" if None in seconds else f"{max(seconds):.1f} s"
        print(f"  {fault:24}{len(times):6}{sum(e.interrupted for e in times):13}{slowest:>10}")


if __name__ == "__main__":
    main()
