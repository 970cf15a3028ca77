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

    // PowerShell lists inherited properties last. The settings stand here again, so that later columns follow them in Export-Csv.
    public new string Network => base.Network;

    public new Fiber? Fiber => base.Fiber;

    public new int Cores => base.Cores;

    public new int Granularity => base.Granularity;

    public new int Groups => base.Groups;

    public new string Traffic => base.Traffic;

    public new int? Count => base.Count;

    public new string Algorithm => base.Algorithm;

    public new bool AsPublished => base.AsPublished;

    public new int? K => base.K;

    public new PathRule? PathRule => base.PathRule;

    public new double TimeLimitSeconds => base.TimeLimitSeconds;

    public new string OtherSettings => base.OtherSettings;

    /// <summary>Null if no plan was found, or if the release that stored the run had no such figure.</summary>
    public int? Regenerators { get; internal init; }

    public double? Cost { get; internal init; }

    /// <summary>Null unless the objective is cost.</summary>
    public double? CostBound { get; internal init; }

    public double? CostGapPercent { get; internal init; }

    public double? CarriedGapPercent { get; internal init; }

    public override string ToString() => $"{Name}, {Algorithm}";
}
