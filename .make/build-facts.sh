#!/bin/sh
# Usage: build-facts.sh FLAGS_FILE
# Prints the C source of the build's facts in harness/base/assets.h.
# FLAGS_FILE has the compiler on its first line and the flags on its second.
set -eu

define() { printf 'const char %s[] = "%s";\n' "$1" "$(printf '%s' "$2" | sed 's/[\\"]/\\&/g')"; }

sources=$(find solvers harness -name '*.[ch]' -o -name '*.def' | LC_ALL=C sort)

echo '#include "base/assets.h"'
define build_commit "$(sh .make/commit.sh)"
define build_compiler "$(sed -n 1p "$1")"
define build_flags "$(sed -n 2p "$1")"
# shellcheck disable=SC2086
define build_id "$(cat "$1" $sources | sha256sum | cut -c 1-16)"
