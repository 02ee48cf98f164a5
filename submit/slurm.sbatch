#!/usr/bin/env bash
# Runs a study on Slurm, and requeues itself at each time limit until the study is done.
#
#   sbatch [sbatch options] submit/slurm.sbatch STUDY.toml [--out DIR] [spark-submit options]
#
# Options of sbatch, such as --nodes=4 or --partition=long, win over the lines below.
# docs/cluster.md has the details.
#
#SBATCH --job-name=metachron
#SBATCH --nodes=1
#SBATCH --ntasks-per-node=1
#SBATCH --cpus-per-task=16
#SBATCH --mem-per-cpu=2500M
#SBATCH --time=04:00:00
#SBATCH --requeue
#SBATCH --open-mode=append

# Load Java and Spark here, or before you call sbatch:
# module load java/17 spark/3.5

set -euo pipefail

if [[ -z ${SLURM_JOB_ID:-} ]]; then
  echo 'This script runs inside a Slurm job. Start it with: sbatch submit/slurm.sbatch STUDY.toml' >&2
  exit 2
fi

# Slurm runs a copy of this file, and remembers where the original is.
original=$(scontrol show job "$SLURM_JOB_ID" | sed -n 's/^ *Command=//p')
for root in "${METACHRON_HOME:-${original%/submit/*}}" "$PWD"; do
  if [[ -f $root/submit/slurm/job.sh ]]; then exec bash "$root/submit/slurm/job.sh" "$@"; fi
done
echo "Cannot find Metachron from $original or $PWD. Set METACHRON_HOME to its folder." >&2
exit 2
