using RmssaTools.Solver.Options;
using RmssaTools.Solver.Plant;

namespace RmssaTools.Operations;

/// <summary>The working route of a request that stays where it is, and from which others of its diversity group must be disjoint.</summary>
internal sealed record Rival(Request Request, int[] Links);

/// <summary>Plans requests around others that stay where they are.</summary>
internal static class Around
{
    /// <summary>A plan of <paramref name="wanted"/> alone. The options' existing spectrum must hold that of the kept requests.</summary>
    public static Plan Solve(TrafficSet wanted, KeptPart kept, SolveOptions options, Func<Plan, bool> isEnough, Deadline deadline)
    {
        HashSet<string> groups = [.. wanted.Requests.Select(request => request.DiversityGroup).OfType<string>()];
        Rival[] rivals =
            [.. WorkingRoutes(kept.Requests, kept.Lightpaths).Where(rival => groups.Contains(rival.Request.DiversityGroup!))];

        // Without the rivals, the solver has price proofs. Its bounds hold with them too, and often its plan does.
        Deadline first = deadline.Share(rivals.Length == 0 ? 1 : 0.5);
        Plan plan = Attempts.Until(isEnough, own => RmssaSolver.Solve(wanted, own, deadline.Token), options, first);
        return rivals.Length == 0 || !Clashes(plan, rivals)
            ? plan
            : Attempts.Until(isEnough, own => new StandIns(plan, rivals).Solve(own, deadline.Token), options, deadline);
    }

    /// <summary>Of the requests that are in a diversity group and are carried.</summary>
    private static IEnumerable<Rival> WorkingRoutes(IEnumerable<Request> requests, IEnumerable<Lightpath> lightpaths) =>
        from request in requests
        where request.DiversityGroup is not null
        join lightpath in lightpaths.Where(row => row is { Role: LightpathRole.Working, Direction: LightpathDirection.Forward })
            on request.Id equals lightpath.RequestId into segments
        where segments.Any()
        select new Rival(request, [.. segments.OrderBy(segment => segment.Segment).SelectMany(segment => segment.Links)]);

    private static bool Clashes(Plan plan, Rival[] rivals)
    {
        Network network = plan.TrafficSet.Network;
        var graph = new Graph(network);
        ILookup<string?, Route> routes = rivals.ToLookup(rival => rival.Request.DiversityGroup, RouteOf);
        return WorkingRoutes(plan.TrafficSet.Requests, plan.Lightpaths).Any(own => routes[own.Request.DiversityGroup]
            .Any(route => !graph.Risks.AreDisjoint(RouteOf(own), route, new RouteRules(own.Request, network, graph).Diversity)));

        Route RouteOf(Rival rival) => Route.Over(graph, rival.Links, bidirectional: false)!;
    }
}
