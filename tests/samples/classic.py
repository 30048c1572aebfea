"""Path Discovery as a solver for discovery rules, written from the algorithm's description alone.

It shares nothing with the built-in `classic`, so the tests can set their trails side by side.
"""

from collections.abc import Callable

# A row and a column: rows grow toward the first front, and columns toward the first right.
Cell = tuple[int, int]
# The four directions, clockwise from the first front.
STEPS: list[Cell] = [(1, 0), (0, 1), (-1, 0), (0, -1)]
FRONT_LEFT_RIGHT: list[int] = [0, 3, 1]
TURNS: list[list[str]] = [[], ["turnRight"], ["turnRight", "turnRight"], ["turnLeft"]]


def ask(request: str) -> str:
    print(request, flush=True)
    try:
        return input()
    except EOFError:
        raise SystemExit from None


def beside(cell: Cell, side: int) -> Cell:
    return cell[0] + STEPS[side][0], cell[1] + STEPS[side][1]


class Explorer:
    def __init__(self) -> None:
        self.depth: int = int(ask("depth"))
        self.cell: Cell = (0, 0)
        self.facing: int = 0
        self.mapped: set[Cell] = {self.cell}
        self.walked: set[Cell] = {self.cell}
        self.goals: set[Cell] = set()
        # The reachable cells, numbered in the order in which they became so.
        self.numbers: dict[Cell, int] = {self.cell: 0}
        self.is_open: dict[tuple[Cell, int], bool] = {}

    def sense(self) -> None:
        for turn, reading in zip(FRONT_LEFT_RIGHT, ask("look").split()):
            side, cell = (self.facing + turn) % 4, self.cell
            length, _, goal = reading.partition(":")
            for steps in range(1, min(int(length) + 1, self.depth) + 1):
                ahead, is_open = beside(cell, side), steps <= int(length)
                self.mapped.add(ahead)
                self.is_open[cell, side] = self.is_open[ahead, (side + 2) % 4] = is_open
                if is_open:
                    self.numbers.setdefault(ahead, len(self.numbers))
                if goal == str(steps):
                    self.goals.add(ahead)
                cell = ahead

    def unknown(self, cell: Cell) -> list[int]:
        return [side for side in range(4) if (cell, side) not in self.is_open]

    def value(self, cell: Cell) -> int:
        if cell in self.walked:
            return 0
        across = (beside(cell, side) for side in self.unknown(cell))
        return sum(
            len(self.unknown(other)) - 1 if other in self.mapped else 3
            for other in across
            if other not in self.walked
        )

    def unseen_sides(self, cell: Cell) -> list[int]:
        return [side for side in self.unknown(cell) if beside(cell, side) not in self.numbers]

    def route(self, worth: Callable[[Cell], int]) -> list[int] | None:
        """The way to the nearest cell that is worth anything: the best, and then the oldest."""
        ring: dict[Cell, list[int]] = {self.cell: []}
        seen: set[Cell] = {self.cell}
        while ring:
            best = max(ring, key=lambda cell: (worth(cell), -self.numbers[cell]))
            if worth(best) > 0:
                return ring[best]
            inner, ring = ring, {}
            for cell, way in inner.items():
                for side in range(4):
                    if self.is_open.get((cell, side)) and beside(cell, side) not in seen:
                        seen.add(beside(cell, side))
                        ring[beside(cell, side)] = [*way, side]
        return None

    def face(self, side: int) -> None:
        for turn in TURNS[(side - self.facing) % 4]:
            ask(turn)
        self.facing = side

    def explore(self) -> None:
        route: list[int] | None = None
        while True:
            self.sense()
            if self.goals:
                route = self.route(lambda cell: cell in self.goals)
            route = route or self.route(self.value)
            if route is None:
                route = self.route(lambda cell: bool(self.unseen_sides(cell)))
            if route is None:
                return
            if not route:
                self.face(self.unseen_sides(self.cell)[0])
                continue
            self.face(route.pop(0))
            ask("moveForward")
            self.cell = beside(self.cell, self.facing)
            self.walked.add(self.cell)


if __name__ == "__main__":
    Explorer().explore()
