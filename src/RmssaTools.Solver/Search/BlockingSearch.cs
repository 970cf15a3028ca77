namespace RmssaTools.Solver;

/// <summary>Carries as much as fits the band. A blocked request gets in where it ejects less than it is worth, give or take some noise.</summary>
internal sealed class BlockingSearch(Board board, Guide guide, SplitMix64 random) : Tactic("Blocking search")
{
    private const int MostRoutes = 6;
    private const double MeanWorth = 1000;

    // How much a move may lose on average, as a part of the mean worth.
    private const double Temperature = 0.06;

    // A request that takes little of the scarce links is worth more than its rate, by this power of its thrift.
    private const double ThriftPower = 0.5;

    private readonly Instance instance = board.Instance;
    private readonly List<int> ejected = [];
    private State? state;

    public override bool IsReady => board.IsBlocking && guide.Spread is not null && board.Best?.Kbps < board.Bound.Kbps;

    // While everything may still fit, the ejection search has the better chance.
    public override double Share => board.IsInfeasible ? 2 : 0.5;

    public override void Work(Effort effort)
    {
        double[] costs = guide.Scarcity ?? guide.Spread!.Costs;
        State current = state = state?.Costs == costs ? state : Start(costs, effort);
        for (int unsaved = 0; effort.Remains && current.Blocked.Count > 0 && IsReady; unsaved++)
        {
            Admit(current, current.Blocked.Pick(random), -Temperature * MeanWorth * Math.Log(1 - random.Fraction()));
            while (ejected.Count > 0 && !effort.Deadline.Passed)
            {
                // Without noise a request ejects only what is worth less, so the chain ends.
                int leg = ejected[^1], sibling = instance.Legs[leg].Sibling;
                ejected.RemoveAt(ejected.Count - 1);
                Admit(current, sibling >= 0 ? Math.Min(leg, sibling) : leg, noise: 0);
            }

            effort.Spend(200 + current.Packing.TakeSteps());

            // Copying a plan costs a step for every few dozen legs.
            if (current.Kbps > board.Best!.Kbps && (unsaved * 50 >= instance.Legs.Length || !effort.Remains || current.Blocked.Count == 0))
            {
                board.Offer(Solution.WithSpectrum(instance, current.Packing.ToPlacements()));
                unsaved = 0;
            }
        }
    }

    private State Start(double[] perSlot, Effort effort)
    {
        var costs = new RouteCosts(perSlot);
        Route[][] routes = Shortlist.Cheapest(instance, Array.ConvertAll(instance.Demands, demand => demand.Pair.Routes), costs, MostRoutes);
        double[] thrift = Array.ConvertAll(instance.Demands, demand =>
            instance.KbpsOf(demand) / (costs.Of(demand, routes[demand.Index][0]) * demand.LegCount / demand.Count));
        var fit = new FirstFit(instance);
        foreach (int leg in instance.WorkingLegs().OrderByDescending(leg => thrift[instance.Legs[leg].Demand.Index]))
        {
            effort.Deadline.ThrowIfPassed();
            Demand demand = instance.Legs[leg].Demand;
            fit.Place(leg, routes[demand.Index][..(demand.IsProtected ? 2 : 1)]);
        }

        board.Offer(fit.ToSolution());
        effort.Spend(instance.Legs.Length * 2000L);
        var packing = new Packing(instance, board.Best!.Legs, instance.Slots, ejected);
        RouteOption[][] options = RouteOption.ByLeg(instance, routes, costs, MeanWorth / 2, out _);
        var started = new State(perSlot, packing, new(instance, packing, random), options, new(instance.Legs.Length));
        double typical = thrift.Order().ElementAt(thrift.Length / 2), meanKbps = instance.Legs.Average(leg => leg.Kbps);
        for (int leg = 0; leg < instance.Legs.Length; leg++)
        {
            double bonus = Math.Pow(Math.Clamp(thrift[instance.Legs[leg].Demand.Index] / typical, 0.25, 4), ThriftPower);
            packing.Weight(leg) = Packing.Weigh(1 + (MeanWorth * bonus * instance.Legs[leg].Kbps / meanKbps));
        }

        Array.ForEach(instance.WorkingLegs(), leg => started.Blocked.Set(leg, packing.RouteOf(leg) is null));
        started.Kbps = instance.WorkingLegs().Sum(leg => packing.RouteOf(leg) is null ? 0 : instance.Legs[leg].Kbps);
        return started;
    }

    /// <summary>Places the legs that a request lacks, or else blocks it whole.</summary>
    private void Admit(State current, int working, double noise)
    {
        (Packing packing, int last) = (current.Packing, Math.Max(working, instance.Legs[working].Sibling));
        double allowance = packing.Weight(working) + noise;
        for (int leg = working; leg <= last; leg++)
        {
            if (packing.RouteOf(leg) is null)
            {
                Reinsertion.Move move = current.Reinsertion.Cheapest(leg, current.Options[leg]);
                bool more = leg < last && packing.RouteOf(last) is null;
                if (move.DisplacesSibling || move.Cost * (more ? 2 : 1) >= allowance || !current.Reinsertion.Apply(leg, move, ejected))
                {
                    break;
                }

                allowance -= move.Cost;
            }
        }

        bool whole = packing.RouteOf(working) is not null && packing.RouteOf(last) is not null;
        for (int leg = working; !whole && leg <= last; leg++)
        {
            if (packing.RouteOf(leg) is not null)
            {
                packing.Remove(leg, ejected);
            }
        }

        ejected.RemoveAll(leg => leg == working || leg == last);
        int before = current.Blocked.Count;
        current.Blocked.Set(working, !whole);
        current.Kbps += (before - current.Blocked.Count) * instance.Legs[working].Kbps;
    }

    private sealed record State(double[] Costs, Packing Packing, Reinsertion Reinsertion, RouteOption[][] Options, IndexSet Blocked)
    {
        public long Kbps { get; set; }
    }
}
