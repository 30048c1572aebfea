#!/usr/bin/env bash
# Makes the pictures in docs/images again, from the real window on an X server of its own.
# Needs what .ci/run installs, and imagemagick and gifsicle.
set -euo pipefail
cd "$(dirname "$0")/.."

declare -r program="${1:-target/debug/path-discovery}"
declare -r size=1024x600
declare -ri frames_a_second=10
work=$(mktemp -d)
declare -r work
trap 'kill $(jobs -p) 2>/dev/null; rm -rf "$work"' EXIT

Xvfb -displayfd 3 -nolisten tcp -noreset -screen 0 "${size}x24" -fbdir "$work" 3>"$work/display" 2>/dev/null &
until [ -s "$work/display" ]; do sleep 0.1; done
DISPLAY=":$(cat "$work/display")"
export DISPLAY XDG_RUNTIME_DIR="$work" XDG_CONFIG_HOME="$work/config" XDG_DATA_HOME="$work/data"

film() {
    local -i frame=1000
    while [ ! -e "$work/cut" ]; do
        cp "$work/Xvfb_screen0" "$work/frame$((frame++)).xwd"
        sleep "$(awk "BEGIN { print 1 / $frames_a_second }")"
    done
}

xdotool mousemove 1023 599
"$program" watch --screenshot docs/images/watch.png --at-move 96
# The starter, with a bug: when it faces south, it draws a wall on its right as one on its left.
"$program" new-solver "$work/mouse" >/dev/null
sed -i 's/LETTERS\[side\]/LETTERS[1 if (self.heading, side) == (2, 3) else side]/' "$work/mouse/solver.py"
"$program" generate --size 12x12 --seed 4 --loops 0.1 --output "$work/maze.txt" 2>/dev/null
"$program" watch "$work/maze.txt" --solver "$work/mouse/solver.py" --screenshot docs/images/solver.png --at-move 32
"$program" watch honeycomb --against scout,flood-fill --screenshot docs/images/compare.png --at-move 36
"$program" edit sealed --screenshot docs/images/edit.png
"$program" lab swamp --screenshot docs/images/lab.png --at-move 45
"$program" lab plaza --screenshot docs/images/crowd.png

# The Table button, and its row for the navmesh.
"$program" lab courtyard --window-size "$size" &
xdotool search --sync --class path-discovery windowfocus --sync
xdotool sleep 4 mousemove 975 64 click 1 sleep 2 mousemove 40 513 click 1 sleep 1 \
    key End mousemove 1023 599 sleep 2
convert "xwd:$work/Xvfb_screen0" -strip docs/images/navmesh.png
kill $!
wait $! || true

# Its records go elsewhere, so that the film below still has its invitation.
XDG_DATA_HOME="$work/played" "$program" play weathervane --window-size "$size" &
xdotool search --sync --class path-discovery windowfocus --sync
xdotool sleep 4 key --delay 300 1 w w a a a w d d w a a a w a w w s a w sleep 2
convert "xwd:$work/Xvfb_screen0" -strip docs/images/play.png
kill $!
wait $! || true

"$program" watch --window-size "$size" &
xdotool search --sync --class path-discovery windowfocus --sync
sleep 4
xdotool key r Up Up sleep 0.5
film &
declare -ri camera=$!
sleep 6
# The invitation to the campaign, and the keys that walk the first level.
xdotool mousemove 580 512 click 1 sleep 0.3 mousemove 1023 599 sleep 1.2
xdotool key --delay 330 w d w w a w w a w w
sleep 4.5
touch "$work/cut"
wait "$camera"

mogrify -format gif +dither "$work"/frame*.xwd
gifsicle -O3 --lossy=60 --colors 256 --delay $((100 / frames_a_second)) --loopcount=forever "$work"/frame*.gif \
    -o docs/images/demo.gif 2>/dev/null
declare -i bytes
bytes=$(stat -c %s docs/images/demo.gif)
echo "docs/images/demo.gif: $bytes bytes"
((bytes < 3000000))
