#!/usr/bin/env bash
# Fuzzes each reader in turn, on one core, until it has had its CPU time. Needs a C++ compiler.
# Usage: fuzz/run.sh [SECONDS [READER...]]
# The time adds up over calls, so after a fix the same command goes on where it stopped.
set -euo pipefail
cd "$(dirname "$0")"

declare -ri wanted=${1:-600}
declare -a readers=("${@:2}")
declare -r work=${FUZZ_DIR:-${XDG_CACHE_HOME:-$HOME/.cache}/path-discovery/fuzz}
host=$(rustc --print host-tuple)
declare -r host fuzzer=$work/target/$host/debug/fuzz

# Naming the target keeps the counters out of build scripts.
build() {
    local -ra flags=(
        -Cpasses=sancov-module
        -Cllvm-args=-sanitizer-coverage-{level=4,inline-8bit-counters,pc-table,trace-compares}
    )
    RUSTFLAGS="${flags[*]}" cargo build --target "$host" --target-dir "$work/target"
}

seconds_spent() {
    awk '{ sum += $1 + $2 } END { print int(sum) }' "$1/times"
}

# Fails on a finding, which is left in the reader's folder.
fuzz() {
    local -r reader=$1 folder=$work/$1 TIMEFORMAT='%U %S'
    local -i left
    mkdir -p "$folder/corpus"
    cp -n ../tests/samples/level-* "$folder/corpus"
    touch "$folder/times"
    while left=$((wanted - $(seconds_spent "$folder"))) && ((left > 0)); do
        if ! { time READER=$reader CORPUS=$folder/corpus "$fuzzer" \
            -max_total_time=$left -max_len=4096 -timeout=10 -dict=words.dict -print_final_stats=1 \
            -artifact_prefix="$folder/" "$folder/corpus" >>"$folder/log" 2>&1; } 2>>"$folder/times"; then
            echo "$reader: a finding, see the end of $folder/log" >&2
            return 1
        fi
    done
    awk -v head="$reader: $(seconds_spent "$folder") s of CPU time," \
        '/^stat::number_of_executed_units/ { sum += $2 } END { print head, sum, "inputs" }' "$folder/log"
}

build
if [ ${#readers[@]} -eq 0 ]; then
    listed=$(env -u READER "$fuzzer")
    mapfile -t readers <<<"$listed"
fi
declare -i status=0
for reader in "${readers[@]}"; do
    fuzz "$reader" || status=1
done
exit $status
