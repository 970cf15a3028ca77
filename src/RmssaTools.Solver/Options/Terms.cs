using RmssaTools.Solver.Plant;
using RmssaTools.Solver.Routing;

namespace RmssaTools.Solver.Options;

/// <summary>All that decides which options a request has.</summary>
/// <param name="Pair">Its ends.</param>
/// <param name="Protection">What its two routes may not share, if it has two.</param>
/// <param name="Rules">On its routes.</param>
/// <param name="Formats">Narrowest first.</param>
/// <param name="WorkingFormats">The same, at the first slot that the request may fix.</param>
/// <param name="Sites">By node: whether a route may be cut there.</param>
/// <param name="Regenerators">The most on both routes together.</param>
internal sealed record Terms(NodePair Pair, Protection Protection, RouteRules Rules, Format[] Formats, Format[] WorkingFormats, bool[] Sites, int Regenerators)
{
    public const int Unlimited = int.MaxValue / 2;

    private static readonly Role[][] Picks = [[Role.Either], [Role.Either, Role.Either], [Role.Working], [Role.Working, Role.Backup]];

    /// <summary>An option has one leg for each.</summary>
    public Role[] Roles { get; } = Picks[(Rules.HasRoles ? 2 : 0) + (Protection == Protection.None ? 0 : 1)];

    /// <summary>Whether kilometres alone decide which legs there are.</summary>
    public bool IsPlain { get; } =
        Regenerators == 0 && Rules.AllowAnyRoute && Rules.FirstSlot is null && !Array.Exists(Formats, format => format.Reach.BySignal);

    /// <summary>No segment is longer.</summary>
    public long LongestSegment { get; } = Math.Min(Rules.Longest, Formats.Length == 0 ? 0 : Formats.Max(format => format.Reach.Km));

    public Format[] FormatsOf(Role role) => role == Role.Backup ? Formats : WorkingFormats;

    /// <summary>Whether two legs make an option.</summary>
    public bool Pairs(Leg first, Leg second) =>
        (first.Role == Role.Either || first.Role != second.Role)
        && Pair.Graph.Risks.AreDisjoint(first.Route, second.Route, Protection)
        && first.Regenerators + second.Regenerators <= Regenerators;

    /// <summary>What the other leg may not share with this one.</summary>
    public IEnumerable<int> RisksOf(Leg leg) => Pair.Graph.Risks.Of(leg.Route, Protection);

    /// <summary>Adds the legs over a route, up to a total in the list. Returns whether that was all of them.</summary>
    public bool AddLegs(Route route, int regenerators, List<Leg> legs, int most = int.MaxValue)
    {
        for (int pick = 0; pick < (Roles[0] == Role.Either ? 1 : Roles.Length); pick++)
        {
            Role role = Roles[pick];
            if (!Rules.Allow(route, role))
            {
                continue;
            }

            if (regenerators > 0 && !new RouteSplitter(this, route, role).AddLegs(regenerators, legs, most))
            {
                return false;
            }

            for (Format? format = null; regenerators == 0 && (format = NextFormat(route, role, format)) is not null;)
            {
                legs.Add(new(route, role, new Segment(route, format)));
            }
        }

        return true;
    }

    /// <summary>The narrowest format that carries a path and is cheaper than the one before. Repeated, it gives all that are worth having there.</summary>
    public Format? NextFormat(Route route, Role role, Format? previous)
    {
        foreach (Format format in previous?.Cost == 0 ? [] : FormatsOf(role))
        {
            if (!(previous?.Cost <= format.Cost) && format.Reach.Carries(route))
            {
                return format;
            }
        }

        return null;
    }
}
