"""Work is counted in steps, not seconds, so that a result repeats on any machine."""


class Budget:
    """The steps that a stage may still take. A stage that runs out keeps what it has."""

    __slots__ = ("left",)

    def __init__(self, steps: int) -> None:
        self.left = steps

    @property
    def spent(self) -> bool:
        return self.left <= 0
