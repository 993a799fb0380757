#!/bin/sh
# Usage: greedy.sh INSTANCE DUE_DATE
# An example of an external solver. INSTANCE holds n, then n rows "p a b". The answer is the job
# numbers in running order; cdd finds the best start and computes the cost.
set -eu
export LC_ALL=C

# The jobs that are dearest to have late go early, until the due date or half the weight is reached.
awk 'NR > 1 { print ($3 + 0.001) / ($2 + 0.001), NR - 1, $0 }' "$1" | sort -k1,1gr -k2,2n |
    awk -v room="$2" '
        { job[NR] = $2; p[NR] = $3; a[NR] = $4; b[NR] = $5; late += $5 }
        END {
            for (i = 1; i <= NR; i++) {
                if (p[i] <= room && early < late) {
                    room -= p[i]; early += a[i]; late -= b[i]
                    print 0, a[i] / p[i], job[i]
                } else {
                    print 1, -b[i] / p[i], job[i]
                }
            }
        }' |
    # Early jobs by falling p/a, then tardy ones by rising p/b.
    sort -k1,1n -k2,2g -k3,3n | cut -d ' ' -f 3
