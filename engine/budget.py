"""Work is counted in steps, not seconds, so that a result repeats on any machine. It is cancelled through them too."""

from __future__ import annotations

from contextvars import ContextVar
from typing import NoReturn


class Cancelled(BaseException):
    """Not an `Exception`, so that nothing takes it for a sentence's failure or keeps a result that was cut short."""


class Budget:
    """The steps that a stage may still take. A stage that runs out keeps what it has."""

    __slots__ = ("left",)

    def __init__(self, steps: int) -> None:
        self.left = steps
        if cancellation := _in_force.get():
            cancellation.watch(self)

    @property
    def spent(self) -> bool:
        return self.left <= 0


class _Withdrawn(Budget):
    """What a budget turns into when its work is cancelled, so that the inner loops need no test of their own."""

    __slots__ = ()

    def __getattribute__(self, name: str) -> NoReturn:
        raise Cancelled


class Cancellation:
    """After `cancel`, from any thread, the work inside `with cancellation:` raises `Cancelled` at its next step."""

    def __init__(self) -> None:
        self._cancelled = False
        self._budgets: list[Budget] = []

    def __enter__(self) -> None:
        self._token = _in_force.set(self)

    def __exit__(self, *_: object) -> None:
        _in_force.reset(self._token)
        self._budgets = []

    def watch(self, budget: Budget) -> None:
        self._budgets.append(budget)  # first, so that a `cancel` just now cannot miss it
        if self._cancelled:
            raise Cancelled

    def cancel(self) -> None:
        self._cancelled = True
        for budget in self._budgets:
            budget.__class__ = _Withdrawn


_in_force: ContextVar[Cancellation | None] = ContextVar("cancellation", default=None)
