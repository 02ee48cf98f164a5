#!/usr/bin/env bash
# How a Slurm job ends when it must not requeue: on scancel, without progress, or without memory.
set -euo pipefail
# shellcheck source=cluster-tests/harness.sh
source "$(dirname "${BASH_SOURCE[0]}")/harness.sh"
# shellcheck source=cluster-tests/slurm-cluster.sh
source "$here/slurm-cluster.sh"
begin slurm-endings
start_slurm
template=$root/submit/slurm.sbatch

# This study would take hours, and writes no checkpoint unless it is told to.
sed -e 's/^iterations.*/iterations = 100_000_000/' -e '/^checkpoint_minutes/d' "$study" >long.toml
simulating() {
  compgen -G 'results/long/_work/job-*/progress/*' >/dev/null
}

submit cancelled.log --time=30 "$template" long.toml --kernel packed
await 'a job simulates' in_time simulating
scancel "$job"
await 'scancel ends it' job_over
check 'without a requeue' job_has 'Restarts=0'
check 'but with checkpoints' has_checkpoint results/long
await 'it leaves nothing behind' left_nothing

# This squeue hangs once, as with a busy controller. The job then misses that its limit is near,
# and Slurm's own signal ends both the driver and the command that the job is waiting for.
mkdir slow
cat >slow/squeue <<'SCRIPT'
#!/bin/sh
if mv "$METACHRON_TEST/hang" "$METACHRON_TEST/hanging" 2>/dev/null; then exec sleep 600; fi
PATH=${PATH#*:} exec squeue "$@"
SCRIPT
chmod +x slow/squeue
PATH=$work/slow:$PATH METACHRON_MARGIN_SECONDS=1 submit late.log --time=10 "$template" long.toml --kernel packed
await 'the next job simulates' in_time simulating
touch hang
await 'its question to Slurm hangs' in_time test -e hanging
scontrol update "JobId=$job" TimeLimit=1
await 'Slurm ends it at the time limit' job_has Reason=TimeLimit
await 'it requeues all the same' job_has Restarts=1
await 'and simulates again' in_time simulating
"$metachron" stop results/long
await 'metachron stop ends it' job_over
check 'without another requeue' job_has Restarts=1
await 'it leaves nothing behind' left_nothing

# A margin as long as the limit leaves no time to work.
METACHRON_MARGIN_SECONDS=1200 submit idle.log --time=5 "$template" long.toml --kernel packed
await 'a job that gets nowhere ends' job_over
check 'after three turns' job_has Restarts=2
check 'and says why' says idle.log 'Not requeued: 3 turns in a row'
await 'it leaves nothing behind' left_nothing

sed 's/--mem-per-cpu=.*/--mem=1000/' "$template" >copy.sbatch
job=$(METACHRON_HOME=$root sbatch --parsable --output=small.log --cpus-per-task=2 copy.sbatch long.toml)
await 'a copy of the template with too little memory ends' job_over
check 'and says so' says small.log 'too little for Spark'
