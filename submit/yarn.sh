#!/usr/bin/env bash
# Runs a study on YARN.
#
#   submit/yarn.sh STUDY.toml [--out DIR] [--deploy-mode cluster] [spark-submit options]
#
# Options on the command line win over the sizes below. docs/cluster.md has the details.
set -euo pipefail

options=(--num-executors 4 --executor-cores 4 --executor-memory 8g --driver-memory 2g)

root=${METACHRON_HOME:-$(CDPATH='' cd -- "$(dirname "${BASH_SOURCE[0]}")/.." && pwd -P)}
if [[ ! -f $root/submit/common.sh ]]; then
  echo "Cannot find Metachron in $root. Set METACHRON_HOME to its folder." >&2
  exit 2
fi
# shellcheck source=submit/common.sh
source "$root/submit/common.sh"
metachron=$root/submit/metachron

find_study "$@"
shift
export HADOOP_CONF_DIR=${HADOOP_CONF_DIR:-${YARN_CONF_DIR:-}}
[[ -f $HADOOP_CONF_DIR/yarn-site.xml ]] ||
  fail 1 'Cannot find the YARN cluster. Point HADOOP_CONF_DIR at the folder with its yarn-site.xml, often /etc/hadoop/conf.'
find_java
find_jar "$root"
find_spark "$root"
compgen -G "$SPARK_HOME/jars/spark-yarn_*.jar" >/dev/null ||
  fail 1 "The Spark in $SPARK_HOME was built without YARN. Point SPARK_HOME at the cluster's own."

# In cluster mode, a mistake would otherwise show only in the logs of some node.
"$metachron" plan "$study" "$@" --out "$out" >/dev/null

# Hadoop itself often runs on a Java that is too old.
if [[ -n ${JAVA_HOME:-} ]]; then
  options+=(--conf "spark.yarn.appMasterEnv.JAVA_HOME=$JAVA_HOME" --conf "spark.executorEnv.JAVA_HOME=$JAVA_HOME")
fi

mode=client files='' previous=''
for word in "$@"; do
  if [[ $previous == --* && $previous != *=* && $word != --* ]]; then word=$previous=$word; fi
  case $word in
    --deploy-mode=* | --conf=spark.submit.deployMode=*) mode=${word##*=} ;;
    --files=*) files=${word#*=}, ;;
  esac
  previous=$word
done
if [[ $mode != cluster ]]; then
  exec "$metachron" run "$study" --master yarn --deploy-mode client "${options[@]}" "$@" --out "$out"
fi

shipped=()
if [[ $study != *://* ]]; then
  # The driver finds the file in its working folder, under a name that YARN's scripts cannot misread.
  parcel=$(mktemp -d)
  trap 'rm -rf -- "$parcel"' EXIT
  name=$(printf '%s' "${study##*/}" | LC_ALL=C tr -c 'A-Za-z0-9._-' _)
  cp -- "$study" "$parcel/$name"
  shipped=(--files "$files$(file_url "$parcel/$name")")
  study=$name
fi
LOG4J_CONFIGURATION_FILE=${LOG4J_CONFIGURATION_FILE:-$root/conf/log4j2.properties} \
  "$metachron" run "$study" --master yarn "${options[@]}" "$@" ${shipped[@]+"${shipped[@]}"} --out "$out" ||
  fail 1 'The job did not finish: see the diagnostics above. For all its logs: yarn logs -applicationId ID'
# The job's own summary is in the driver's log. A job that was not waited for has no folder yet.
"$metachron" status "$out" || true
