using RmssaTools.Operations;

namespace RmssaTools.Tests.Operations;

/// <summary>What the tests of a live network share.</summary>
internal static class Live
{
    /// <summary>One mode, in which 100 Gb/s take one slot.</summary>
    public static NetworkOptions Plain { get; } = new() { Cores = 1, Slots = 8, CarrierGHz = 12.5, GuardGHz = 0, Modulations = [new("100G", 100, 1000)] };

    public static Job JobOf(SolveOptions options = null) => new((options ?? new()) with { Threads = 1 });

    public static Plan Solve(Network network, params Request[] requests) => RmssaSolver.Solve(new("live", network, requests), new() { Threads = 1 });

    public static Plan Update(Plan plan, Request[] add = null, string[] remove = null, Network network = null, SolveOptions options = null) =>
        new PlanUpdate(JobOf(options ?? new() { RegenerateAt = plan.RegenerateAt, Objective = plan.Objective }))
            .Apply(plan, new([new("orders", network ?? plan.TrafficSet.Network, add ?? [])], remove ?? [], network));

    /// <summary>The question of planning some requests while these lightpaths of a plan stay.</summary>
    public static TinyInstance Around(Plan plan, Lightpath[] staying, IEnumerable<Request> wanted, bool allowBlocking)
    {
        Network network = plan.TrafficSet.Network;
        ILookup<string, Link> working = staying.Where(row => row is { Role: LightpathRole.Working, Direction: LightpathDirection.Forward })
            .SelectMany(row => row.Links, (row, link) => (row.RequestId, Link: network.Links[link])).ToLookup(hop => hop.RequestId, hop => hop.Link);
        OccupiedSpectrum[] lit = [.. plan.Existing, .. staying.Select(row => new OccupiedSpectrum(row.Links, row.Group, row.FirstSlot, row.LastSlot))];
        return new(new(plan.Name, network, wanted), lit, allowBlocking)
        {
            RegenerateAt = plan.RegenerateAt,
            Objective = plan.Objective,
            Rivals = [.. plan.TrafficSet.Requests.Where(request => working.Contains(request.Id))
                .Select(request => (request, new Route([.. working[request.Id]], [])))],
        };
    }

    /// <summary>Makes the moves one by one. Each must go to dark slots, and leave a valid network.</summary>
    public static List<Lightpath> Replay(Plan plan, IEnumerable<Move> moves)
    {
        (Network network, List<Lightpath> lit) = (plan.TrafficSet.Network, [.. plan.Lightpaths]);
        foreach (Move move in moves)
        {
            bool both = plan.TrafficSet.Requests.Single(request => request.Id == move.RequestId).Bidirectional;
            int[] links = [.. move.Links, .. move.Links.Where(_ => both).Select(link => network.Links[link].ReverseId.Value)];
            Assert.DoesNotContain(lit, row => row.Group == move.Group && row.FirstSlot <= move.LastSlot && move.FirstSlot <= row.LastSlot
                && row.Links.Intersect(links).Any());
            Assert.Equal(both ? 2 : 1, lit.RemoveAll(row => (row.RequestId, row.Role, row.Segment) == (move.RequestId, move.Role, move.Segment)));
            lit.AddRange(move.Lightpath.WithReverse(network, both));
            Assert.Empty(PlanChecker.Check(plan.TrafficSet, lit, plan.Existing, allowBlocking: true, regenerateAt: plan.RegenerateAt).Violations);
        }

        return [.. SignalQuality.On(plan.TrafficSet, lit)];
    }
}
