namespace RmssaTools;

public enum ChangeKind
{
    /// <summary>Only the later plan carries it.</summary>
    Added,

    /// <summary>Only the earlier plan carries it.</summary>
    Removed,

    /// <summary>Its working or backup route takes other links.</summary>
    Rerouted,

    /// <summary>It takes the same links, with other frequencies, cores, modes, regenerators or rate.</summary>
    Retuned,
}

/// <summary>How one request differs between two plans.</summary>
public sealed record PlanChange
{
    internal PlanChange(Plan later, Request request, ChangeKind change, IEnumerable<Lightpath> before, IEnumerable<Lightpath> after)
    {
        Plan = later;
        RequestId = request.Id;
        Change = change;
        Source = request.Source;
        Destination = request.Destination;
        Gbps = request.Gbps;
        LightpathsBefore = new(before, "lightpath");
        LightpathsAfter = new(after, "lightpath");
    }

    public string RequestId { get; }

    public ChangeKind Change { get; }

    /// <summary>As the later plan has it, unless it was removed. So are the next two.</summary>
    public string Source { get; }

    public string Destination { get; }

    public double Gbps { get; }

    /// <summary>Its routes, modes and slots in words. Empty if it was added.</summary>
    public string Before => InWords(LightpathsBefore);

    /// <summary>Empty if it was removed.</summary>
    public string After => InWords(LightpathsAfter);

    public ValueList<Lightpath> LightpathsBefore { get; }

    public ValueList<Lightpath> LightpathsAfter { get; }

    /// <summary>The later one.</summary>
    internal Plan Plan { get; }

    public override string ToString() => $"{RequestId}: {Change}";

    private static string InWords(IEnumerable<Lightpath> lightpaths) => string.Join("; ", lightpaths
        .Where(lightpath => lightpath.Direction == LightpathDirection.Forward)
        .OrderBy(lightpath => (lightpath.Role, lightpath.Segment))
        .Select(lightpath => (lightpath.Role == LightpathRole.Backup ? "backup " : "") + string.Join(" > ", lightpath.Path)
            + Invariant($", {lightpath.Modulation}, group {lightpath.Group}, slots {lightpath.FirstSlot}-{lightpath.LastSlot}")));
}
