namespace RmssaTools;

public enum LightpathRole
{
    Working,
    Backup,
}

public enum LightpathDirection
{
    Forward,
    Reverse,
}

/// <summary>One direction of one path of a request, with its modulation, core group and spectrum.</summary>
public sealed record Lightpath
{
    /// <summary>Takes the values as claims, so that a spoiled row can reach the checker.</summary>
    internal Lightpath(Network network, int group, int firstSlot, int lastSlot)
    {
        (Group, FirstSlot, LastSlot) = (group, firstSlot, lastSlot);
        Cores = new(group >= 0 && group < network.Groups ? Enumerable.Range(group * network.Granularity, network.Granularity) : []);
        decimal width = (lastSlot + 1m - firstSlot) * (decimal)network.SlotGHz;
        decimal center = ((decimal)network.BandStartTHz * 1000) + (firstSlot * (decimal)network.SlotGHz) + (width / 2);
        (CenterTHz, WidthGHz) = ((double)(center / 1000), (double)width);
        (N, M) = (ItuGrid.N(center), ItuGrid.M(width));
    }

    public string RequestId { get; internal init; } = "";

    /// <summary>For a reverse lightpath, the request's destination.</summary>
    public string Source { get; internal init; } = "";

    public string Destination { get; internal init; } = "";

    public double Gbps { get; internal init; }

    public LightpathRole Role { get; internal init; }

    public LightpathDirection Direction { get; internal init; }

    /// <summary>Node names, from source to destination.</summary>
    public ValueList<string> Path { get; internal init; } = ValueList<string>.None;

    /// <summary>Link ids, from source to destination.</summary>
    public ValueList<int> Links { get; internal init; } = ValueList<int>.None;

    public double LengthKm { get; internal init; }

    public string Modulation { get; internal init; } = "";

    public int Carriers { get; internal init; }

    public int Group { get; }

    /// <summary>The cores of the group, counted from 0.</summary>
    public ValueList<int> Cores { get; }

    public int FirstSlot { get; }

    public int LastSlot { get; }

    public double CenterTHz { get; }

    /// <summary>Guard bands included.</summary>
    public double WidthGHz { get; }

    /// <summary>Null where the network's grid does not fall on the ITU grid.</summary>
    public int? N { get; }

    /// <summary>Null where the width is not a multiple of 12.5 GHz.</summary>
    public int? M { get; }

    /// <summary>Before penalties. Null if the network has no signal quality.</summary>
    public double? GsnrDb { get; internal init; }

    /// <summary>What is left above the mode's need and the network's margin, after penalties.</summary>
    public double? MarginDb { get; internal init; }

    public double LatencyMs => Latency.MsOver(LengthKm);

    /// <summary>Its place in a regenerated route, from 0 at the request's source. A reverse lightpath has its forward one's number.</summary>
    public int Segment { get; internal init; }

    /// <summary>True of one lightpath for each regenerator, which stands at its <see cref="Source"/>.</summary>
    internal bool StartsAtRegenerator => Direction == LightpathDirection.Forward && Segment > 0;

    /// <summary>What a later plan must go around.</summary>
    internal OccupiedSpectrum Spectrum => new(Links, Group, FirstSlot, LastSlot);

    public override string ToString() => Invariant($"{RequestId}: {Path}, group {Group}, slots {FirstSlot}-{LastSlot}");

    /// <summary>-1 if there are none.</summary>
    internal static int HighestSlot(IEnumerable<Lightpath> lightpaths) => lightpaths.Select(lightpath => lightpath.LastSlot).DefaultIfEmpty(-1).Max();
}
