"""A run that cannot finish: its exit code, its reports, and what it leaves behind."""

import json
import os
import signal
import subprocess
import sys
import time
from contextlib import suppress
from pathlib import Path

import pytest
from junitparser import JUnitXml

LINUX_ONLY = pytest.mark.skipif(sys.platform != "linux", reason="finds the workers in /proc")
REPORTS = ["junit.xml", "a.sarif", "a.json", "a.html", "a.md", "a.txt"]
OUTPUTS = [word for name in REPORTS for word in ("-o", name)]


class PanicException(BaseException):
    """As a library written in Rust raises it."""


def assert_reports_carry(text):
    assert [name for name in REPORTS if text not in Path(name).read_text("utf-8")] == []
    assert JUnitXml.fromfile("junit.xml").errors == 1
    (result,) = json.loads(Path("a.sarif").read_bytes())["runs"][0]["results"]
    assert (result["level"], len(result["locations"])) == ("error", 1)


@pytest.mark.parametrize(
    ("settings", "said"),
    [('rules = ["house"]', "wen"), ('rules = ["gone"]', "folder"), ("rules = [", "TOML"), ('exclude = ["*"]', "found")],
)
def test_reports_carry_what_stopped_the_run(cli, project, write, settings, said):
    write("earlier/pinion.yaml", project)
    write("cases/gear-advisor.toml", settings)
    write("cases/house/rules.yaml", "rules:\n  - id: house.x\n    wen: {}")
    assert cli("check", "earlier", *OUTPUTS, "-o", "table.csv").code == 0
    table = Path("table.csv").read_bytes()
    run = cli("check", "cases", *OUTPUTS, "-o", "table.csv", "-f", "github")
    assert (run.code, run.out.count("::error "), Path("table.csv").read_bytes()) == (2, 1, table)
    assert_reports_carry(said)


@pytest.mark.parametrize("kind", [PanicException, ZeroDivisionError])
@pytest.mark.parametrize("place", ["advisor.cases.readers.yaml_cases.cut", "advisor.engine.chain._Run.advance"])
def test_a_crash_is_exit_code_4_and_one_line(cli, project, monkeypatch, kind, place):
    def crash(*_, **__):
        raise kind("oops")

    monkeypatch.setattr(place, crash)
    run = cli("check", "cases", *OUTPUTS)
    assert (run.code, run.err.count("\n"), "pinion.yaml" in run.err) == (4, 1, True)
    assert_reports_carry("oops")


def test_so_is_a_crash_in_any_other_command(cli, monkeypatch):
    monkeypatch.setattr("advisor.cli.commands.new.starter_case", None)
    assert cli("new", "gear").code == 4
    monkeypatch.setenv("GEAR_ADVISOR_TRACEBACK", "1")
    assert "Traceback" in cli("new", "gear").err


def is_running(pid):
    with suppress(OSError):
        return Path(f"/proc/{pid}/stat").read_text().rpartition(")")[2].split()[0] != "Z"
    return False


@pytest.fixture
def long_run(project, write):
    """A run that has started its two workers, with their ids."""
    write("parts.csv", "z,m,b,application,rpm\n" + "25,3,40,truck,900\n" * 200_000)
    early_workers = "from advisor.cli import batch, main; batch.SERIAL_BATCHES = 1; main.launch()"
    command = [sys.executable, "-c", early_workers, "check", "parts.csv", "--jobs", "2", *OUTPUTS]
    with subprocess.Popen(command, stderr=subprocess.PIPE, text=True) as run:
        children = Path(f"/proc/{run.pid}/task/{run.pid}/children")
        while run.poll() is None and len(children.read_text().split()) < 2:
            time.sleep(0.02)
        yield run, list(map(int, children.read_text().split()))
        run.kill()


@LINUX_ONLY
def test_a_killed_worker(long_run):
    run, workers = long_run
    os.kill(workers[0], signal.SIGKILL)
    assert (run.communicate()[1].count("\n"), run.returncode) == (1, 4)
    assert not any(map(is_running, workers))
    assert_reports_carry("worker")


@LINUX_ONLY
def test_sigterm_leaves_no_worker_and_no_file(long_run):
    run, workers = long_run
    run.terminate()
    assert (run.communicate()[1], run.returncode) == ("", 143)
    assert not any(map(is_running, workers))
    assert sorted(path.name for path in Path().iterdir()) == ["cases", "parts.csv"]


@LINUX_ONLY
def test_workers_do_not_outlive_a_killed_parent(long_run):
    run, _ = long_run
    run.kill()
    # The workers hold standard error open for as long as they live.
    assert run.communicate(timeout=120)[1] == ""
