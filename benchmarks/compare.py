"""`advisor check` side by side with an earlier release: the time of a first run, and the time a case in each format.

Run it on an installed wheel. The rivals run in turn, so that a change in the machine's load falls on all alike.
"""

import argparse
import os
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path

from parts_list import write_list

EXAMPLES = Path(__file__).resolve().parent.parent / "examples"
SINGLE_CASES = ("wind-turbine-pinion.yaml", "sliding-spline.yaml", "hot-aluminium-gearbox.yaml")
STARTS, ROUNDS, CASES = 15, 7, 500
FORMATS = ("--summary", "--brief", "--format=junit", "--format=sarif", "--format=github", "--format=json")
IN_THE_EARLIER_RELEASE = {"--brief": "--details"}


def seconds(python: str, *words: object) -> float:
    """Of the whole process, in an empty folder and with an empty cache."""
    with tempfile.TemporaryDirectory() as folder:
        environment = os.environ | {"GEAR_ADVISOR_CACHE": folder}
        started = time.perf_counter()
        run = subprocess.run([python, *map(str, words)], stdout=subprocess.DEVNULL, cwd=folder, env=environment)
        elapsed = time.perf_counter() - started
    if run.returncode not in (0, 1):
        raise SystemExit(f"{python} did not evaluate every case of {words}.")
    return elapsed


def check(python: str, *words: object) -> float:
    return seconds(python, "-m", "advisor", "check", "--jobs=1", *words)


def first_runs(earlier: str) -> None:
    bare = []
    times = {(name, python): [] for name in SINGLE_CASES for python in (sys.executable, earlier)}
    for _ in range(STARTS):
        bare.append(seconds(sys.executable, "-c", "import yaml"))
        for (name, python), found in times.items():
            found.append(check(python, EXAMPLES / name))
    unit = statistics.median(bare)
    print(f'A first run, median of {STARTS}. python -c "import yaml" takes {unit * 1000:.0f} ms.')
    print(f"{'':28}{'this':>9}{'× yaml':>8}{'earlier':>10}")
    for name in SINGLE_CASES:
        ours, theirs = (statistics.median(times[name, python]) for python in (sys.executable, earlier))
        print(f"{name:28}{ours * 1000:6.0f} ms{ours / unit:8.1f}{theirs * 1000:7.0f} ms", flush=True)


def time_a_case(earlier: str, short: Path, long: Path) -> None:
    print(f"\nA case in a list of {CASES}, without start-up, median of {ROUNDS}.")
    print(f"{'':28}{'this':>9}{'earlier':>10}{'ratio':>8}")
    for option in FORMATS:
        rivals = [(sys.executable, option), (earlier, IN_THE_EARLIER_RELEASE.get(option, option))]
        runs = [(python, file, word) for python, word in rivals for file in (long, short)]
        rounds = [[check(*run) for run in runs] for _ in range(ROUNDS)]
        our_long, our_short, their_long, their_short = map(statistics.median, zip(*rounds, strict=True))
        ours, theirs = (our_long - our_short) / CASES, (their_long - their_short) / CASES
        print(f"{option:28}{ours * 1000:6.2f} ms{theirs * 1000:7.2f} ms{ours / theirs:8.2f}", flush=True)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("python", type=os.path.abspath, help="an interpreter that has the earlier release installed")
    earlier = parser.parse_args().python
    first_runs(earlier)
    with tempfile.TemporaryDirectory() as folder:
        short, long = Path(folder, "short.csv"), Path(folder, "long.csv")
        write_list(short, 3)
        write_list(long, 3 + CASES)
        time_a_case(earlier, short, long)


if __name__ == "__main__":
    main()
