namespace RmssaTools.Formats;

/// <summary>
/// The version of a file that the module writes: the lowest that holds its content, so that an older release refuses what it would misread.
/// docs/formats.md describes the versions.
/// </summary>
internal static class FormatVersion
{
    public const int First = 1;
    public const int Latest = 2;

    /// <summary>A CSV file carries its version in a column, which no CSV tool stumbles over.</summary>
    public const string Column = "RmssaVersion";

    public static int Of(Network network) => Needing(
        network is not { Signal: null, TerminalGsnrDb: null, MarginDb: 0 }
        || network.Modulations.Any(mode => mode is not { CarrierGHz: null, RequiredGsnrDb: null, Cost: 1 })
        || network.Links.Any(link => LinkPlant.Of(link) != default)
        || !FiberPairs.AreAsListed(network.Links));

    /// <summary>Of the requests alone, since a traffic file holds no network.</summary>
    public static int Of(IEnumerable<TrafficSet> sets) =>
        Needing(sets.Any(set => set.Requests.Any(request => request.Protection == Protection.RiskGroup || request.Rules != RequestRules.None)));

    public static int Of(Plan plan) => Math.Max(
        Math.Max(Of(plan.TrafficSet.Network), Of([plan.TrafficSet])),
        Needing(plan is not { Objective: PlanObjective.Spectrum, RegenerateAt.Count: 0, CostBound: null, Regenerators: 0 }));

    public static void Require(double version, string origin)
    {
        if (version is not (First or Latest))
        {
            string advice = version > Latest ? " It comes from a newer RmssaTools: update the module." : "";
            throw new RmssaException(
                ErrorIds.UnsupportedVersion,
                Invariant($"{origin}: the format version is {version}, but this release reads versions {First} and {Latest}.{advice}"));
        }
    }

    private static int Needing(bool latest) => latest ? Latest : First;
}
