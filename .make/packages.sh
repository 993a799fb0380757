#!/bin/sh
# Usage: packages.sh check|install GROUP...
# Looks for the tools and headers themselves, so copies from outside Debian's packages count too.
set -eu

has() { command -v "$1" > /dev/null; }
has_header() { echo "#include <$1>" | $CC -E -x c - > /dev/null 2>&1; }
has_clang_runtime() { ls "$(clang -print-runtime-dir)"/*"$1"* > /dev/null; } 2> /dev/null
python_runs() { "${PYTHON:-/usr/bin/python3}" -c "$1" > /dev/null 2>&1; }
# A folder such as build/ is found as a module too, but has no origin.
has_module() { python_runs "import importlib.util as u; assert u.find_spec('$1').origin"; }
has_python_header() {
    python_runs 'import sysconfig; open(sysconfig.get_path("include") + "/Python.h")'
}

missing_in() {
    case $1 in
    compiler)
        has_header stdio.h || echo gcc libc6-dev
        ;;
    build)
        missing_in compiler
        has_header jansson.h || echo libjansson-dev
        has_header csv.h || echo libcsv-dev
        has_header zip.h || echo libzip-dev
        has_header expat.h || echo libexpat1-dev
        ;;
    charts)
        has gnuplot || echo gnuplot-nox fonts-dejavu-core
        ;;
    test)
        has_header check.h || echo check
        has pkg-config || echo pkg-config
        has parallel || echo parallel
        missing_in charts
        ;;
    lint)
        has clang || echo clang
        has clang-format || echo clang-format
        has clang-tidy || echo clang-tidy
        ;;
    fuzz)
        has clang || echo clang
        has_clang_runtime fuzzer || echo libclang-rt-dev
        ;;
    coverage)
        has gcov || echo gcc
        has gcovr || echo gcovr
        ;;
    python)
        has_python_header || echo python3-dev
        has_module ensurepip || echo python3-venv
        for module in pip setuptools wheel build numpy pytest; do
            has_module $module || echo python3-$module
        done
        for module in flake8 mypy; do has_module $module || echo $module; done
        ;;
    esac
}

action=$1
shift
missing=$(for group in "$@"; do missing_in "$group"; done | tr ' ' '\n' | sort -u | xargs)
[ -n "$missing" ] || exit 0

if ! has apt-get; then
    # shellcheck disable=SC2086
    sh .make/other-systems.sh $missing >&2
    exit 1
fi
if [ "$action" = check ]; then
    goals=deps
    case $1 in coverage | python) goals="deps $1" ;; esac
    echo "Missing: $missing. Run \`make $goals\`, or install these Debian packages." >&2
    exit 1
fi
as_root=
[ "$(id -u)" = 0 ] || as_root=sudo
echo "Installing $missing"
$as_root apt-get update -qq || echo "Some package lists could not be updated; trying anyway." >&2
# shellcheck disable=SC2086
$as_root env DEBIAN_FRONTEND=noninteractive \
    apt-get install -y -qq --no-install-recommends $missing > /dev/null
