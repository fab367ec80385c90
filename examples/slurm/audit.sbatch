#!/usr/bin/env bash
# A deep audit as a Slurm job array: task I does shard I of SHARDS. From a folder that all nodes share:
#
#   job=$(sbatch --parsable examples/slurm/audit.sbatch)
#   sbatch --dependency="afterany:$job" --wrap 'mbt merge shards/* --out audit-report'
#
# For another number of shards: SHARDS=32 sbatch --array=1-32 ...
# A task that runs out of time or is preempted keeps its finished work. Submit it again with the same
# SHARDS, as in --array=3,7, and it goes on from where it was.
#SBATCH --job-name=mbt-audit
#SBATCH --array=1-16
#SBATCH --cpus-per-task=4
#SBATCH --mem=8G
#SBATCH --time=01:00:00
#SBATCH --requeue
set -euo pipefail

# Slurm's count of tasks is that of this submission, which may be a part of the shards.
shards=${SHARDS:-16}
task=${SLURM_ARRAY_TASK_ID:?submit this script with sbatch, as an array}
if ((task < 1 || task > shards)); then
  echo "task $task is not one of the shards 1 to $shards; set SHARDS to their number" >&2
  exit 2
fi

# With --mem=0, all of the node, mbt finds its own limit.
threads=${SLURM_CPUS_PER_TASK:-1}
mebibytes=$((${SLURM_MEM_PER_NODE:-$((${SLURM_MEM_PER_CPU:-0} * threads))} * 9 / 10))
((mebibytes == 0)) || set -- --memory-limit "$mebibytes" "$@"

exec "${MBT:-mbt}" audit --effort "${EFFORT:-deep}" --resume --shard "$task/$shards" \
  --out "shards/$task" --threads "$threads" "$@"
