using RmssaTools.Solver.Plant;

namespace RmssaTools.Solver.Options;

/// <summary>A request's rules on its routes, in the solver's numbers.</summary>
internal sealed class RouteRules
{
    private readonly Graph graph;
    private readonly int? exactHops;

    public RouteRules(Request request, Network network, Graph graph)
    {
        this.graph = graph;
        long longest = Graph.Millimetres(
            Math.Min(request.MaxLengthKm ?? double.PositiveInfinity, Latency.KmWithin(request.MaxLatencyMs ?? double.PositiveInfinity)));
        (Longest, exactHops) = (longest, request.Route.Count > 0 ? request.Route.Count - 1 : null);
        Limit[] lengths = longest == Gauge.Far ? []
            : request.Bidirectional && graph.KmBack != graph.Km ? [new(graph.Km, longest), new(graph.KmBack, longest)]
            : [new(graph.Km, longest)];
        (BackupLimits, WorkingLimits) = ([.. lengths, .. Hops(request.MaxHops)], [.. lengths, .. Hops(request.MaxHops), .. Hops(exactHops)]);
        Avoid = [.. request.Avoid.Select(network.Names.IndexOf)];

        // A fixed route passes its inner nodes in order, with no hop to spare.
        Via = [.. (exactHops is null ? request.Via : request.Route.Skip(1).SkipLast(1)).Select(network.Names.IndexOf)];
        Diversity = request.DiversityGroup is null ? Protection.None : request.Diversity switch
        {
            RmssaTools.Diversity.Node => Protection.Node,
            RmssaTools.Diversity.RiskGroup => Protection.RiskGroup,
            _ => Protection.Link,
        };
        (DiversityGroup, FirstSlot) = (request.DiversityGroup?.ToUpperInvariant(), request.FirstSlot);

        Limit[] Hops(int? most) => most is int hops ? [new(new(graph, Array.ConvertAll(graph.Length, _ => 1L)), hops)] : [];
    }

    public long Longest { get; }

    public int[] Avoid { get; }

    /// <summary>The inner nodes that the working route passes, in order.</summary>
    public int[] Via { get; }

    public int? FirstSlot { get; }

    public string? DiversityGroup { get; }

    /// <summary>What the working route may not share with the others of its group.</summary>
    public Protection Diversity { get; }

    /// <summary>Whether some rule binds the working route and not the backup.</summary>
    public bool HasRoles => Via.Length > 0 || exactHops is not null || FirstSlot is not null || DiversityGroup is not null;

    public bool AllowAnyRoute => WorkingLimits.Length + Avoid.Length + Via.Length == 0;

    private Limit[] WorkingLimits { get; }

    private Limit[] BackupLimits { get; }

    public Limit[] LimitsOf(Role role) => role == Role.Backup ? BackupLimits : WorkingLimits;

    public int[] ViaOf(Role role) => role == Role.Backup ? [] : Via;

    public bool Allow(Route route, Role role)
    {
        if (AllowAnyRoute)
        {
            return true;
        }

        (int[] via, int passed) = (ViaOf(role), 0);
        foreach (int link in route.Links)
        {
            passed += passed < via.Length && via[passed] == graph.Target[link] ? 1 : 0;
            if (Avoid.AsSpan().Contains(graph.Target[link]))
            {
                return false;
            }
        }

        return passed == via.Length && Array.TrueForAll(LimitsOf(role), limit => limit.Gauge.Over(route.Links) <= limit.Most);
    }

    /// <summary>On a whole route.</summary>
    internal sealed record Limit(Gauge Gauge, long Most);
}
