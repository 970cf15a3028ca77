namespace RmssaTools.Studies;

/// <summary>A run as the study file asks for it.</summary>
/// <param name="Row">Its settings, name and id, with no result yet.</param>
/// <param name="Traffic">Random sets are drawn again on demand, so that a large study does not hold them all.</param>
/// <param name="Options">With the number of threads set.</param>
internal sealed record PlannedRun(StudyRun Row, Func<TrafficSet> Traffic, SolveOptions Options)
{
    public string Id => Row.RunId;
}

/// <summary>One combination of settings, with a run for each of its traffic sets.</summary>
internal sealed record PlannedCell(StudySettings Settings, IReadOnlyList<PlannedRun> Runs);
