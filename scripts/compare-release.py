#!/usr/bin/env python3
"""Runs two builds of the program over many commands, and reports every difference.

Standard output, standard error, the exit status and any written file must be equal. Only timings
are masked. The exit status is 1 if anything differs. No command opens a window, so either build
may be one without the `game` feature.
"""

import argparse
import difflib
import re
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from itertools import islice, product
from pathlib import Path

Command = list[str]
# What a command produced, by name: "stdout", "stderr", "status", and each file that it wrote.
Outcome = dict[str, bytes]

SAMPLES = Path(__file__).resolve().parent.parent / "tests" / "samples"
SECONDS_PER_COMMAND = 120
TIMING = re.compile(rb' *[\d.]+ (?:ms|\xc2\xb5s)\b|(?<=micros":)[\d.e+-]+')

WALLS = b"+---+---+\n| S   G |\n+---+---+\n"
MAP = b"type octile\nheight 2\nwidth 3\nmap\n..W\n.@W\n"
# Files with a mistake or an oddity each, for the diagnostics.
ODD_FILES = {
    "empty.ron": b" \n",
    "binary.ron": b"\x01\x02\0\x03",
    "picture.png": b"\x89PNG\r\n",
    "prose.txt": b"There is only a sentence in here\n",
    "field.ron": b'(nmae: "a", map: ["S.G"])',
    "value.ron": b'(facing: Nroth, map: ["S.G"])',
    "comma.ron": b'(name: "a"\n map: ["S.G"])',
    "quote.ron": b'(map: [\n"S.G,\n"..."])',
    "version.ron": b'(version: 9, map: ["S.G"])',
    "starts.ron": b'(map: ["S.S"])',
    "cut-off.ron": b'(goal_rule: All, map: ["SG#G"])',
    "door.ron": b'(doors: [(cell: (9, 0), side: East)], map: ["S.G"])',
    "blocked.ron": b'(doors: [(cell: (0, 0), side: South)], map: ["S.G", "###"])',
    "guard.ron": b'(guards: [(patrol: [(1, 0), (4, 0)])], map: ["S.G#."])',
    "terrain.ron": b"(terrain: {'~': (cost: -1.0)}, map: [\"S~G\"])",
    "link.ron": b'(links: [(from: "A", to: "B", action: 3)], map: ["S.G"])',
    "ragged.txt": WALLS.replace(b"G |", b"G  |"),
    "gap.txt": WALLS.replace(b"G |", b"G"),
    "titled.txt": ("\ufeffA small maze\r\n" + WALLS.decode()).encode("utf-16-le"),
    "mms.map": WALLS,
    "twice.num": b"0 0 1 1 1 1\n0 0 1 1 1 1\n",
    "one-sided.num": b"0 0 1 0 1 1\n1 0 1 1 1 1\n",
    "water.map": MAP,
    "short.map": MAP[:-4],
    "good.scen": b"version 1\n0 water.map 3 2 0 0 0 1 1\n",
    "bad.scen": b"version 1\n0 water.map 3 2 0 0 x 1 1\n",
}
MISUSE = """\
bogus
cycles
run
run cylces
run missing.ron
run cycles --strategy bogus
run cycles --depth 0
run cycles --start 99,99
run cycles --goal 0,0
run cycles --goal 1
run cycles --seed -1
check .
search cycles --weight 0
search cycles --from 0,0
search cycles --radius 0.3
search honeycomb --algorithm jps
search swamp --algorithm theta
search cycles --representation waypoints
search cycles --representation navmesh --radius 9
search cycles --scenarios .
compare cycles --radius -1
tournament .
tournament cycles --csv --json
generate --size 1x1
generate --loops 2
generate --seed 1 --force
generate --seed 1 --size 1024x2 --format blocks
convert cycles out.xyz
convert cycles .
convert cycles missing/out.ron
convert cycles out.txt --format bogus
completions bogus"""
SEARCH_OPTIONS = """\
--weight 2
--turn-penalty 0.5
--closest
--skip-dead-ends
--memory 40
--from 3,3 --to 1,1"""


