namespace RmssaTools.Solver;

/// <summary>Balances the lanes under a ceiling and then, if the model has spectrum, packs each group. Every other attempt aims straight at the bound.</summary>
internal sealed class Balancing(Board board, Guide guide, SplitMix64 random) : Tactic("Lane balancing")
{
    // The LP's prices say what a route wastes; the smooth link costs only break their ties.
    private const double SmoothCostScale = 0.05;

    // With more legs than this, or a gap that these first attempts leave wide, packing is the hard part and the ejection search does better.
    private const int MostLegsForPlans = 600;
    private const int FirstAttempts = 3;

    // Work for each leg: in the shortest attempt, and in each of the two tries at packing its result.
    private const long AttemptPerLeg = 60_000;
    private const long PackingPerLeg = 15_000;

    // Beyond this many legs, each step of a packing costs more in proportion.
    private const int SmallPacking = 100;

    private readonly Instance instance = board.Instance;
    private Attempt? attempt;
    private Suggestion? followed;
    private int attempts;

    public override bool IsReady => guide.Duals is not null && board.HasGap;

    public override double Share =>
        !board.Model.Spectrum ? 3
        : instance.Legs.Length > MostLegsForPlans ? (board.HasWideGap || !instance.Catalog.IsComplete ? 0.02 : 1)
        : attempts > FirstAttempts && board.HasWideGap ? 0.3
        : 3;

    public override void Work(Effort effort)
    {
        while (effort.Remains && IsReady)
        {
            if (attempt is null || attempt.Ceiling < board.Lowest || attempt.Ceiling > board.Highest || followed != guide.Suggestion)
            {
                attempt = Start(effort);
                continue;
            }

            var turn = new Effort(Math.Min(attempt.WorkLeft, effort.Left), effort.Deadline);
            bool balanced = attempt.Balancer.Run(turn);
            effort.Spend(turn.Spent);
            attempt.WorkLeft -= turn.Spent;
            if (balanced || attempt.WorkLeft <= 0)
            {
                Deliver(attempt, balanced, effort);
                attempt = null;
            }
        }
    }

    private Attempt? Start(Effort effort)
    {
        (Suggestion? latest, int lowest, int highest) = (guide.Suggestion, board.Lowest, board.Highest);
        Suggestion? suggestion = latest != followed && latest!.Slots >= lowest && latest.Slots <= highest ? latest : null;
        (followed, attempts) = (latest, attempts + 1);
        int ceiling = suggestion?.Slots ?? (attempts % 2 == 1 ? lowest : (lowest + highest + 1) / 2);
        Route[][] usable = Shortlist.Usable(instance, guide.Duals, ceiling, board.Model.Spectrum);
        var costs = new RouteCosts(guide.Spread!.Costs, SmoothCostScale, guide.Duals);
        Route[][] routes = Shortlist.Cheapest(instance, usable, costs, Shortlist.SearchRoutes);
        effort.Spend(Shortlist.Steps(instance));
        if (Array.Exists(routes, options => options.Length == 0))
        {
            return null;
        }

        // A suggestion's routes are known to fit, so only its groups are searched.
        LaneBalancer balancer = suggestion is null
            ? new(instance, Array.ConvertAll(instance.Legs, leg => routes[leg.Demand.Index]), new(SpreadWithin(usable, routes), null, ceiling), costs, random)
            : new(instance, Array.ConvertAll(suggestion.Routes, route => new[] { route }), suggestion, costs, random);
        return new(balancer, ceiling, routes, costs) { WorkLeft = AttemptPerLeg * instance.Legs.Length * (long)Math.Sqrt(attempts) };
    }

    /// <summary>The evenly spread routes, but a request's cheapest where the prices rule those out.</summary>
    private Route[] SpreadWithin(Route[][] usable, Route[][] cheapest)
    {
        Route[] start = [.. guide.Spread!.Routes];
        foreach (Demand demand in instance.Demands)
        {
            foreach (int leg in demand.Legs)
            {
                if (!usable[demand.Index].Contains(start[leg]) || (demand.IsProtected && !usable[demand.Index].Contains(start[leg + 1])))
                {
                    cheapest[demand.Index].AsSpan(0, demand.IsProtected ? 2 : 1).CopyTo(start.AsSpan(leg));
                }
            }
        }

        return start;
    }

    private void Deliver(Attempt ended, bool balanced, Effort effort)
    {
        Placement[] routing = ended.Balancer.Routing;
        if (!board.Model.Spectrum)
        {
            // Even with some overload, it may be the best routing so far.
            board.Offer(Solution.Routing(instance, routing));
        }
        else if (balanced)
        {
            var search = new EjectionSearch(instance, FirstFit.Pack(instance, routing, ended.Ceiling), ended.Ceiling, random);
            search.Pin(routing);
            if (!Pack(search, effort))
            {
                search.Allow(ended.Routes, ended.Costs);
                Pack(search, effort);
            }
        }
    }

    private bool Pack(EjectionSearch search, Effort effort)
    {
        var packing = new Effort(PackingPerLeg * instance.Legs.Length * Math.Max(1, instance.Legs.Length / SmallPacking), effort.Deadline);
        bool packed = search.Run(packing);
        effort.Spend(packing.Spent);
        if (packed)
        {
            board.Offer(search.ToSolution());
        }

        return packed;
    }

    private sealed record Attempt(LaneBalancer Balancer, int Ceiling, Route[][] Routes, RouteCosts Costs)
    {
        public long WorkLeft { get; set; }
    }
}
