#!/usr/bin/env bash
# A standalone Spark with speculation on, which loses one of its two workers in mid-job.
set -euo pipefail
# shellcheck source=cluster-tests/harness.sh
source "$(dirname "${BASH_SOURCE[0]}")/harness.sh"
begin standalone
run_unbroken --kernel packed

export SPARK_HOME=$root/spark-job/target/spark SPARK_LOCAL_IP=127.0.0.1 SPARK_LOCAL_DIRS=$TMPDIR
export SPARK_DAEMON_JAVA_OPTS=-XX:TieredStopAtLevel=1
start master.log "$SPARK_HOME/bin/spark-class" org.apache.spark.deploy.master.Master \
  --host 127.0.0.1 --port 0 --webui-port 0
await 'the master starts' says master.log 'New state: ALIVE'
url=$(sed -n 's/.*Starting Spark master at //p' master.log)

# Spark speculates only on another host, so each worker has its own loopback address.
for worker in 2 3; do
  start "worker$worker.log" "$SPARK_HOME/bin/spark-class" org.apache.spark.deploy.worker.Worker \
    --host "127.0.0.$worker" --webui-port 0 --cores 2 --memory 1g --work-dir "worker$worker" "$url"
done
doomed=$watched
disown "$doomed"

# Each task has a twin from the start: a threshold of no time makes every task a straggler.
start run.log "$metachron" run "$study" --out out --kernel packed --verbose --master "$url" \
  --executor-cores 2 --conf spark.cores.max=4 --conf spark.scheduler.minRegisteredResourcesRatio=1 \
  --conf "spark.scheduler.maxRegisteredResourcesWaitingTime=${patience}s" \
  --conf spark.speculation=true --conf spark.speculation.task.duration.threshold=1ms \
  --conf spark.speculation.efficiency.enabled=false
busy() {
  (($(cat worker?/*/*/stderr 2>/dev/null | grep -c 'kernel for') >= 4)) && has_checkpoint out
}
await 'both tasks and their twins simulate, and there is a checkpoint' busy
check 'all listen on loopback only' on_loopback_only
mapfile -t executors < <(pgrep -P "$doomed")
kill -KILL "$doomed" "${executors[@]}"
check 'the job finishes without that worker' ends_with 0
check 'whose tasks it lost' grep -q -E 'ExecutorLostFailure|its executor exited' run.log
equals_unbroken out

# /proc/self/cwd is another folder for each process, as a node's own disk is for each node.
check 'a plain spark-submit fails on a folder that executors cannot reach' exits 1 unreachable.log \
  "$SPARK_HOME/bin/spark-submit" --master "$url" "$(file_url "$jar")" run "$study" --out /proc/self/cwd/private
check 'and names it' says unreachable.log 'The executors cannot reach /proc/self/cwd/private'
