#!/bin/sh
# Usage: build-facts.sh FLAGS_FILE
# Prints the C source of the build's facts in harness/base/assets.h.
# FLAGS_FILE has the compiler on its first line and the flags on its second.
set -eu

define() { printf 'const char %s[] = "%s";\n' "$1" "$(printf '%s' "$2" | sed 's/[\\"]/\\&/g')"; }

has() { command -v "$1" > /dev/null; }

# Prints at least 16 hexadecimal digits. POSIX promises cksum alone, whose digits differ.
checksum() {
    if has sha256sum; then sha256sum
    elif has shasum; then shasum -a 256
    else cksum | { read -r crc size; printf '%08x%08x\n' "$crc" "$size"; }
    fi
}

# shellcheck disable=SC2046
digest() { cat $(find "$@" -name '*.[ch]' -o -name '*.def' | LC_ALL=C sort) | cat "$flags" - | checksum | cut -c 1-16; }
flags=$1

# With empty identifiers, the stored runs of every other build would pass for this one's.
has sha256sum || has shasum || has cksum ||
    { echo 'The build needs one of sha256sum, shasum and cksum on the PATH.' >&2; exit 1; }

echo '#include "base/assets.h"'
define build_commit "$(sh .make/commit.sh)"
define build_compiler "$(sed -n 1p "$1")"
define build_flags "$(sed -n 2p "$1")"
define build_id "$(digest solvers/cdd.h solvers/core solvers/methods)"
define reader_id "$(digest solvers/core harness/input harness/model harness/plan harness/sweep)"
