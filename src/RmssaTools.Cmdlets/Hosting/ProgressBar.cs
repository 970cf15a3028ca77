namespace RmssaTools.Cmdlets;

/// <summary>Each kind of work has its own bar, since one pipeline may run several. None is 0, which a script's own Write-Progress takes.</summary>
internal enum ProgressId
{
    Solve = 9710,
    Study,
    Operation,
}

/// <summary>For the pipeline thread only.</summary>
internal sealed class ProgressBar(Cmdlet cmdlet, ProgressId id)
{
    private ProgressRecord? shown;

    public void Show(string activity, string status, double share, int secondsLeft = -1)
    {
        shown = new((int)id, activity, status) { PercentComplete = (int)Math.Min(100, 100 * share), SecondsRemaining = secondsLeft };
        cmdlet.WriteProgress(shown);
    }

    public void Close()
    {
        if (shown is not null && !cmdlet.Stopping)
        {
            cmdlet.WriteProgress(new(shown.ActivityId, shown.Activity, shown.StatusDescription) { RecordType = ProgressRecordType.Completed });
        }
    }
}
