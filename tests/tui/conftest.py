import gc
from contextlib import asynccontextmanager

import pytest
from rich.cells import cell_len
from textual import events
from textual.screen import Screen

from advisor.cli.options import company_rules, evaluator_for
from advisor.tui.app import AdvisorApp


def _keys_of(text):
    return ["space" if letter == " " else letter for letter in text]


class User:
    """Drives the session with keys and clicks, and reads the screen. It waits on state, and never on the clock."""

    def __init__(self, app):
        self.app = app

    async def press(self, *keys):
        """All at once, as a fast typist does."""
        pressed = [events.Key(key, " " if key == "space" else key if len(key) == 1 else None) for key in keys]
        for event in pressed:
            event.time = pressed[0].time
            await self.app.on_event(event)
        await self.settle()

    async def type(self, text):
        await self.press(*_keys_of(text))

    async def settle(self):
        """Until every key has had its effect, any list is read, and the screen is drawn."""
        while True:
            await self.app.keys_taken.wait()
            await self.app.until_idle()
            if not self.app.keys_taken.is_set():
                continue
            if not self.app.is_running or self.app.return_code is not None:
                return
            screen = self.app.screen
            if reading := [worker for worker in self.app.workers if worker.name == "_read"]:
                await self.app.workers.wait_for_complete(reading)
            elif screen._layout_required or screen._scroll_required or screen._dirty_widgets or screen._callbacks:
                screen._on_timer_update()
            else:
                return

    async def answer(self, *texts):
        await self.press(*(key for text in texts for key in (*_keys_of(text), "enter")))

    async def click(self, text, dx=0):
        """On the first place where the screen shows this text."""
        y, row = next((y, row) for y, row in enumerate(self.sees.splitlines()) if text in row)
        x = cell_len(row[: row.index(text)]) + dx
        for kind in (events.MouseDown, events.MouseUp):
            self.app.post_message(kind(None, x, y, 0, 0, 1, False, False, False))
        await self.settle()

    async def change(self, label, text):
        await self.press("escape")
        await self.answer(label, text)

    @property
    def sees(self):
        """The text on the screen, with its lines."""
        return "\n".join(strip.text for strip in self.app.screen._compositor.render_strips())

    def row(self, text):
        """The first line that shows this text, with single spaces."""
        return " ".join(next(row for row in self.sees.splitlines() if text in row).split())

    @property
    def asked(self):
        declared = self.app.screen.query_one("Question").declared
        return declared and declared.name

    @property
    def session(self):
        return next(screen.session for screen in self.app.screen_stack if hasattr(screen, "session"))

    @property
    def advice(self):
        return {key: advice.value for key, advice in self.session.state.result.advice.items()}


@pytest.fixture(autouse=True, scope="module")
def closed_sessions_are_freed():
    """A closed session is full of cycles, and a full collection seldom comes by itself.

    What earlier tests left is frozen, or else each collection would walk it all.
    """
    gc.freeze()
    yield
    gc.collect()


@pytest.fixture
def make_app(tmp_path, monkeypatch):
    """The session as the command starts it, in the test's own folder."""
    monkeypatch.chdir(tmp_path)
    monkeypatch.delenv("NO_COLOR", raising=False)

    def evaluator(file):
        # Evaluators are cached by their folders, and each test has its own.
        return evaluator_for(tuple(folder.resolve() for folder in company_rules([], file)), None)

    def make(path=None, settings=()):
        app = AdvisorApp(evaluator, path, settings)
        app.animation_level = "none"
        return app

    return make


@pytest.fixture
def as_user():
    return User


@pytest.fixture
def start(make_app, monkeypatch):
    # No terminal shows the frames. `User.sees` draws the screen when a test looks at it.
    monkeypatch.setattr(Screen, "_compositor_refresh", lambda screen: screen._dirty_widgets.clear())

    @asynccontextmanager
    async def run(path=None, size=(120, 36), settings=()):
        user = User(make_app(path, settings))
        async with user.app.run_test(size=size):
            await user.settle()
            yield user

    return run


@pytest.fixture
def example(root, tmp_path):
    """A copy of an example, safe to save over."""

    def copy(name):
        path = tmp_path / f"{name}.yaml"
        path.write_bytes((root / "examples" / path.name).read_bytes())
        return path

    return copy
