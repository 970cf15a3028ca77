namespace RmssaTools.Physics;

/// <summary>The power in dBm that a channel of this symbol rate and spacing is given.</summary>
internal delegate double PowerTarget(double baudHz, double spacingHz);

/// <summary>A ROADM, or a transceiver that feeds a fibre directly.</summary>
/// <param name="Uid">As the topology has it.</param>
/// <param name="Target">Null if it is no ROADM.</param>
internal sealed record Site(string Uid, PowerTarget? Target)
{
    public bool IsRoadm => Target is not null;

    /// <summary>Targets for single lines, by the uid of their first element.</summary>
    public IReadOnlyDictionary<string, PowerTarget> LineTargets { get; init; } = new Dictionary<string, PowerTarget>();

    /// <summary>Of adding and dropping together, in 0.1 nm.</summary>
    public double AddDropOsnrDb { get; init; } = double.PositiveInfinity;

    public double PmdPs { get; init; }

    public double PdlDb { get; init; }

    public IReadOnlyList<AmplifierType> Boosters { get; init; } = [];

    public IReadOnlyList<AmplifierType> Preamplifiers { get; init; } = [];
}

/// <summary>One direction from a site to the next.</summary>
internal sealed record Line(Site From, Site To, IReadOnlyList<LineElement> Elements)
{
    /// <summary>Null where a transceiver's own power enters it.</summary>
    public PowerTarget? Target => Elements is [LineElement first, ..] && From.LineTargets.TryGetValue(first.Uid, out PowerTarget? own) ? own : From.Target;

    public override string ToString() => $"the line from '{From.Uid}' to '{To.Uid}'";
}
