#!/usr/bin/env bash
# A deep audit as a Slurm job array, one shard a task. From a folder that all nodes share:
#
#   job=$(sbatch --parsable examples/slurm/audit.sbatch)
#   sbatch --dependency="afterany:$job" --wrap 'mbt merge shards/* --out audit-report'
#
# For another number of shards, pass --array=1-N. A task that runs out of time or is preempted keeps
# its finished work: submit the whole array again, and each task goes on from where it was.
#SBATCH --job-name=mbt-audit
#SBATCH --array=1-16
#SBATCH --cpus-per-task=4
#SBATCH --mem=8G
#SBATCH --time=01:00:00
#SBATCH --requeue
set -euo pipefail

exec "${MBT:-mbt}" audit --effort "${EFFORT:-deep}" --resume \
  --shard "$SLURM_ARRAY_TASK_ID/$SLURM_ARRAY_TASK_COUNT" --out "shards/$SLURM_ARRAY_TASK_ID" \
  --threads "$SLURM_CPUS_PER_TASK" --memory-limit $((SLURM_MEM_PER_NODE * 9 / 10)) "$@"
