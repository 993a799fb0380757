#!/bin/sh
# Usage: proofs.sh BUILD OPTIMA_CSV [--no-idle]
# Writes a proof of each stored optimum, and has cdd-check hold it against the instance file. What
# that prints must be the stored cost, for the stored due date and the same rule.
set -eu
build=$(cd "$1" && pwd) table=$2 flag=${3:-}
folder=$1/proofs/$(basename "$table" .csv)
if [ -n "$flag" ]; then rule='no idle time'; else rule='idle time allowed'; fi
rm -rf "$folder"
mkdir -p "$folder"

(cd "$folder" && exec "$build/tests/proofs/write_stored" "$flag") < "$table"
sed 1d "$table" | cut -d, -f1-5 | while IFS=, read -r n k h due_date optimum; do
    jobs=$folder/sch$n.txt
    [ -f "$jobs" ] || "$build/cdd" generate --size "$n" > "$jobs"
    echo "optimum $optimum (n = $n, due date $due_date, $rule)" >&3
    "$build/cdd-check" "$folder/n$n-k$k-h$h.proof" "$jobs" "$k"
done > "$folder/checked.txt" 3> "$folder/stored.txt"

diff "$folder/stored.txt" "$folder/checked.txt"
count=$(grep -c . "$folder/checked.txt")
echo "cdd-check confirms the $count optima of $table; the proofs are in $folder"
