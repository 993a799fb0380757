#!/bin/sh
# Usage: embed.sh FILE...
# Prints the C source of the table in harness/base/assets.h.
set -eu

echo '#include "base/assets.h"'
echo 'const asset assets[] = {'
for path in "$@"; do
    echo "{\"$path\", (const unsigned char[]){"
    od -An -v -tu1 "$path" | sed 's/[0-9][0-9]*/&,/g'
    echo '0}},'
done
echo '{NULL, NULL}};'
