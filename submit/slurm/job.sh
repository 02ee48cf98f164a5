#!/usr/bin/env bash
# One turn of a Slurm job: runs the study until it ends or the time limit is near, and then decides
# whether to requeue. slurm.sbatch starts it with the arguments of `metachron run`.
set -euo pipefail

root=$(CDPATH='' cd -- "$(dirname "${BASH_SOURCE[0]}")/../.." && pwd -P)
# shellcheck source=submit/common.sh
source "$root/submit/common.sh"
# shellcheck source=submit/slurm/spark.sh
source "$root/submit/slurm/spark.sh"
metachron=$root/submit/metachron

# One line for each turn so far, which is the same if the turn saved nothing new.
turns=.metachron-$SLURM_JOB_ID.turns
readonly IDLE_TURNS=3

say() {
  printf '%s %s\n' "$(date '+%F %T')" "$1" >&2
}

# Sets end, in seconds since 1970. A limit can change, so this is asked more often as it comes closer.
ask_for_end() {
  local answer gap
  answer=$(SLURM_TIME_FORMAT=%s squeue --noheader --jobs="$SLURM_JOB_ID" --format=%e || true)
  if [[ $answer =~ ^[0-9]+$ ]]; then end=$answer; fi
  gap=$(((end - now) / 50))
  next_question=$((now + (gap < 5 ? 5 : gap > 600 ? 600 : gap)))
}

saved_work() {
  if [[ -d $out ]]; then
    ls -- "$out/runs" "$out/_work/checkpoints"
  else
    "$metachron" status "$out"
  fi
}

# Waits for the driver. Sets ending if it asks the driver to end: to limit, signal or workers.
watch_driver() {
  local asked=0 terminated=0 urgent
  while kill -0 "$driver" 2>/dev/null; do
    now=$(date +%s)
    if ((now >= next_question)); then ask_for_end; fi
    if ((signalled)); then
      ending=signal
    elif [[ -z $ending ]] && ((now >= end - margin)); then
      ending=limit
      say 'The time limit is near: writing checkpoints.'
    elif [[ -z $ending ]] && ! kill -0 "$workers" 2>/dev/null; then
      ending=workers
    fi
    # `stop` leaves the tasks all the time they need, but only a signal ends a wait or a merge.
    urgent=$((now >= end - margin / 3))
    if [[ $ending == limit ]] && ((!urgent)); then
      if ((!asked)) && [[ $("$metachron" stop "$out" 2>/dev/null) == Asked* ]]; then asked=1; fi
    elif [[ -n $ending ]] && ((!terminated)); then
      terminated=1
      kill -TERM "$driver" 2>/dev/null
    fi
    sleep 1
  done
}

requeue() {
  saved_work 2>/dev/null | cksum >>"$turns"
  if (($(uniq -c "$turns" | awk 'END {print $1}') >= IDLE_TURNS)); then
    fail 1 "Not requeued: $IDLE_TURNS turns in a row ended with the same work saved. Look above for a cause, or give a longer --time."
  fi
  out_of_time || fail 1 'Not requeued: the job was cancelled.'
  say 'Requeueing. The next turn goes on from here.'
  # Slurm signals the job as soon as it has the request, perhaps before scontrol has the answer.
  trap '' TERM
  requeued=1
  scontrol requeue "$SLURM_JOB_ID" && exit 0
  requeued=0
  fail 1 'Slurm refused to requeue the job. Submit the same command again, and it goes on from here.'
}

# A signal from Slurm means scancel or preemption, unless the limit struck before the driver ended.
out_of_time() {
  if ((signalled)); then
    [[ $(scontrol show job "$SLURM_JOB_ID") == *' Reason=TimeLimit '* ]]
  else
    [[ $ending == limit ]]
  fi
}

# shellcheck disable=SC2317 # The trap calls it.
clean_up() {
  stop_spark
  ((requeued)) || rm -f -- "$turns"
}

signalled=0 requeued=0 ending=''
trap clean_up EXIT

find_study "$@"
[[ ${METACHRON_MARGIN_SECONDS:-1} =~ ^[1-9][0-9]{0,6}$ ]] ||
  fail 2 "METACHRON_MARGIN_SECONDS is '$METACHRON_MARGIN_SECONDS'. Give a whole number of seconds, such as 300."
now=$(date +%s)
end=$((now + 365 * 86400))
ask_for_end
margin=$(((end - now) / 3))
margin=${METACHRON_MARGIN_SECONDS:-$((margin < 300 ? margin : 300))}

use_utf8
find_java
find_jar "$root"
find_spark "$root"
say "Turn $((${SLURM_RESTART_COUNT:-0} + 1)) of job $SLURM_JOB_ID on $SLURM_JOB_NODELIST."
# A mistake in the study ends the job here, before any Spark starts.
"$metachron" plan "$@" >/dev/null

start_spark
# Slurm's SIGTERM also ends any command that this script waits for, which must not end the script.
set +e
trap signalled=1 TERM
"$metachron" run --master "$master_url" --properties-file "$properties" "$@" 3>&- &
driver=$!
watch_driver
code=0
wait "$driver" || code=$?
# Slurm's SIGKILL follows its SIGTERM so soon that the requeue cannot wait for the workers to end.
((signalled)) || stop_spark

if ((code == 0 || code == 2)); then exit "$code"; fi
if out_of_time; then requeue; fi
case $ending in
  signal) say 'Ended by Slurm. The same command goes on from here.' ;;
  workers) say "Spark's workers have ended; look above for the cause. The same command goes on from here." ;;
esac
exit 1
