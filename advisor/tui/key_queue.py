"""Keys that are typed ahead wait until the key before them has had its whole effect.

Textual gives each key at once to whichever widget has the focus. Keys that arrive together would then overtake each
other (40, Enter, 3 would be read as 403), or be lost while the next screen is still being built.
"""

import asyncio
from collections import deque

from textual import events
from textual.app import App

_POLL_SECONDS = 0.005


class KeysInTurn(App[None]):
    def __init__(self) -> None:
        super().__init__()
        self._keys_waiting: deque[events.Event] = deque()
        self.keys_taken = asyncio.Event()
        """Set while no key is waiting or being acted on."""
        self.keys_taken.set()
        self._watching = asyncio.Lock()
        """Two tasks that both waited for the loop to be idle would keep it busy."""

    async def on_event(self, event: events.Event) -> None:
        if not isinstance(event, events.Key | events.Paste) or event.is_forwarded:
            await super().on_event(event)
            return
        self._keys_waiting.append(event)
        if self.keys_taken.is_set():
            self.keys_taken.clear()
            self.run_worker(self._hand_out_keys(), group="keys")

    async def until_idle(self) -> None:
        """Waits until no other task can run."""
        # Only this private queue also shows a handler or a worker that is halfway through. The message queues do not.
        runnable = asyncio.get_running_loop()._ready  # type: ignore[attr-defined]
        async with self._watching:
            await asyncio.sleep(0)
            while runnable or self._is_held_up():
                await asyncio.sleep(0 if runnable else _POLL_SECONDS)

    def _is_held_up(self) -> bool:
        """A screen that opens or closes may wait for a thread, as the list of files does, with keys queued behind."""
        is_opening = not all(screen.is_mounted for screen in self.screen_stack)
        return is_opening or (self.is_running and self.message_queue_size > 0)

    async def _hand_out_keys(self) -> None:
        try:
            await self.until_idle()
            while self._keys_waiting:
                self.call_later(super().on_event, self._keys_waiting.popleft())
                await self.until_idle()
        finally:
            self.keys_taken.set()
