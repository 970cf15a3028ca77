using RmssaTools.Solver.Basics;
using RmssaTools.Solver.Options;
using RmssaTools.Solver.Problem;
using RmssaTools.Solver.Running;

namespace RmssaTools.Solver.Search;

/// <summary>
/// Lowers the limit on the best plan's slots or cost a step at a time, and repairs the plan by ejection.
/// With a fixed routing it assigns spectrum only, and once no plan can carry more it keeps to the requests that the best one carries.
/// </summary>
internal sealed class Descent(Board board, Guide guide, SplitMix64 random) : Tactic("Ejection search")
{
    // Far above the bound, each step takes this part of the gap.
    private const int StepsToBound = 16;

    // Building or copying a packing.
    private const long StepsPerLeg = 300;

    // Where cost is the goal, a typical leg's counts as this many slots of the dearest link.
    private const double SlotsPerTypicalCost = 1000;

    // Work for each leg without a gain, after which the search changes its habits and looks for more routes. It grows each time.
    private const double FirstPatience = 1_000_000;
    private const double PatienceFactor = 1.1;

    // Each link's cost is then raised by this much, so that free links differ too, and scaled by up to this factor either way.
    private const double ScoutingHopCost = 0.1;
    private const double ScoutingNoise = 3;

    private readonly Instance instance = board.Instance;
    private EjectionSearch? search;
    private Goal goal;
    private long limit;
    private Prices? shortlistedBy;
    private long sinceGain;
    private double patience = FirstPatience * board.Instance.LegCount;
    private EjectionHabits habits = EjectionHabits.Usual;

    public override bool IsReady => Aim is not null && (board.FixedRouting is Solution routing ? !routing.ChangesLanes : guide.Spread is not null);

    // The last slot or two mostly take lanes that are filled exactly, which the balancer is better at.
    public override double Share => board.HasWideGap || board.Goal != Goal.Slots ? 3 : 0.7;

    public override bool Competes => true;

    /// <summary>While everything may still fit, that is the aim even if blocking is allowed.</summary>
    private Goal? Aim => board.HasGap ? Goal.Slots : board.Goal is Goal next && next != Goal.Blocked && !board.IsClosed ? next : null;

    public override void Work(Effort effort)
    {
        while (effort.Remains && IsReady && Aim is Goal aim && board.RangeOf(aim) is var (lowest, highest) && lowest <= highest)
        {
            if (search is null || aim != goal || limit > highest || limit < lowest)
            {
                (goal, limit) = (aim, NextLimit(aim));
                search = Start(effort);
            }
            else if (board.FixedRouting is null && shortlistedBy != guide[goal.Measure])
            {
                AllowOptions(search, effort);
            }
            else if (board.FixedRouting is null && sinceGain > patience)
            {
                Vary(search, effort);
            }

            sinceGain -= effort.Spent;
            bool fits = search.Run(effort);
            sinceGain = fits ? 0 : sinceGain + effort.Spent;
            if (fits)
            {
                Offer(board, search.ToSolution());
                search.Limit(goal.Measure, limit = Math.Min(limit, NextLimit(goal)));
            }

            effort.Spend(instance.LegCount * StepsPerLeg);
        }
    }

    private long NextLimit(Goal aim)
    {
        (long lowest, long highest) = board.RangeOf(aim);
        return Math.Max(0, aim == Goal.Slots && !board.HasComplete ? highest : highest - (Math.Max(0, highest - lowest) / StepsToBound));
    }

    private EjectionSearch Start(Effort effort)
    {
        int ceiling = goal.Measure == Measure.Slots ? (int)limit : instance.Slots;
        Placement[] placements = board.Best?.Placements ?? FirstFit.Pack(instance, board.FixedRouting!.Placements, ceiling);
        var started = new EjectionSearch(instance, placements, ceiling, random, placesAll: !goal.Partial);
        if (board.FixedRouting is null)
        {
            AllowOptions(started, effort);
        }
        else
        {
            started.Pin(board.FixedRouting.Placements);
        }

        return started;
    }

    private void Vary(EjectionSearch current, Effort effort)
    {
        (sinceGain, patience, habits) = (0, patience * PatienceFactor, EjectionHabits.Draw(random));
        if (!instance.IsListed)
        {
            double[] costs = Array.ConvertAll(guide.Spread!.Costs, cost => (cost + ScoutingHopCost) * Math.Pow(ScoutingNoise, (2 * random.Fraction()) - 1));
            new Scout(instance).Explore(new(costs), _ => null, effort);
        }

        AllowOptions(current, effort);
    }

    private void AllowOptions(EjectionSearch current, Effort effort)
    {
        Prices? duals = shortlistedBy = guide[goal.Measure];
        OptionCosts costs = goal.Measure == Measure.Slots ? new(guide.Spread!.Costs)
            : duals is null || goal.Partial ? new(guide.Spread!.Costs) { PerCost = SlotsPerTypicalCost / instance.TypicalCost }
            : new(guide.Spread!.Costs, 1, duals, SlotsPerTypicalCost * duals.Unit);
        Leg[][] usable = Shortlist.Usable(instance, goal.Partial ? null : duals, current.Ceiling, inOneGroup: true, limit);
        current.Allow(Shortlist.Cheapest(instance, usable, costs, habits.Legs, effort.Deadline), costs, habits);
        current.Limit(goal.Measure, limit);
        effort.Spend(Shortlist.Steps(instance));
    }
}
