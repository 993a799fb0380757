#!/bin/sh
# Usage: build-facts.sh FLAGS_FILE
# Prints the C source of the build's facts in harness/base/assets.h.
# FLAGS_FILE has the compiler on its first line and the flags on its second.
set -eu

define() { printf 'const char %s[] = "%s";\n' "$1" "$(printf '%s' "$2" | sed 's/[\\"]/\\&/g')"; }

commit=unknown
if [ -e .git ]; then
    commit=$(git describe --always --abbrev=12 --exclude '*' --dirty 2> /dev/null || echo unknown)
elif [ -f .commit ]; then
    commit=$(cat .commit) # left by `make dist`
fi
sources=$(find solvers harness -name '*.[ch]' -o -name '*.def' | LC_ALL=C sort)

echo '#include "base/assets.h"'
define build_commit "$commit"
define build_compiler "$(sed -n 1p "$1")"
define build_flags "$(sed -n 2p "$1")"
# shellcheck disable=SC2086
define build_id "$(cat "$1" $sources | sha256sum | cut -c 1-16)"
