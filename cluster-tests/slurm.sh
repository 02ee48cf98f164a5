#!/usr/bin/env bash
# The Slurm template on two nodes: its secret, a time limit, the requeue, and what it leaves behind.
set -euo pipefail
# shellcheck source=cluster-tests/harness.sh
source "$(dirname "${BASH_SOURCE[0]}")/harness.sh"
# shellcheck source=cluster-tests/slurm-cluster.sh
source "$here/slurm-cluster.sh"
begin slurm
run_unbroken --kernel packed
start_slurm

secret_is_hidden() {
  local files
  files=("$METACHRON_SCRATCH"/*/spark.conf)
  sed -n 's/^spark.authenticate.secret //p' "${files[@]}" | sort -u >"$1"
  [[ ${#files[@]} == 3 && $(stat -c %a "$METACHRON_SCRATCH"/* | sort -u) == 700 ]] &&
    grep -q -x -E '[0-9a-f]{64}' "$1" &&
    ! grep -s -l -a -F -f "$1" /proc/[0-9]*/cmdline | grep . &&
    ! grep -s -l -a -F -f "$1" -r --exclude=spark.conf --exclude='*.secret' --devices=skip . | grep .
}

# The master and both workers each have a port for RPC, which hangs up, and one that refuses.
no_web_page() {
  local address answers=''
  for address in $(listeners 'deploy\.(master|worker)'); do
    answers+=$(curl --silent --noproxy '*' --max-time 60 --output /dev/null --write-out '%{http_code} ' "http://$address/" || true)
  done
  [[ $(tr ' ' '\n' <<<"$answers" | sort | paste -s -d ' ') =~ ^\ (000\ ){3}(4(14|31)\ ?){3}$ ]]
}

two_executors() {
  (($(processes CoarseGrainedExecutorBackend | wc -l) == 2))
}

stop_requested() {
  compgen -G 'my results/_work/job-*/stop' >/dev/null
}

ln -s "$root" 'my clone'
export METACHRON_MARGIN_SECONDS=240
submit job.log --time=8 'my clone/submit/slurm.sbatch' "$study" --out 'my results' --kernel packed
await 'the job writes a checkpoint' in_time has_checkpoint 'my results'

# With the executors held, the study outlasts its limit however fast the machine is.
signal STOP CoarseGrainedExecutorBackend
check 'it uses the cores that it was given' says job.log 'Spark has 2 cores, in executors of 1'
check 'each node has an executor' two_executors
check 'all listen on loopback only' on_loopback_only
check 'the secret is on no command line and in no log' secret_is_hidden first.secret
check 'no web page or REST port answers' no_web_page
scontrol update "JobId=$job" TimeLimit=4
await 'the time limit comes near' in_time says job.log 'The time limit is near'
scontrol update "JobId=$job" TimeLimit=30
await 'the tasks are asked to stop' in_time stop_requested
signal CONT CoarseGrainedExecutorBackend

await 'the job requeues itself' in_time job_has Restarts=1
await 'it resumes' in_time says job.log 'resuming from checkpoints'
await 'both executors start' in_time two_executors
check 'the secret is hidden again' secret_is_hidden second.secret
check 'and is a fresh one' not cmp -s first.secret second.secret
await 'the job ends' job_over
check 'with success' job_has JobState=COMPLETED
await 'it leaves no process and no file behind' left_nothing
equals_unbroken 'my results'

sed 's/^lattice/latice/' "$study" >wrong.toml
submit wrong.log "$root/submit/slurm.sbatch" wrong.toml
await 'a job with a wrong study ends' job_over
check 'with exit code 2' job_has ExitCode=2:0
check 'naming the mistake' says wrong.log 'did you mean lattice?'
