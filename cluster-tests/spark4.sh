#!/usr/bin/env bash
# The same jar on Spark 4, with executors in JVMs of their own. JAVA_HOME_FOR_SPARK4 chooses its Java.
set -euo pipefail
# shellcheck source=cluster-tests/harness.sh
source "$(dirname "${BASH_SOURCE[0]}")/harness.sh"
begin spark4
run_unbroken --kernel packed

use_spark spark4
if [[ -n ${JAVA_HOME_FOR_SPARK4:-} ]]; then export JAVA_HOME=$JAVA_HOME_FOR_SPARK4; fi
export SPARK_CONF_DIR=$work SPARK_LOCAL_DIRS=$TMPDIR

check 'it runs a study' exits 0 run.log "$metachron" run "$study" --out out --kernel packed \
  --master 'local-cluster[1,2,1024]'
equals_unbroken out

check 'it tells the status' exits 0 status.log "$metachron" status out
check 'which is finished' says status.log 'state  finished'

check 'it answers a query' exits 0 sql.log "$metachron" sql out --format csv \
  'SELECT left(version(), 2) AS spark, count(*) AS runs, sort_array(collect_set(replicate))[1] AS last FROM runs'
check 'with the right row' grep -q -x '4\.,4,1' sql.log

check 'it writes a report' exits 0 report.log "$metachron" report out
grep -o 'id="data"[^<]*' out/report.html | cut -d '>' -f 2 | base64 --decode | gunzip >report.json
check 'of this study' says report.json small.toml
