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

    public static int Of(PlanObjective objective, IReadOnlyList<string> regenerateAt) => Needing(objective != PlanObjective.Spectrum || regenerateAt.Count > 0);

    /// <summary>Of a table of the plan's lightpaths, which holds no proof and no blocked requests.</summary>
    public static int OfLightpaths(Plan plan) => Math.Max(
        Math.Max(Of(plan.TrafficSet.Network), Of([plan.TrafficSet])),
        Math.Max(Of(plan.Objective, plan.RegenerateAt), Needing(plan.Lightpaths.Any(lightpath => lightpath.Segment != 0))));

    public static int Of(Plan plan) => Math.Max(OfLightpaths(plan), Needing(
        plan is not { CostBound: null, Kept.Count: 0, Moves.Count: 0 }
        || plan.Proof is not { Cuts.Count: 0, Carried: null, Cost: null, CostWeight: 0, NeedsExactPricing: false }
        || plan.Blocked.Any(blocked => blocked is not { Reason: <= BlockingReason.NoSpectrum, Rule.Count: 0 })
        || PricesAChoiceOfRequests(plan)));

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

    // In version 1, the prices of a partial plan hold only if no plan can carry its blocked requests.
    private static bool PricesAChoiceOfRequests(Plan plan) =>
        plan is { Status: PlanStatus.Partial, Proof.Kind: ProofKind.Prices, LowerBound: > 0 }
        && plan.Blocked.Any(blocked => blocked.Reason == BlockingReason.NoSpectrum);

    private static int Needing(bool latest) => latest ? Latest : First;
}