def run(program: Path, command: Command) -> Outcome:
    """Runs in an empty folder, so that every file there afterwards was written by the command."""
    with tempfile.TemporaryDirectory() as folder:
        try:
            done = subprocess.run(
                ["path-discovery", *command],
                executable=program,
                cwd=folder,
                stdin=subprocess.DEVNULL,
                capture_output=True,
                timeout=SECONDS_PER_COMMAND,
                check=False,
            )
        except subprocess.TimeoutExpired:
            return {"status": f"{program} timed out".encode()}
        files = {f"file {path.name}": path.read_bytes() for path in Path(folder).iterdir()}
    stdout = TIMING.sub(b"<time>", done.stdout)
    return {"status": b"%d" % done.returncode, "stdout": stdout, "stderr": done.stderr, **files}


class Vocabulary:
    """The names that the old program accepts, read from its own help."""

    def __init__(self, program: Path) -> None:
        self.program = program
        listed = self.output("-h").split("Commands:\n")[1].split("\n\n")[0]
        self.commands: list[str] = re.findall(r"^  (\w+)", listed, re.MULTILINE)
        self.levels = [line.split()[0] for line in self.output("levels").splitlines()]

    def output(self, *command: str) -> str:
        return run(self.program, list(command))["stdout"].decode()

    def values(self, command: str, flag: str) -> list[str]:
        text = " ".join(self.output(command, "-h").split("\nArguments:")[-1].split())
        found = re.search(re.escape(flag) + r" .*?\[possible values: (.*?)\]", text)
        if found is None:
            sys.exit(f"the help of `{command}` lists no values for {flag}")
        return found[1].split(", ")


def help_commands(names: Vocabulary) -> Iterator[Command]:
    yield from (["-h"], ["--help"], ["levels"])
    yield from (["help", command] for command in names.commands)
    yield from ([command, "-h"] for command in names.commands if command != "help")
    yield from (["completions", shell] for shell in names.values("completions", "<SHELL>"))
    yield from (line.split() for line in MISUSE.splitlines())


def file_commands(names: Vocabulary, levels: list[str]) -> Iterator[Command]:
    yield from (["check", level] for level in levels)
    for level, form in product(levels, names.values("convert", "--format")):
        yield ["convert", level, "out", "--format", form]


def generate_commands(names: Vocabulary) -> Iterator[Command]:
    for algorithm, tiling, (size, loops) in product(
        names.values("generate", "--algorithm"),
        names.values("generate", "--tiling"),
        [("2x2", "0"), ("31x17", "0"), ("150x130", "0.3")],
    ):
        flags = f"--algorithm {algorithm} --tiling {tiling} --size {size} --loops {loops}"
        yield ["generate", "--seed", str(2**40 + 7), *flags.split()]
    for form in names.values("generate", "--format"):
        yield ["generate", "--seed", "1", "--format", form]
    for extension in ["ron", "txt", "num", "MAP", "svg"]:
        yield ["generate", "--seed", "1", "--output", f"out.{extension}"]


def run_commands(names: Vocabulary, levels: list[str]) -> Iterator[Command]:
    for strategy in names.values("run", "--strategy"):
        for flags in ["", "--json", "--json --no-goal", "--json --seed 5 --depth 1 --diagonal-sensors"]:
            yield ["run", *levels, "--sensors", "grid", "--strategy", strategy, *flags.split()]


def search_commands(names: Vocabulary, levels: list[str]) -> Iterator[Command]:
    algorithms = names.values("search", "--algorithm")
    representations = names.values("search", "--representation")
    for level in levels:
        yield from (["search", level, "--algorithm", name, "--json"] for name in algorithms)
        yield from (["compare", level], ["compare", level, "--json"])
        yield ["compare", level, "--representations", "--json"]
    options = SEARCH_OPTIONS.splitlines()
    for flag in ["--diagonals", "--heuristic"]:
        options += [f"{flag} {value}" for value in names.values("search", flag)]
    for level, algorithm, option in product(["around-a-wall", "swamp", "sealed"], algorithms, options):
        yield ["search", level, "--algorithm", algorithm, *option.split()]
    for level in ["courtyard", "moat"]:
        yield ["compare", level, "--representations", "--radius", "0.6", "--spacing", "1"]
        for name, how in product(representations, names.values("search", "--smooth")):
            yield ["search", level, "--representation", name, "--smooth", how, "--json"]
        for name, algorithm in product(representations, ["dijkstra", "greedy", "jps"]):
            yield ["search", level, "--representation", name, "--algorithm", algorithm]


