#!/usr/bin/env bash
# The archive, unpacked where there is no Maven, and its messages for a Java or Spark that does not fit.
set -euo pipefail
# shellcheck source=cluster-tests/harness.sh
source "$(dirname "${BASH_SOURCE[0]}")/harness.sh"
begin archive
run_unbroken --kernel packed

mkdir 'my folder' bin
archives=("$root"/spark-job/target/metachron-*.tar.gz)
tar -x -f "${archives[-1]}" -C 'my folder' --strip-components=1
launcher="$work/my folder/submit/metachron"
for file in submit/slurm.sbatch submit/slurm/job.sh submit/yarn.sh conf/quickstart.toml docs/cluster.md \
  data/paper-study/manifest.json; do
  check "it holds $file" test -s "my folder/$file"
done

# The machine's usual commands, less Maven.
ln -s /usr/bin/* bin
ln -s -f "$(command -v "$java")" bin
rm -f bin/mvn*
bare=(env "PATH=$work/bin")
spark=$root/spark-job/target/spark

check 'without a Spark it fails' exits 1 no-spark.log "${bare[@]}" "$launcher" run "$study"
check 'and asks for one' says no-spark.log 'Point SPARK_HOME at Spark 3.5 or 4'

cp "$study" 'my folder/my study.toml'
check 'it runs a study' exits 0 run.log "${bare[@]}" "SPARK_HOME=$spark" \
  "$launcher" run 'my folder/my study.toml' --kernel packed
equals_unbroken 'results/my study'

# The launcher goes by the name of Spark's jar, and the job by the version inside it.
mkdir -p old/jars
cp -r "$spark/bin" "$spark/RELEASE" old
ln -s "$spark"/jars/* old/jars
mv old/jars/spark-core_*.jar old/jars/spark-core_2.12-3.3.2.jar
check 'the launcher refuses Spark 3.3' exits 1 old-spark.log env "SPARK_HOME=$work/old" "$launcher" run "$study"
check 'and names it' says old-spark.log "Spark 3.3.2 in $work/old does not fit"
mkdir old/conf
echo version=3.3.2 >old/conf/spark-version-info.properties
check 'so does the jar' exits 1 old-spark.log old/bin/spark-submit "$(file_url "$jar")" run "$study" --out refused
check 'and names it' says old-spark.log 'Spark 3.3.2 does not fit'

mkdir -p java8/bin
printf '#!/bin/sh\necho %s >&2\n' "'openjdk version \"1.8.0_392\"'" >java8/bin/java
chmod +x java8/bin/java
check 'the launcher refuses Java 8' exits 1 old-java.log env "JAVA_HOME=$work/java8" "$launcher" run "$study"
check 'and names it' says old-java.log 'Java 8 is too old'

# To this Java, a class file of version 255 is what the jar's other classes are to Java 8.
unzip -q "$jar" 'org/metachron/job/cli/Main.class' 'org/metachron/job/cli/Entry.class'
check 'the entry class is for Java 8' test "$(od -A n -j 7 -N 1 -t u1 org/metachron/job/cli/Entry.class)" -eq 52
printf '\377' | dd of=org/metachron/job/cli/Main.class bs=1 seek=7 conv=notrunc status=none
cp "$jar" future.jar
zip -q future.jar org/metachron/job/cli/Main.class
check 'spark-submit fails on too old a Java' exits 1 old-java.log "$spark/bin/spark-submit" future.jar run "$study"
check 'and names it' says old-java.log 'is too old: Metachron needs Java 17'
check 'without a stack trace' not says old-java.log UnsupportedClassVersionError
