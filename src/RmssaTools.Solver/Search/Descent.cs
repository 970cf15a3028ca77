namespace RmssaTools.Solver;

/// <summary>Lowers the ceiling on the best plan a step at a time, and repairs the plan by ejection. With a fixed routing, it assigns spectrum only.</summary>
internal sealed class Descent(Board board, Guide guide, SplitMix64 random) : Tactic("Ejection search")
{
    // Far above the bound, each step takes this part of the gap.
    private const int StepsToBound = 16;

    // Building or copying a packing.
    private const long StepsPerLeg = 300;

    private readonly Instance instance = board.Instance;
    private EjectionSearch? search;
    private Prices? shortlistedBy;

    public override bool IsReady => board.HasGap && (board.FixedRouting is Solution routing ? !routing.ChangesLanes : guide.Spread is not null);

    // The last slot or two mostly take lanes that are filled exactly, which the balancer is better at.
    public override double Share => board.HasWideGap ? 3 : 0.7;

    private int NextCeiling
    {
        get
        {
            int highest = board.Highest;
            return board.HasComplete ? highest - (Math.Max(0, highest - board.Lowest) / StepsToBound) : highest;
        }
    }

    public override void Work(Effort effort)
    {
        while (effort.Remains && IsReady)
        {
            if (search is null || search.Ceiling > board.Highest || search.Ceiling < board.Lowest)
            {
                search = Start(NextCeiling, effort);
            }
            else if (board.FixedRouting is null && shortlistedBy != guide.Duals)
            {
                AllowRoutes(search, effort);
            }

            if (search.Run(effort))
            {
                board.Offer(search.ToSolution());
                search.Lower(NextCeiling);
                effort.Spend(instance.Legs.Length * StepsPerLeg);
            }
        }
    }

    private EjectionSearch Start(int ceiling, Effort effort)
    {
        // A packing has each leg in one group, so a leg that changes lanes is placed afresh.
        Placement[] legs = board.Best is Solution best
            ? Array.ConvertAll(best.Legs, leg => leg.LaneChanges is null ? leg : default)
            : FirstFit.Pack(instance, board.FixedRouting!.Legs, ceiling);
        var started = new EjectionSearch(instance, legs, ceiling, random);
        effort.Spend(instance.Legs.Length * StepsPerLeg);
        if (board.FixedRouting is null)
        {
            AllowRoutes(started, effort);
        }
        else
        {
            started.Pin(board.FixedRouting.Legs);
        }

        return started;
    }

    private void AllowRoutes(EjectionSearch current, Effort effort)
    {
        var costs = new RouteCosts(guide.Spread!.Costs);
        Route[][] usable = Shortlist.Usable(instance, shortlistedBy = guide.Duals, current.Ceiling, inOneGroup: true);
        current.Allow(Shortlist.Cheapest(instance, usable, costs, Shortlist.SearchRoutes), costs);
        effort.Spend(Shortlist.Steps(instance));
    }
}