def tournament_commands() -> Iterator[Command]:
    yield ["tournament", "--per-level", "--json"]
    for flags in ["", "--csv", "--json", "--per-level", "--per-level --csv", "--seed 3"]:
        yield ["tournament", "cycles", "sealed", "honeycomb", "clockwork", *flags.split()]


def odd_file_commands(names: Vocabulary, folder: Path) -> Iterator[Command]:
    for name, contents in ODD_FILES.items():
        (folder / name).write_bytes(contents)
    paths = [str(folder / name) for name in ODD_FILES]
    yield from file_commands(names, paths)
    yield from (["search", str(folder / "water.map"), "--scenarios", path] for path in paths)
    yield ["tournament", str(folder), "--per-level"]


def public_data_commands(names: Vocabulary, data: Path) -> Iterator[Command]:
    mazes = sorted(map(str, data.glob("micromouse/**/*.txt")))
    maps = [path for path in sorted(data.glob("movingai/*.map")) if path.stat().st_size < 10_000]
    others = [path for name in ["mms", "ordinary", "faults"] for path in sorted(data.glob(f"{name}/*"))]
    if not mazes or not maps:
        sys.exit(f"{data} lacks the folders micromouse and movingai")
    yield ["check", *mazes, *map(str, others)]
    yield from file_commands(names, mazes[::40] + list(map(str, maps)))
    yield from run_commands(names, mazes[::20])
    # The other two take minutes on these maps.
    quick = [name for name in names.values("search", "--algorithm") if name not in ("ida", "sma")]
    for path in maps:
        yield ["compare", str(path), "--representations", "--json"]
        for name in quick:
            yield ["search", str(path), "--scenarios", f"{path}.scen", "--algorithm", name, "--json"]
        yield ["search", str(path), "--scenarios", f"{path}.scen"]


def all_commands(old: Path, scratch: Path, data: Path | None) -> Iterator[Command]:
    names = Vocabulary(old)
    # One sample that is too new for the old program would stop its run of all the levels.
    samples = sorted(map(str, SAMPLES.glob("level-*")))
    readable = [path for path in samples if run(old, ["check", path])["status"] != b"2"]
    levels = [*names.levels, "endless-42", *readable]
    yield from help_commands(names)
    yield from file_commands(names, levels)
    yield from odd_file_commands(names, scratch)
    yield from generate_commands(names)
    yield from run_commands(names, levels)
    yield from search_commands(names, levels)
    yield from tournament_commands()
    if data is not None:
        yield from public_data_commands(names, data)


def report(command: Command, old: Outcome, new: Outcome) -> None:
    shown = command if len(command) <= 14 else [*command[:3], "...", *command[-10:]]
    print("DIFFERENT:", *shown)
    for part in sorted(old.keys() | new.keys()):
        if old.get(part) != new.get(part):
            texts = (side.get(part, b"<absent>").decode(errors="replace") for side in (old, new))
            before, after = (text.splitlines(keepends=True) for text in texts)
            for line in islice(difflib.unified_diff(before, after, f"old {part}", f"new {part}", n=0), 10):
                print("   ", line.rstrip("\n")[:300])


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("old", type=Path, help="the binary of the earlier release")
    parser.add_argument("new", type=Path, help="the binary to check")
    parser.add_argument("data", type=Path, nargs="?", help="the folder of public mazes and maps")
    parser.add_argument("--only", metavar="COMMANDS", help="such as search,compare")
    arguments = parser.parse_args()
    old, new = arguments.old.resolve(strict=True), arguments.new.resolve(strict=True)
    data = arguments.data and arguments.data.resolve(strict=True)

    compared = different = 0
    with tempfile.TemporaryDirectory() as scratch:
        for command in all_commands(old, Path(scratch), data):
            if arguments.only and command[0] not in arguments.only.split(","):
                continue
            before, after = run(old, command), run(new, command)
            compared += 1
            # A timeout leaves no output to compare, so it fails even if both builds have one.
            if before != after or "stdout" not in before:
                different += 1
                report(command, before, after)
    print(f"{compared} commands compared, {different} different")
    return int(different > 0 or compared == 0)


if __name__ == "__main__":
    sys.exit(main())
