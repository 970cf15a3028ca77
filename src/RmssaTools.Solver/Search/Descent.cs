namespace RmssaTools.Solver;

/// <summary>Lowers the ceiling on the best plan a step at a time, and repairs the plan by ejection. With a fixed routing, it assigns spectrum only.</summary>
internal sealed class Descent(Board board, Guide guide, SplitMix64 random) : Tactic("Ejection search")
{
    private static readonly int MostRoutes = (int)Knob.Get("routes", 32);

    // Far above the bound, each step takes this part of the gap.
    private const int StepsToBound = 16;

    private readonly Instance instance = board.Instance;
    private EjectionSearch? search;
    private Prices? shortlistedBy;

    public override bool IsReady => board.Lowest <= board.Highest && (board.FixedRouting is Solution routing ? !routing.ChangesLanes : guide.Spread is not null);

    public override double Share => board.Highest - board.Lowest > 1 ? 3 : Knob.Get("descent", 0.7);

    public override void Work(Effort effort)
    {
        while (effort.Remains && IsReady)
        {
            int ceiling = board.HasComplete ? board.Highest - ((board.Highest - board.Lowest) / StepsToBound) : board.Highest;
            if (search is null || search.Ceiling > board.Highest || search.Ceiling < board.Lowest)
            {
                search = Start(ceiling, effort);
            }
            else if (board.FixedRouting is null && shortlistedBy != guide.Duals)
            {
                Shortlist(search, effort);
            }

            if (search.Run(effort))
            {
                board.Offer(search.ToSolution());
                if (Knob.Get("trace", 0) > 0) { Console.WriteLine($"   {search.Ceiling} lb {board.Lowest} steps {search.Steps} left {effort.Deadline.SecondsLeft:F2}"); }
                search.Lower(Math.Max(board.Lowest, board.Highest - (Math.Max(0, board.Highest - board.Lowest) / StepsToBound)));
                effort.Spend(instance.Legs.Length * 100L);
            }
        }
    }

    private EjectionSearch Start(int ceiling, Effort effort)
    {
        Placement[] legs = board.Best?.Legs
            ?? (board.FixedRouting is null ? new Placement[instance.Legs.Length] : FirstFit.Pack(instance, board.FixedRouting.Legs, ceiling));
        var started = new EjectionSearch(instance, legs, ceiling, random);
        effort.Spend(instance.Legs.Length * 500L);
        if (board.FixedRouting is null)
        {
            Shortlist(started, effort);
        }
        else
        {
            started.Pin(board.FixedRouting.Legs);
        }

        return started;
    }

    private void Shortlist(EjectionSearch current, Effort effort)
    {
        var costs = new RouteCosts(guide.Spread!.Costs, Knob.Get("dscale", 1), Knob.Get("ddual", 0) > 0 ? guide.Duals : null);
        Route[][] usable = Solver.Shortlist.Usable(instance, shortlistedBy = guide.Duals, current.Ceiling, inOneGroup: true);
        current.Allow(Solver.Shortlist.Cheapest(instance, usable, costs, MostRoutes), costs);
        effort.Spend(instance.Demands.Sum(demand => demand.Pair.Routes.Length * 100L));
    }
}
