namespace RmssaTools;

/// <summary>One solve of a study: one traffic set with one cell's settings.</summary>
public sealed record StudyRun : StudySettings
{
    internal const string FailedStatus = "Failed";

    internal StudyRun(StudySettings settings)
        : base(settings)
    {
    }

    /// <summary>The traffic set's name.</summary>
    public string Name { get; internal init; } = "";

    /// <summary>Of a random traffic set.</summary>
    public int? Seed { get; internal init; }

    /// <summary>A <see cref="PlanStatus"/>, or Failed for a solve that ended in an <see cref="Error"/>.</summary>
    public string Status { get; internal init; } = "";

    /// <summary>Null if no plan was found.</summary>
    public int? MaxSlotIndex { get; internal init; }

    /// <summary>Holds over all paths. Null for a failed run.</summary>
    public int? LowerBound { get; internal init; }

    /// <summary>Holds for the K candidate paths only. Null unless the algorithm is KPath.</summary>
    public int? KPathLowerBound { get; internal init; }

    public double? GapPercent { get; internal init; }

    /// <summary>Whether no better plan exists, or none at all.</summary>
    public bool Proven { get; internal init; }

    public double? CarriedGbps { get; internal init; }

    public double Seconds { get; internal init; }

    public string? Error { get; internal init; }

    /// <summary>Whether an earlier command had stored the run.</summary>
    public bool Reused { get; internal init; }

    /// <summary>The release that made the run.</summary>
    public string ModuleVersion { get; internal init; } = "";

    /// <summary>A hash of the network, the requests and the solver's settings.</summary>
    public string RunId { get; internal init; } = "";

    /// <summary>The stored run, which Import-RmssaPlan reads. Null for a failed run.</summary>
    public string? PlanPath { get; internal init; }

    public override string ToString() => $"{Name}, {Algorithm}";
}
