#!/bin/sh
# Usage: slurm.sh CONFIG DIR SHARDS [OPTION FOR SBATCH]...
# Submits a job array of shards, and a job that merges them into DIR once all have ended.
# The nodes must share this folder and have cdd on their PATH. Submit it again to resume.
set -eu
config=$1 out=$2 shards=$3
shift 3
mkdir -p "$out/logs"
export CDD_CONFIG="$config" CDD_OUT="$out" CDD_SHARDS="$shards"

# shellcheck disable=SC2016 # the jobs expand these variables themselves
array=$(sbatch --parsable --job-name cdd --array "0-$((shards - 1))" \
    --output "$out/logs/shard-%a.log" "$@" --wrap \
    'exec cdd run "$CDD_CONFIG" --shard "$SLURM_ARRAY_TASK_ID/$CDD_SHARDS" \
        --out "$CDD_OUT/shards/$SLURM_ARRAY_TASK_ID" --jobs "${SLURM_CPUS_PER_TASK:-1}"')

# "afterany", so that the merge also runs after a failure, and names what is missing.
# shellcheck disable=SC2016
sbatch --job-name cdd-merge --dependency "afterany:${array%%;*}" \
    --output "$out/logs/merge.log" "$@" --wrap \
    'exec cdd merge "$CDD_OUT"/shards/* --out "$CDD_OUT"'
