#!/bin/sh
# Prints the commit that this source tree is, whether it is a checkout or a tarball of `make dist`.
if [ -e .git ]; then
    git describe --always --abbrev=12 --exclude '*' --dirty
else
    cat .commit
fi 2> /dev/null || echo unknown
