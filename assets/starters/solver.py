"""A maze solver to build on. It runs in Path Discovery, under either set of rules, and in mms.

It plans the shortest route as if every wall that it has not seen were open, and plans again when
a wall is in the way. Under contest rules it heads for the centre. Under discovery rules it is not
told where the goal is, so it heads for the nearest cell that it has not stood in.

Standard output carries its requests, so print your own messages with `log`.
"""

import sys
from collections import deque
from typing import Optional

Cell = tuple[int, int]

# A direction is 0 to 3, clockwise from north. The start is (0, 0), facing north.
LETTERS: str = "nesw"
STEPS: list[Cell] = [(0, 1), (1, 0), (0, -1), (-1, 0)]


def tell(request: str) -> None:
    """Sends a request. Without the flush, it would wait in a buffer."""
    print(request, flush=True)


def ask(request: str) -> str:
    """Sends a request and returns its reply. The input closes when the run is over."""
    tell(request)
    reply = sys.stdin.readline()
    if not reply:
        sys.exit(0)
    return reply.strip()


def log(message: str) -> None:
    print(message, file=sys.stderr, flush=True)


def neighbour(cell: Cell, direction: int) -> Cell:
    return (cell[0] + STEPS[direction][0], cell[1] + STEPS[direction][1])


class Mouse:
    def __init__(self) -> None:
        self.cell: Cell = (0, 0)
        self.heading: int = 0
        self.walls: set[tuple[Cell, int]] = set()
        self.visited: set[Cell] = set()
        # Discovery rules refuse to tell the size.
        width, height = ask("mazeWidth"), ask("mazeHeight")
        self.size: Optional[Cell] = None if width == "refused" else (int(width), int(height))

    def is_inside(self, cell: Cell) -> bool:
        return self.size is None or (0 <= cell[0] < self.size[0] and 0 <= cell[1] < self.size[1])

    def is_target(self, cell: Cell) -> bool:
        if self.size is None:
            return cell not in self.visited
        (x, y), (width, height) = cell, self.size
        return (width - 1) // 2 <= x <= width // 2 and (height - 1) // 2 <= y <= height // 2

    def sense(self) -> None:
        """Notes the walls around this cell, and draws what is new."""
        x, y = self.cell
        if self.cell not in self.visited:
            self.visited.add(self.cell)
            tell(f"setColor {x} {y} c")
            tell(f"setText {x} {y} {len(self.visited)}")
        for request, turn in [("wallFront", 0), ("wallRight", 1), ("wallLeft", 3)]:
            side = (self.heading + turn) % 4
            if ask(request) == "true" and (self.cell, side) not in self.walls:
                self.walls.add((self.cell, side))
                self.walls.add((neighbour(self.cell, side), (side + 2) % 4))
                tell(f"setWall {x} {y} {LETTERS[side]}")

    def plan(self) -> list[int]:
        """Searches breadth first for the nearest target. The route's first step is its last item."""
        entered_by: dict[Cell, int] = {self.cell: self.heading}
        queue: deque[Cell] = deque([self.cell])
        while queue:
            cell = queue.popleft()
            if self.is_target(cell):
                route: list[int] = []
                while cell != self.cell:
                    route.append(entered_by[cell])
                    cell = neighbour(cell, (entered_by[cell] + 2) % 4)
                return route
            for turn in [0, 1, 3, 2]:  # Of equal routes, prefer the one that goes straight on.
                side = (entered_by[cell] + turn) % 4
                beyond = neighbour(cell, side)
                is_open = (cell, side) not in self.walls and self.is_inside(beyond)
                if is_open and beyond not in entered_by:
                    entered_by[beyond] = side
                    queue.append(beyond)
        return []

    def turn_toward(self, direction: int) -> None:
        is_left = (direction - self.heading) % 4 == 3
        ask("turnLeft" if is_left else "turnRight")
        self.heading = (self.heading + (3 if is_left else 1)) % 4

    def move(self) -> None:
        if ask("moveForward") == "crash":
            log(f"Crashed in {self.cell}")
            sys.exit(1)
        self.cell = neighbour(self.cell, self.heading)


def main() -> None:
    mouse = Mouse()
    route: list[int] = []
    log("Exploring" if mouse.size is None else "Heading for the centre")
    while True:
        if ask("wasReset") == "true":
            ask("ackReset")
            log("Reset: back at the start")
            mouse.cell, mouse.heading, route = (0, 0), 0, []
        mouse.sense()
        if not route or (mouse.cell, route[-1]) in mouse.walls:
            route = mouse.plan()
            if not route:
                break
            if len(route) > 1:
                log(f"From {mouse.cell}, a new route of {len(route)} moves")
        # It senses after each turn too, so it never drives at a side that it has not seen.
        if route[-1] == mouse.heading:
            mouse.move()
            route.pop()
        else:
            mouse.turn_toward(route[-1])
    log("Reached the centre" if mouse.is_target(mouse.cell) else "Nowhere left to go")


if __name__ == "__main__":
    main()
