#!/bin/sh
# Usage: parallel.sh CONFIG DIR SHARDS [OPTION FOR GNU PARALLEL]...
# Sweeps in shards under GNU parallel, then merges them into DIR. Repeat it to resume.
# For machines that share this folder and have cdd on their PATH, add: --workdir . -S host1,host2
set -eu
config=$1 out=$2 shards=$3
shift 3

# A shard with failed runs exits with 1. The merge names those runs, and any that are missing.
seq 0 $((shards - 1)) | parallel "$@" \
    cdd run '{2}' --shard '{1}'/"$shards" --out '{3}'/shards/'{1}' --jobs 1 \
    :::: - ::: "$config" ::: "$out" || true
exec cdd merge "$out"/shards/* --out "$out"
