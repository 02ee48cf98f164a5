# shellcheck shell=bash
# What the launcher and the cluster templates need to find: Java, the jar and Spark.

# fail CODE MESSAGE
fail() {
  printf '%s\n' "$2" >&2
  exit "$1"
}

# Java cannot open a path with accents unless the locale is UTF-8.
use_utf8() {
  if [[ $(locale charmap 2>/dev/null) != UTF-8 ]]; then
    local name
    name=$(locale -a 2>/dev/null | grep -i -E '^(C|en_US)\.utf-?8$' | head -n 1 || true)
    if [[ -n $name ]]; then export LC_ALL=$name; fi
  fi
}

# Sets java and java_version.
find_java() {
  java=${JAVA_HOME:+$JAVA_HOME/bin/}java
  command -v "$java" >/dev/null ||
    fail 1 "Cannot find Java ($java). Install a JDK 17 or 21, or point JAVA_HOME at one."
  java_version=$("$java" -version 2>&1 | sed -n -E 's/.* version "(1\.)?([0-9]+).*/\2/p' | head -n 1)
  ((${java_version:=17} >= 17)) ||
    fail 1 "Java $java_version is too old: Metachron needs Java 17 or later. Point JAVA_HOME at one, or on a cluster load its module."
}

# find_jar ROOT: sets jar. In a clone, builds it if it is missing or older than a source file.
find_jar() {
  jar=$1/lib/metachron.jar
  if [[ -f $1/pom.xml ]]; then
    jar=$1/spark-job/target/metachron.jar
    if outdated "$1"; then build "$1"; fi
  fi
  [[ -f $jar ]] || fail 1 "Cannot find $jar. Unpack the whole archive again."
}

outdated() {
  local built=$1/spark-job/target/spark/RELEASE
  [[ ! -f $jar || ! -f $built ]] ||
    [[ -n $(cd "$1" && find pom.xml engine/pom.xml spark-job/pom.xml engine/src/main spark-job/src/main \
      -newer "$built" -print | head -n 1) ]]
}

build() {
  command -v mvn >/dev/null ||
    fail 1 "Metachron needs building, and Maven (mvn) is not installed. Install it, or use the archive that mvn package makes."
  mkdir -p "$1/spark-job/target" || fail 1 "Cannot build in $1. Clone Metachron into a folder that you may write."
  (
    # Two commands started together build once.
    if command -v flock >/dev/null; then flock 9 || true; fi
    outdated "$1" || exit 0
    echo 'Building Metachron. The first build downloads Spark and takes a few minutes.' >&2
    cd "$1" || exit
    mvn --batch-mode -Dmaven.test.skip=true package >spark-job/target/build.log 2>&1 </dev/null || {
      grep -m 12 ERROR spark-job/target/build.log >&2 || true
      fail 1 "The build failed. Its whole log is in $1/spark-job/target/build.log."
    }
  ) 9>"$1/spark-job/target/build.lock"
}

# find_spark ROOT: exports SPARK_HOME, the user's own or else the one that Maven assembled.
find_spark() {
  if [[ -z ${SPARK_HOME:-} ]]; then
    SPARK_HOME=$1/spark-job/target/spark
    [[ -d $SPARK_HOME ]] ||
      fail 1 "Cannot find Spark. Point SPARK_HOME at Spark 3.5 or 4; on a cluster, try: module load spark"
  fi
  export SPARK_HOME
  [[ -x $SPARK_HOME/bin/spark-submit ]] ||
    fail 1 "SPARK_HOME is $SPARK_HOME, which has no bin/spark-submit. Point it at Spark 3.5 or 4, or unset it."
  local core version
  for core in "$SPARK_HOME"/jars/spark-core_*.jar; do
    version=${core##*/spark-core_}
    version=${version#*-}
    [[ ! -e $core || $version == 3.5.* || $version == 4.* ]] ||
      fail 1 "Spark ${version%.jar} in $SPARK_HOME does not fit: Metachron needs Spark 3.5 or 4. Point SPARK_HOME at one of those, or unset it."
  done
}

# 2 GB for each core, which fills the lanes at 1000x1000, but at most 60% of the memory.
local_heap_megabytes() {
  local bytes limit wanted
  bytes=$(sysctl -n hw.memsize 2>/dev/null || echo $(($(getconf _PHYS_PAGES) * $(getconf PAGESIZE))))
  limit=$(cat /sys/fs/cgroup/memory.max /sys/fs/cgroup/memory/memory.limit_in_bytes 2>/dev/null || true)
  if [[ $limit =~ ^[0-9]{1,18}$ ]] && ((limit < bytes)); then bytes=$limit; fi
  wanted=$((2048 * $(nproc 2>/dev/null || getconf _NPROCESSORS_ONLN)))
  bytes=$((bytes * 6 / 10 / 1048576))
  echo $((wanted < bytes ? wanted : bytes))
}

# spark-submit reads a jar's path as a URL.
file_url() {
  local path=${1//%/%25}
  path=${path// /%20}
  path=${path//#/%23}
  printf 'file:%s' "${path//\?/%3F}"
}

# find_study ARGUMENTS...: sets study and out from the arguments of a template, as `run` would.
find_study() {
  [[ ${1:--} != -* ]] ||
    fail 2 'Name the study file first: STUDY.toml [--out DIR] [--kernel KERNEL] [spark-submit options]'
  study=$1
  out=${study##*/}
  if [[ $out == ?*.* ]]; then out=${out%.*}; fi
  out=results/$out
  while shift && (($#)); do
    case $1 in
      --out) out=${2:-} ;;
      --out=*) out=${1#*=} ;;
    esac
  done
}
