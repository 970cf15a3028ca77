using RmssaTools.Solver.Basics;
using RmssaTools.Solver.Options;
using RmssaTools.Solver.Problem;
using RmssaTools.Solver.Running;

namespace RmssaTools.Solver.Search;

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

    // The skyline's work grows with the square of the legs.
    private const int MostLegsToStack = 1200;

    private readonly Instance instance = board.Instance;
    private Attempt? attempt;
    private Suggestion? followed;
    private int attempts;

    public override bool IsReady => guide.Duals is not null && board.HasGap;

    public override double Share =>
        !board.Model.Spectrum ? 3
        : instance.LegCount > MostLegsForPlans ? (board.HasWideGap || !instance.IsListed ? 0.02 : 1)
        : attempts > FirstAttempts && board.HasWideGap ? 0.3
        : 3;

    // On a small instance the last slot or two take many attempts, and no other search finds them.
    public override bool Competes => board.Model.Spectrum && (board.HasWideGap || instance.LegCount > MostLegsForPlans);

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
            bool succeeded = attempt.Packer?.Run(turn) ?? attempt.Balancer.Run(turn);
            effort.Spend(turn.Spent);
            attempt.WorkLeft -= turn.Spent;
            if ((succeeded || attempt.WorkLeft <= 0) && !GoOn(attempt, succeeded, effort))
            {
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
        Leg[][] usable = Shortlist.Usable(instance, guide.Duals, ceiling, board.Model.Spectrum);
        var costs = new OptionCosts(guide.Spread!.Costs, SmoothCostScale, guide.Duals);
        Option[][] options = Shortlist.Cheapest(instance, usable, costs, Shortlist.SearchLegs, effort.Deadline);
        effort.Spend(Shortlist.Steps(instance));
        if (Array.Exists(options, ofDemand => ofDemand.Length == 0))
        {
            return null;
        }

        // A suggestion's options are known to fit, so only its groups are searched.
        Suggestion start = suggestion ?? new(SpreadWithin(usable, options), null, ceiling);
        var balancer = new LaneBalancer(instance, suggestion is null ? options : null, start, costs, random);
        return new(balancer, ceiling, options, costs) { WorkLeft = AttemptPerLeg * instance.LegCount * (long)Math.Sqrt(attempts) };
    }

    /// <summary>The evenly spread options, but a request's cheapest where the prices rule its own out and it has no rivals to keep clear of.</summary>
    private Option[] SpreadWithin(Leg[][] usable, Option[][] cheapest) => [.. guide.Spread!.Options.Select((option, request) =>
        instance.RivalsOf(request).Length > 0 || Array.TrueForAll(option.Legs, usable[instance.DemandOf[request].Index].Contains)
            ? option
            : cheapest[instance.DemandOf[request].Index][0])];

    /// <summary>
    /// After balancing comes packing, and a packer that was pinned to the routing then goes on freely.
    /// Returns whether the attempt has a next part.
    /// </summary>
    private bool GoOn(Attempt current, bool succeeded, Effort effort)
    {
        current.WorkLeft = PackingPerLeg * instance.LegCount * Math.Max(1, instance.LegCount / SmallPacking);
        if (current.Packer is EjectionSearch packer)
        {
            if (succeeded)
            {
                Offer(board, packer.ToSolution());
            }
            else if (current.IsPinned)
            {
                current.Free();
                return true;
            }

            return false;
        }

        var routing = Solution.Routing(instance, current.Balancer.Routing);
        if (!board.Model.Spectrum)
        {
            // Even with some overload, it may be the best routing so far.
            Offer(board, routing);
        }
        else if (succeeded && routing.IsComplete)
        {
            Pack(current, routing.Placements, effort);
        }

        return current.Packer is not null;
    }

    /// <summary>What the skyline cannot stack seldom fits with the routing as it is, so ejection then starts free.</summary>
    private void Pack(Attempt current, Placement[] routing, Effort effort)
    {
        bool stacks = instance.LegCount <= MostLegsToStack && Skyline.Suits(instance);
        Placement[] packed = stacks
            ? new Skyline(instance.Graph.LinkCount, current.Ceiling, random).Pack(routing, instance.Groups, effort)
            : FirstFit.Pack(instance, routing, current.Ceiling);
        if (Array.TrueForAll(packed, placement => placement.Option is not null))
        {
            Offer(board, Solution.WithSpectrum(instance, packed));
            return;
        }

        current.Packer = new(instance, packed, current.Ceiling, random);
        if (stacks)
        {
            current.Free();
        }
        else
        {
            current.Packer.Pin(routing);
        }
    }

    private sealed record Attempt(LaneBalancer Balancer, int Ceiling, Option[][] Options, OptionCosts Costs)
    {
        public long WorkLeft { get; set; }

        public EjectionSearch? Packer { get; set; }

        /// <summary>Whether the packer must keep the balancer's routing.</summary>
        public bool IsPinned { get; private set; } = true;

        public void Free()
        {
            Packer!.Allow(Options, Costs, EjectionHabits.Usual);
            IsPinned = false;
        }
    }
}
