# shellcheck shell=bash
# What the cluster tests share: a folder each, waiting, their processes, and the unbroken run.

root=$(CDPATH='' cd -- "$(dirname "${BASH_SOURCE[0]}")/.." && pwd -P)
here=$root/cluster-tests
# shellcheck source=submit/common.sh
source "$root/submit/common.sh"
metachron=$root/submit/metachron

# Only a test that is going to fail waits this long.
patience=600

# The tests bring their own Spark and Hadoop, and must not find the machine's.
for name in $(compgen -e | grep -E '^(SPARK_|HADOOP_|YARN_|SLURM_|SBATCH_|METACHRON_HOME)'); do unset "$name"; done

# begin NAME: enters a new folder, $work. Every process started from here on carries its name.
begin() {
  work=${METACHRON_TESTS:?start the tests with cluster-tests/run}/$1
  mkdir -p "$work/tmp"
  cd "$work" || exit
  export METACHRON_TEST=$work TMPDIR=$work/tmp
  find_java
  find_jar "$root"
  study=$here/small.toml
  trap finish EXIT
  trap 'exit 1' TERM
}

finish() {
  local code=$? log
  # shellcheck disable=SC2046 # One word for each process.
  while kill -KILL $(processes .) 2>/dev/null; do sleep 0.2; done 2>/dev/null
  if ((code)); then
    for log in "$work"/*.log; do
      echo "---- $log"
      tail -n 25 "$log" | cut -c 1-300
    done
  fi
  exit "$code"
}

# processes PATTERN: the ids of this test's own processes whose command line matches.
processes() {
  local marked folder
  marked=$(env -u METACHRON_TEST grep -l -s -z -x -F "METACHRON_TEST=$work" /proc/[0-9]*/environ || true)
  for folder in ${marked//\/environ/}; do
    if grep -q -s -a -E -e "$1" "$folder/cmdline"; then echo "${folder#/proc/}"; fi
  done
}

# signal NAME PATTERN: signals those processes, of which there must be some.
signal() {
  local ids
  mapfile -t ids < <(processes "$2")
  ((${#ids[@]})) || fail 1 "FAILED: no process like $2 to send $1"
  kill "-$1" "${ids[@]}"
}

# check WHAT COMMAND...
check() {
  "${@:2}" || fail 1 "FAILED: $1"
  echo "ok ($SECONDS s): $1"
}

# await WHAT COMMAND...: waits until the command succeeds. Gives up at once if $watched has ended.
await() {
  local end=$((SECONDS + patience))
  until "${@:2}"; do
    ((SECONDS < end)) || fail 1 "FAILED: waited $patience s in vain: $1"
    if [[ -n ${watched:-} ]] && ! kill -0 "$watched" 2>/dev/null; then
      "${@:2}" || fail 1 "FAILED: the process ended first: $1"
    fi
    sleep 0.3
  done
  echo "ok ($SECONDS s): $1"
}

not() {
  ! "$@"
}

# says LOG TEXT
says() {
  grep -q -s -F -e "$2" "$1"
}

# exits CODE LOG COMMAND...
exits() {
  local code=0
  timeout --kill-after=30 "$patience" "${@:3}" >"$2" 2>&1 || code=$?
  ((code == $1))
}

# start LOG COMMAND...: starts a command in the background, as $watched.
start() {
  "${@:2}" >"$1" 2>&1 &
  watched=$!
}

# ends_with CODE: waits for $watched.
ends_with() {
  local code=0 process=$watched
  watched=''
  timeout "$patience" tail --sleep-interval=0.2 --pid="$process" -f /dev/null || return 1
  wait "$process" || code=$?
  ((code == $1))
}

has_checkpoint() {
  [[ -n $(ls "$1/_work/checkpoints" 2>/dev/null) ]]
}

# The addresses on which this test's processes, or those that match a pattern, listen.
listeners() {
  ss --no-header --listening --tcp --numeric --processes |
    grep -E "pid=($(processes "${1:-.}" | paste -s -d '|'))," | awk '{print $4}'
}

on_loopback_only() {
  local addresses
  addresses=$(listeners .)
  [[ -n $addresses ]] && ! grep -v -E '^(127\.[0-9.]+|\[::1\]|\[::ffff:127\.[0-9.]+\]):' <<<"$addresses"
}

# fetch PROFILE: the jars of a profile of pom.xml, in target/PROFILE/jars.
fetch() {
  local folder=$here/target/$1
  if [[ ! $folder/RELEASE -nt $here/pom.xml ]]; then
    rm -rf "$folder"
    mvn --batch-mode --quiet -Dstyle.color=never -f "$here/pom.xml" "-P$1" dependency:copy-dependencies "-DoutputDirectory=$folder/jars"
    touch "$folder/RELEASE"
  fi
}

# use_spark PROFILE: makes those jars this test's SPARK_HOME.
use_spark() {
  fetch "$1"
  export SPARK_HOME=$here/target/$1
  mkdir -p "$SPARK_HOME/bin"
  cp "$root"/submit/spark-bin/* "$SPARK_HOME/bin"
}

# Sets unbroken to the folder of a local run of $study, which the first test to ask makes.
run_unbroken() {
  unbroken=$METACHRON_TESTS/unbroken-$(basename "$study" .toml)
  if [[ ! -f $unbroken.done ]]; then
    start unbroken.log "$metachron" run "$study" --out "$unbroken" "$@"
    await 'a local run writes a checkpoint' has_checkpoint "$unbroken"
    check 'it listens on loopback only' on_loopback_only
    check 'it finishes' ends_with 0
    touch "$unbroken.done"
  fi
}

# equals_unbroken FOLDER
equals_unbroken() {
  check 'the tables equal those of the unbroken run' \
    "$java" -XX:TieredStopAtLevel=1 -cp "$here/target/duckdb/jars/*" "$here/SameTables.java" "$unbroken" "$1"
}
