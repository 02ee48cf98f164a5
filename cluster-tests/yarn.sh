#!/usr/bin/env bash
# HDFS and YARN: a study is extended and killed in client mode, and goes on in cluster mode.
set -euo pipefail
# shellcheck source=cluster-tests/harness.sh
source "$(dirname "${BASH_SOURCE[0]}")/harness.sh"
begin yarn
run_unbroken --kernel packed

fetch minicluster
use_spark spark-yarn
JAVA_HOME=$(dirname "$(dirname "$(readlink -f "$(command -v "$java")")")")
export JAVA_HOME SPARK_LOCAL_IP=127.0.0.1 SPARK_LOCAL_HOSTNAME=localhost
export SPARK_CONF_DIR=$work/conf HADOOP_CONF_DIR=$work/conf
hadoop=("$java" -XX:TieredStopAtLevel=1 -Xmx1g --add-opens=java.base/java.lang=ALL-UNNAMED
  "-Djava.io.tmpdir=$TMPDIR" -cp "$here/target/minicluster/jars/*:$HADOOP_CONF_DIR")

start cluster.log "${hadoop[@]}" "$here/MiniCluster.java"
disown "$watched"
await 'HDFS and YARN start' says cluster.log 'The cluster is ready.'
check 'they listen on loopback only' on_loopback_only
echo "spark.yarn.jars local:$SPARK_HOME/jars/*" >conf/spark-defaults.conf

cp "$study" 'my study, #1.toml'
out="$(grep -o 'hdfs://[^<]*' conf/core-site.xml)/my results"
job=("$root/submit/yarn.sh" 'my study, #1.toml' --out "$out" --kernel packed
  --num-executors 1 --executor-cores 2 --executor-memory 1g --driver-memory 1g)

sed 's/^lattice/latice/' "$study" >wrong.toml
check 'a wrong study is refused before it is sent' exits 2 wrong.log "$root/submit/yarn.sh" wrong.toml --deploy-mode cluster

sed -e 's/^lattice.*/lattice = "USL"/' -e '/^checkpoint_minutes/d' "$study" >half.toml
check 'in client mode, half of the study finishes' exits 0 half.log "${job[0]}" half.toml "${job[@]:2}"

start client.log "${job[@]}"
# Looking into HDFS takes a JVM, by whose start the job may be over. Its edit log is a plain file.
saved() {
  grep -q -s -a -E 'checkpoints/[0-9a-f]+-[0-9]+' hdfs/name-0-1/current/edits_inprogress_*
}
await 'the whole study writes a checkpoint' saved
signal STOP CoarseGrainedExecutorBackend
check 'all listen on loopback only' on_loopback_only
kill -KILL "$watched"
signal KILL CoarseGrainedExecutorBackend
check 'it is killed' ends_with 137

check 'in cluster mode, the same job finishes' exits 0 cluster-mode.log "${job[@]}" --deploy-mode cluster
check 'and says so' says cluster-mode.log 'state  finished'
check 'it resumed' grep -q -r --include=stderr 'resuming from checkpoints' .
check 'the tables are on HDFS' exits 0 get.log "${hadoop[@]}" org.apache.hadoop.fs.FsShell -get "${out// /?}" out
equals_unbroken out

check 'a job with nothing to do succeeds too' exits 0 again.log "${job[@]}" --deploy-mode cluster
check 'and names its id' says again.log 'Submitted application application_'

check 'a job fails on a folder that only its driver sees' exits 1 private.log \
  "${job[@]}" --deploy-mode cluster --out file:/proc/self/cwd/private
check 'and the user sees why' says private.log 'The executors cannot reach /proc/self/cwd/private'

check 'a query reads HDFS' exits 0 sql.log "$metachron" sql "$out" --format csv \
  'SELECT count(*), max(replicate) FROM runs'
check 'with the right row' grep -q -x 4,1 sql.log
