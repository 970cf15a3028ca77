namespace RmssaTools;

/// <summary>What the runs of one cell of a study share. Two cells differ in at least one of these.</summary>
public record StudySettings
{
    internal StudySettings()
    {
    }

    /// <summary>The network's name.</summary>
    public string Network { get; internal init; } = "";

    /// <summary>Null where none is named, and the cores and the reach table are no known fibre's.</summary>
    public Fiber? Fiber { get; internal init; }

    public int Cores { get; internal init; }

    public int Granularity { get; internal init; }

    public int Groups { get; internal init; }

    /// <summary>The name of the pattern or of the file.</summary>
    public string Traffic { get; internal init; } = "";

    /// <summary>Requests in a set. Null for a file whose sets differ in size.</summary>
    public int? Count { get; internal init; }

    /// <summary>As it is spelled in PowerShell, such as SSLC-MD.</summary>
    public string Algorithm { get; internal init; } = "";

    public bool AsPublished { get; internal init; }

    /// <summary>Null unless the algorithm is KPath.</summary>
    public int? K { get; internal init; }

    /// <summary>Null unless the algorithm is KPath.</summary>
    public PathRule? PathRule { get; internal init; }

    public double TimeLimitSeconds { get; internal init; }

    /// <summary>Whatever else the study sets, such as "network.slots=640;solve.threads=4".</summary>
    public string OtherSettings { get; internal init; } = "";
}
