namespace RmssaTools.Solver;

/// <summary>Balances the lanes under a ceiling and then, if the model has spectrum, packs each group. Most attempts aim straight at the bound.</summary>
internal sealed class Balancing(Board board, Guide guide, SplitMix64 random) : Tactic("Lane balancing")
{
    private static readonly int MostRoutes = (int)Knob.Get("broutes", 32);

    // With more legs than this, packing is the hard part, and the ejection search does better alone.
    private const int MostLegsForPlans = 600;

    // Work for each leg in the shortest attempt. Later attempts are longer.
    private static readonly long AttemptPerLeg = (long)Knob.Get("attempt", 60_000);

    private readonly Instance instance = board.Instance;
    private LaneBalancer? balancer;
    private Suggestion? followed;
    private Route[][] shortlist = [];
    private RouteCosts? shortlistCosts;
    private int attempts;
    private long attemptLeft;

    public override bool IsReady => guide.Duals is not null && board.Lowest <= board.Highest;

    public override double Share => !board.Model.Spectrum ? 2 : instance.Legs.Length > MostLegsForPlans ? 0.02 : attempts > 3 && board.Highest - board.Lowest > 1 ? 0.3 : Knob.Get("balance", 3);

    public override void Work(Effort effort)
    {
        while (effort.Remains && IsReady)
        {
            if (balancer is null || attemptLeft <= 0 || balancer.Ceiling < board.Lowest || balancer.Ceiling > board.Highest || followed != guide.Suggestion)
            {
                balancer = Start(effort);
            }

            var turn = new Effort(Math.Min(attemptLeft, effort.Left), effort.Deadline);
            bool balanced = balancer?.Run(turn) == true;
            effort.Spend(turn.Spent);
            attemptLeft -= turn.Spent;
            if (balanced || (attemptLeft <= 0 && !board.Model.Spectrum && balancer is not null))
            {
                Deliver(balancer!.Routing, balancer.Ceiling, effort);
                balancer = null;
            }
        }
    }

    private LaneBalancer? Start(Effort effort)
    {
        bool suggested = followed != (followed = guide.Suggestion) && followed!.Slots >= board.Lowest && followed.Slots <= board.Highest;
        attempts++;
        int lowest = board.Lowest;
        int ceiling = suggested ? followed!.Slots : attempts % 2 == 1 ? lowest : Math.Max(lowest, (lowest + board.Highest + 1) / 2);
        attemptLeft = AttemptPerLeg * instance.Legs.Length * (long)Math.Sqrt(attempts) * (suggested ? 4 : 1);
        Route[][] usable = Shortlist.Usable(instance, guide.Duals, ceiling, board.Model.Spectrum);
        var costs = new RouteCosts(guide.Spread!.Costs, Knob.Get("bscale", 0.05), guide.Duals);
        Route[][] routes = Shortlist.Cheapest(instance, usable, costs, MostRoutes);
        (shortlist, shortlistCosts) = (routes, costs);
        effort.Spend(instance.Demands.Sum(demand => demand.Pair.Routes.Length * 100L) + (instance.Legs.Length * 300L));
        if (Array.Exists(routes, options => options.Length == 0))
        {
            return null;
        }

        if (suggested && followed!.Groups is int[] groups)
        {
            Deliver([.. followed.Routes.Select((route, leg) => new Placement(route, groups[leg]))], ceiling, effort);
            return null;
        }

        Route[] start = [.. suggested ? followed!.Routes : guide.Spread!.Routes];
        foreach (Demand demand in suggested ? [] : instance.Demands)
        {
            foreach (int leg in demand.Legs)
            {
                if (!usable[demand.Index].Contains(start[leg]) || (demand.IsProtected && !usable[demand.Index].Contains(start[leg + 1])))
                {
                    routes[demand.Index].AsSpan(0, demand.IsProtected ? 2 : 1).CopyTo(start.AsSpan(leg));
                }
            }
        }

        // A suggestion's routes are known to fit, so only its groups are searched.
        Route[][] options = suggested ? Array.ConvertAll(start, route => new[] { route }) : Array.ConvertAll(instance.Legs, leg => routes[leg.Demand.Index]);
        return new(instance, ceiling, options, start, costs, random);
    }

    private void Deliver(Placement[] routing, int ceiling, Effort effort)
    {
        if (!board.Model.Spectrum)
        {
            board.Offer(Solution.Routing(instance, routing));
            return;
        }

        var search = new EjectionSearch(instance, FirstFit.Pack(instance, routing, ceiling), ceiling, random);
        var packing = new Effort((long)(Knob.Get("pack", 10_000) * instance.Legs.Length), effort.Deadline);
        search.Pin(routing);
        bool packed = search.Run(packing);
        if (!packed)
        {
            effort.Spend(packing.Spent);
            packing = new Effort((long)(Knob.Get("free", 20_000) * instance.Legs.Length), effort.Deadline);
            search.Allow(shortlist, shortlistCosts!);
            packed = search.Run(packing);
        }

        if (packed)
        {
            board.Offer(search.ToSolution());
        }
        else if (Knob.Get("trace", 0) > 0) { Console.WriteLine($"   pack failed at {ceiling} waiting {search.Waiting}"); }

        effort.Spend(packing.Spent + (instance.Legs.Length * 500L));
    }
}
