#!/usr/bin/env bash
# One node's Spark worker. Usage: node.sh MASTER_URL, with Spark's properties and an empty line on
# standard input. The end of that input stops the worker.
set -euo pipefail

root=$(CDPATH='' cd -- "$(dirname "${BASH_SOURCE[0]}")/../.." && pwd -P)
# shellcheck source=submit/common.sh
source "$root/submit/common.sh"
# shellcheck source=submit/slurm/spark.sh
source "$root/submit/slurm/spark.sh"

# shellcheck disable=SC2317 # The trap calls it.
clean_up() {
  if [[ -n $worker ]]; then
    local executors
    mapfile -t executors < <(pgrep -P "$worker")
    { kill -KILL "$worker" "${executors[@]}" && wait "$worker"; } 2>/dev/null || true
  fi
  if [[ -n $scratch ]]; then
    # The logs go with the folder, so say why an executor died or did not start.
    cat "$scratch"/work/*/*/std{out,err} 2>/dev/null |
      grep -E '^(Error|Exception|Unrecognized|# +[A-Z])|OutOfMemoryError' | sort -u | head -n 10 >&2 || true
    rm -rf -- "$scratch"
  fi
}

worker='' last_second=''
trap clean_up EXIT
# After Slurm's SIGTERM, the driver waits 25 seconds for checkpoints, and SIGKILL follows at 30.
trap 'last_second=${last_second:-$((SECONDS + 26))}' TERM

new_scratch
while IFS= read -r line && [[ -n $line ]]; do printf '%s\n' "$line"; done >"$scratch/spark.conf"
grep -q '^spark.authenticate.secret ' "$scratch/spark.conf" ||
  fail 1 "The worker on $SLURMD_NODENAME got no secret from srun, and does not start without one."

# The driver's settings size the executors, so the worker's memory only has to be enough.
list_cores
start_daemon worker.Worker --cores "${cores[SLURM_NODEID]}" --work-dir "$scratch/work" \
  --memory "$(node_megabytes "$SLURMD_NODENAME" "${cores[SLURM_NODEID]}")m" "$1"
worker=$!

while kill -0 "$worker" 2>/dev/null; do
  if [[ -n $last_second ]]; then
    ((SECONDS < last_second)) && pgrep -P "$worker" >/dev/null || exit 0
    sleep 0.5 || true
  else
    # Above 128 is a time-out or a signal, and anything else the end of the input.
    read -r -t 1 || (($? > 128)) || [[ -n $last_second ]] || exit 0
  fi
done
fail 1 "Spark's worker on $SLURMD_NODENAME has ended: $(tail -n 20 "$scratch/daemon.log")"
