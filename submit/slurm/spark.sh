# shellcheck shell=bash
# A standalone Spark inside a Slurm allocation: the master on this node, and a worker on each.

# The heap of the master and of each worker, and what a JVM holds beside its heap, in MB.
readonly DAEMON_HEAP=256 JVM_OVERHEAD=200
readonly LEAST_EXECUTOR_HEAP=512

scratch='' master='' workers=''

# A folder on this node that only this user can read.
new_scratch() {
  local base=${METACHRON_SCRATCH:-${SLURM_TMPDIR:-${TMPDIR:-/tmp}}}
  scratch=$(mktemp -d "$base/metachron-$SLURM_JOB_ID.XXXXXX") ||
    fail 1 "Cannot write to $base on $SLURMD_NODENAME. Set METACHRON_SCRATCH to a folder that every node has."
  export SPARK_LOCAL_DIRS=$scratch
}

# node_value NODE KEY: a value from Slurm's description of a node.
node_value() {
  scontrol show node "$1" | sed -n -E "s/^(.* )?$2=([^ ]+).*/\2/p" | head -n 1
}

# start_daemon CLASS ARGUMENTS...: starts the master or a worker in the background.
start_daemon() {
  (
    # They and the executors outlive Slurm's SIGTERM, so that the tasks can write checkpoints.
    trap '' TERM
    # Their web pages cannot be turned off. SPARK_LOCAL_IP keeps those off the network.
    SPARK_LOCAL_IP=127.0.0.1 SPARK_DAEMON_MEMORY=${DAEMON_HEAP}m \
      SPARK_DAEMON_JAVA_OPTS='-XX:+UseSerialGC -XX:TieredStopAtLevel=1' \
      LOG4J_CONFIGURATION_FILE=${root:?}/submit/slurm/log4j2.properties \
      exec "$SPARK_HOME/bin/spark-class" "org.apache.spark.deploy.$1" --webui-port 0 --port 0 \
      --host "$(node_value "$SLURMD_NODENAME" NodeAddr)" --properties-file "$scratch/spark.conf" "${@:2}"
  ) </dev/null >"$scratch/daemon.log" 2>&1 &
}

# Sets cores, with one number for each node, from a list such as 16(x2),8.
list_cores() {
  local group count
  cores=()
  for group in ${SLURM_JOB_CPUS_PER_NODE//,/ }; do
    count=1
    if [[ $group =~ \(x([0-9]+)\) ]]; then count=${BASH_REMATCH[1]}; fi
    while ((count--)); do cores+=("${group%%(*}"); done
  done
}

# node_megabytes NODE CORES: the job's memory on a node. Asking for none, or for 0, gets all of it.
node_megabytes() {
  if ((${SLURM_MEM_PER_CPU:-0})); then
    echo $((SLURM_MEM_PER_CPU * $2))
  elif ((${SLURM_MEM_PER_NODE:-0})); then
    echo "$SLURM_MEM_PER_NODE"
  else
    local all
    all=$(node_value "$1" CPUTot)
    echo $(($(node_value "$1" RealMemory) * $2 / all))
  fi
}

# Spark's executors are all alike, so each gets the most cores that divide every node's number, and
# the heap that the tightest node allows. Sets total_cores, executor_cores, and both heaps in MB.
size_executors() {
  local count rest nodes node megabytes heap
  list_cores
  total_cores=0 executor_cores=0 executor_heap=''
  for count in "${cores[@]}"; do
    total_cores=$((total_cores + count))
    while ((count)); do
      rest=$((executor_cores % count)) executor_cores=$count count=$rest
    done
  done
  mapfile -t nodes < <(scontrol show hostnames "$SLURM_JOB_NODELIST")
  for node in "${!nodes[@]}"; do
    megabytes=$(node_megabytes "${nodes[node]}" "${cores[node]}")
    if [[ ${nodes[node]} == "$SLURMD_NODENAME" ]]; then
      driver_heap=$((megabytes < 16384 ? 768 : 2048))
      megabytes=$((megabytes - driver_heap - DAEMON_HEAP - 2 * JVM_OVERHEAD))
    fi
    megabytes=$((megabytes - DAEMON_HEAP - JVM_OVERHEAD))
    # The collector's own tables take some 5% of the heap again.
    heap=$(((megabytes * executor_cores / cores[node] - JVM_OVERHEAD) * 92 / 100))
    ((heap >= LEAST_EXECUTOR_HEAP)) ||
      fail 2 "The job's memory on ${nodes[node]} is too little for Spark. Raise --mem-per-cpu, to at least 1 GB a core and 3 GB a node."
    if ((heap < ${executor_heap:-heap + 1})); then executor_heap=$heap; fi
  done
}

# The secret is in this file alone. Spark hands it to executors in their environment.
write_properties() {
  local secret
  secret=$(od -A n -N 32 -t x1 /dev/urandom | tr -d ' \n')
  properties=$scratch/spark.conf
  printf '%s\n' \
    'spark.authenticate true' \
    "spark.authenticate.secret $secret" \
    '# The REST port takes jobs from anybody, and the web pages show logs to anybody on the node.' \
    '# No request fits into one byte.' \
    'spark.master.rest.enabled false' \
    'spark.ui.killEnabled false' \
    'spark.ui.requestHeaderSize 1' \
    "spark.driver.host $(node_value "$SLURMD_NODENAME" NodeAddr)" \
    "spark.driver.memory ${driver_heap}m" \
    "spark.executor.memory ${executor_heap}m" \
    "spark.executor.cores $executor_cores" \
    "spark.cores.max $total_cores" \
    'spark.scheduler.minRegisteredResourcesRatio 1' \
    'spark.scheduler.maxRegisteredResourcesWaitingTime 120s' >"$properties"
}

# Sets master_url and properties for the driver, and workers, the process that lives while they do.
start_spark() {
  size_executors
  new_scratch
  write_properties
  start_daemon master.Master
  master=$!
  # The master takes a free port, since other jobs may share the node.
  until master_url=$(sed -n 's/.*Starting Spark master at //p' "$scratch/daemon.log" 2>/dev/null) && [[ -n $master_url ]]; do
    kill -0 "$master" 2>/dev/null ||
      fail 1 "Spark's master did not start: $(tail -n 20 "$scratch/daemon.log")"
    sleep 0.2
  done
  echo "Spark has $total_cores cores, in executors of $executor_cores with $executor_heap MB of heap each." >&2

  # The nodes read the properties from srun's input, and stop when it ends.
  mkfifo "$scratch/workers"
  env -u SLURM_CPUS_PER_TASK -u SLURM_TRES_PER_TASK -u SLURM_NTASKS_PER_NODE \
    srun --nodes="${#cores[@]}" --ntasks="${#cores[@]}" --ntasks-per-node=1 --whole --cpu-bind=none \
    --export=ALL --mpi=none --input=all --kill-on-bad-exit=0 --wait=0 --quiet \
    bash "$root/submit/slurm/node.sh" "$master_url" <"$scratch/workers" &
  workers=$!
  exec 3>"$scratch/workers"
  (cat "$properties" && echo) >&3 || true
}

stop_spark() {
  if [[ -n $workers ]]; then
    exec 3>&-
    wait "$workers" || true
  fi
  if [[ -n $master ]]; then
    { kill -KILL "$master" && wait "$master"; } 2>/dev/null || true
  fi
  if [[ -n $scratch ]]; then rm -rf -- "$scratch"; fi
  scratch='' master='' workers=''
}
