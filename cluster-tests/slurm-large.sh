#!/usr/bin/env bash
# An ensemble of 1000x1000 grids, through the Slurm template with time limits of two minutes.
# On a busy machine, where Spark takes that long to start, raise LIMIT_MINUTES.
set -euo pipefail
# shellcheck source=cluster-tests/harness.sh
source "$(dirname "${BASH_SOURCE[0]}")/harness.sh"
# shellcheck source=cluster-tests/slurm-cluster.sh
source "$here/slurm-cluster.sh"
begin slurm-large
study=$here/large.toml
patience=1800
unbroken=$work/unbroken
check 'an unbroken run finishes' exits 0 unbroken.log "$metachron" run "$study" --out "$unbroken"
start_slurm

submit job.log "--time=${LIMIT_MINUTES:-2}" --mem-per-cpu=4500 "$root/submit/slurm.sbatch" "$study"
await 'the job ends' job_over
cat job.log
check 'with success' job_has JobState=COMPLETED
check 'after a requeue or more' not job_has Restarts=0
check 'from checkpoints' says job.log 'resuming from checkpoints'
await 'it leaves nothing behind' left_nothing
equals_unbroken results/large
