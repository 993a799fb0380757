#!/bin/sh
# Usage: install.sh install|uninstall DESTDIR PREFIX BUILD VERSION SHARED_FILE SHARED_LINK...
set -eu
umask 022
action=$1 build=$4 version=$5 shared=$6

# Only some shells expand the tilde in `make PREFIX=~/x`.
expand_tilde() {
    first=${1%%/*}
    case $first in
    '~') home=${HOME:-} ;;
    '~'*[!A-Za-z0-9._@-]*) home= ;;
    '~'*) eval "home=$first"; [ "$home" != "$first" ] || home= ;;
    *) printf '%s\n' "$1"; return ;;
    esac
    [ -n "$home" ] || { echo "$1: $first is no known home folder; give the full path" >&2; exit 1; }
    printf '%s\n' "$home${1#"$first"}"
}

destdir=$(expand_tilde "$2")
prefix=$(expand_tilde "$3")
# cdd.pc is read from other folders.
case $destdir$prefix in '' | /*) ;; *) [ -n "$destdir" ] || prefix=$PWD/$prefix ;; esac
root=$destdir$prefix
manual=$root/share/doc/cdd
shift 6

if [ "$action" = uninstall ]; then
    for file in libcdd.a libcddsched.a "$shared" "$@" pkgconfig/cdd.pc pkgconfig/cddsched.pc; do
        rm -f "$root/lib/$file"
    done
    rm -f "$root/bin/cdd" "$root/bin/cdd-check" "$root/include/cdd.h" "$root/share/man/man1/cdd.1"
    rm -rf "$manual"
    echo "Removed cdd from $root"
    exit
fi

# Usage: put MODE PATH < CONTENT. Renaming spares the programs that are running the old file.
put() {
    mkdir -p "${2%/*}"
    cat > "$2.new" && chmod "$1" "$2.new" && mv -f "$2.new" "$2" || { rm -f "$2.new"; exit 1; }
}

put_link() {
    rm -f "$root/lib/$2"
    ln -s "$1" "$root/lib/$2"
}

put 755 "$root/bin/cdd" < "$build/cdd"
put 755 "$root/bin/cdd-check" < "$build/cdd-check"
put 644 "$root/include/cdd.h" < solvers/cdd.h
put 644 "$root/lib/libcdd.a" < "$build/libcdd.a"
put_link libcdd.a libcddsched.a
put 755 "$root/lib/$shared" < "$build/$shared"
for link in "$@"; do put_link "$shared" "$link"; done
# On macOS, a program finds a library by the path that the library gives as its own.
case $shared in *.dylib) install_name_tool -id "$prefix/lib/$shared" "$root/lib/$shared" ;; esac
for package in cdd cddsched; do
    {
        printf 'prefix=%s\n' "$prefix" | sed 's/[[:blank:]\\"#'\'']/\\&/g'
        echo "version=$version"
        cat ".make/$package.pc.in"
    } | put 644 "$root/lib/pkgconfig/$package.pc"
done

put 644 "$root/share/man/man1/cdd.1" < docs/cdd.1
# An earlier release may have had other pages.
rm -f "$manual"/*.md "$manual"/dev/*.md
for page in docs/*.md docs/dev/*.md; do put 644 "$manual/${page#docs/}" < "$page"; done
mkdir -p "$manual/examples"
cp -R configs/examples/* "$manual/examples"
cp -R configs/irace "$manual"
# The copies have the modes of the tree, which may be read-only or private.
chmod -R u+w,go+rX "$manual"
echo "Installed cdd under $root"
