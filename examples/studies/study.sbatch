#!/usr/bin/env bash
# Runs one shard of a study in each task of a Slurm job array:
#
#     sbatch --array=0-9 --cpus-per-task=8 study.sbatch study.yaml results
#
# RMSSA_MODULE  the path of RmssaTools.psd1, if the module is not installed
# RMSSA_PWSH    the path of pwsh, if it is not on the PATH; without either, PowerShell runs as a .NET tool
#
#SBATCH --job-name=rmssa-study
#SBATCH --ntasks=1
#SBATCH --output=rmssa-study-%A_%a.log
set -euo pipefail

if (($# != 2)) || [[ -z ${SLURM_ARRAY_TASK_ID:-} ]] || ((SLURM_ARRAY_TASK_MAX - SLURM_ARRAY_TASK_MIN + 1 != SLURM_ARRAY_TASK_COUNT)); then
    echo 'Usage: sbatch --array=FIRST-LAST study.sbatch STUDY_FILE OUTPUT_FOLDER' >&2
    exit 2
fi

if ! pwsh=("$(command -v "${RMSSA_PWSH:-pwsh}")"); then
    [[ -z ${RMSSA_PWSH:-} ]] || { echo "RMSSA_PWSH: cannot run '$RMSSA_PWSH'." >&2; exit 2; }
    pwsh=(dotnet tool exec --yes PowerShell@7.6.10 --)
fi

# The study keeps to the job's CPUs, also where Slurm does not confine it to them.
export DOTNET_PROCESSOR_COUNT=$SLURM_CPUS_ON_NODE

# Paths travel in the environment, so that PowerShell never reads them as code.
export RMSSA_STUDY=$1 RMSSA_OUTPUT=$2 RMSSA_MODULE=${RMSSA_MODULE:-RmssaTools}
export RMSSA_SHARD=$((SLURM_ARRAY_TASK_ID - SLURM_ARRAY_TASK_MIN))

exec "${pwsh[@]}" -NoProfile -NonInteractive -Command '
    $ErrorActionPreference = "Stop"
    $ProgressPreference = "SilentlyContinue"
    $PSStyle.OutputRendering = "PlainText"
    Import-Module $env:RMSSA_MODULE
    $runs = Invoke-RmssaStudy -LiteralPath $env:RMSSA_STUDY -OutputPath $env:RMSSA_OUTPUT -Verbose `
        -Shard $env:RMSSA_SHARD -ShardCount $env:SLURM_ARRAY_TASK_COUNT
    exit [int] ($runs.Status -contains "Failed")'
