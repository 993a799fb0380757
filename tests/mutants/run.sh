#!/bin/sh
# Usage: run.sh WORK_FOLDER [FILE]. In a copy of the source, applies each mutant of the lists (those
# of FILE alone, if given) and runs the suites for its folder. Fails if any mutant passes them all.
set -eu
top=$PWD
only=${2:-}

mkdir -p "$1"
cp -Rp Makefile .make solvers harness tests configs docs instances plots "$1"
cd "$1"

build() {
    for suite in $suites; do echo "build/tests/$suite"; done | xargs make BUILD=build $programs > make.log 2>&1 ||
        { cat make.log; exit 1; }
}

# Prints the first suite that fails, and why.
first_failure() {
    for suite in $suites; do
        if ! CDD=$PWD/build/cdd CK_FORK=no timeout 60 "build/tests/$suite" > suite.log 2>&1; then
            echo "$suite: $(grep -v '^Running\|%: Checks' suite.log | head -n 1 | sed 's/.*: //' | cut -c1-70 | grep . || echo no end in 60 s)"
            return
        fi
    done
}

mutate() {
    FROM=$2 TO=$3 awk '{ at = index($0, ENVIRON["FROM"]); found += at > 0
        print at ? substr($0, 1, at - 1) ENVIRON["TO"] substr($0, at + length(ENVIRON["FROM"])) : $0 }
        END { exit found != 1 }' "$top/$folder/$1" > "$folder/$1" ||
        { echo "$list: $1 does not have this exactly once: $2" >&2; exit 1; }
}

# Usage: try_list LIST FOLDER SUITES PROGRAMS
try_list() {
    list=$top/tests/mutants/$1 folder=$2 suites=$3 programs=$4
    [ -z "$only" ] || [ -n "$(find "$folder" -name "$only")" ] || return 0
    find "$folder" -type f -exec touch {} + # an interrupted run may have left a mutant's objects
    build
    [ -z "$(first_failure)" ] || { echo "The tests fail without a mutant:"; cat suite.log; exit 1; }
    while IFS= read -r line <&9; do
        case $line in '' | '#'*) continue ;; esac
        file=${line%% | *} rest=${line#* | }
        [ -z "$only" ] || [ "${file##*/}" = "$only" ] || continue
        mutate "$file" "${rest%% | *}" "${rest#* | }"
        build
        failure=$(first_failure)
        printf '%s\n    %s\n' "$line" "${failure:-SURVIVED}"
        count=$((count + 1))
        [ -n "$failure" ] || survivors=$((survivors + 1))
        cp "$top/$folder/$file" "$folder/$file"
    done 9< "$list"
}

count=0
survivors=0
try_list exact.txt solvers/methods/exact \
    'checked/test_checked solvers/test_judged solvers/test_exact solvers/test_limits solvers/test_fast' build/cdd
try_list checker.txt solvers/check 'proofs/test_checker proofs/test_commands' 'build/cdd build/cdd-check'
echo "$survivors of $count mutants survived."
[ "$count" -gt 0 ] && [ "$survivors" -eq 0 ]
