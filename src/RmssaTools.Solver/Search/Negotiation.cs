using RmssaTools.Solver.Basics;
using RmssaTools.Solver.Bounds;
using RmssaTools.Solver.Problem;
using RmssaTools.Solver.Running;

namespace RmssaTools.Solver.Search;

/// <summary>
/// Settles all requests on a grid of channels, narrows the channel that is least needed by one size, and starts again.
/// If that stalls, it trades spectrum between the sizes, or on a fixed grid changes its temper.
/// The copies on other threads go on from the narrowest grid that any has settled.
/// </summary>
internal sealed class Negotiation(Board board, Guide guide, ChannelCommons common, SplitMix64 random) : Tactic("Negotiation")
{
    // With fewer legs, channels waste more than their speed gains.
    private const int FewestLegs = 300;

    // Each move looks at every channel, so with more it is too slow, and with more cells too large.
    private const int MostChannels = 1024;
    private const long MostCells = 8_000_000;

    // Moves for each leg until the first stall. Where there are no sizes to trade between, each stall adds a part to that.
    private const double FirstPatience = 18;
    private const double StallFactor = 1.1;

    // While a fixed grid settles at once, each step takes this part of the gap.
    private const int EasyStepsToBound = 12;
    private const long Slice = 10 * Effort.Millisecond;

    private readonly Instance instance = board.Instance;
    private readonly ChannelMix mix = new(board.Instance.Widths, random);
    private Negotiator? negotiator;
    private ChannelRoutes? routes;
    private Settlement? origin;
    private long narrowedAt;
    private int temper = common.NextCopy();
    private double patience = FirstPatience * board.Instance.LegCount;
    private long stallsAt;
    private bool done;

    public override bool IsDone => done;

    public override bool IsReady => !done && board.HasGap && FlowPrices.HaveSteered(instance, guide);

    // On a fixed grid the ejection search is sometimes ahead. On a large mesh it only gains a slot or two on a negotiated plan.
    public override double Share => IsFixedGrid ? 8 : 40;

    public override bool Competes => true;

    private bool IsFixedGrid => instance.Widths.Length == 1;

    private Temper Temper => IsFixedGrid ? Temper.ForFixedGrid[temper % Temper.ForFixedGrid.Length] : Temper.Usual;

    /// <summary>
    /// Channels of mixed widths waste spectrum, which pays only where the ejection search has too few routes.
    /// Existing spectrum needs channels that stay where they are, as they do on a fixed grid.
    /// </summary>
    public static bool Suits(Instance instance) =>
        instance is { LegCount: >= FewestLegs, HasRivals: false, HasFixedSlots: false, Objective: Measure.Slots }
        && (instance.Widths.Length == 1 || (FlowPrices.Suits(instance) && !instance.Existing.Any));

    public override void Work(Effort effort)
    {
        while (effort.Remains && IsReady && (negotiator ??= Start()) is Negotiator current)
        {
            if (common.RoutesFor(instance, guide.Spread!, effort) is ChannelRoutes latest && latest != routes)
            {
                current.Allow(routes = latest);
            }

            if (common.Narrowest is Settlement other && other.Widths.Length != current.Grid.Widths.Length)
            {
                negotiator = null;
            }
            else if (common.Narrowest is Settlement narrowest && narrowest != origin)
            {
                Narrow(current, origin = narrowest, effort);
            }
            else if (effort.Within(Math.Min(effort.Left, Slice), current.Run))
            {
                Report(current.ToSettlement());
            }
            else if (current.Moves > stallsAt)
            {
                Retry(current);
            }
        }
    }

    private Negotiator? Start()
    {
        int[] widths = common.Narrowest?.Widths ?? (common.FirstWidths ??= IsFixedGrid
            ? [.. Enumerable.Repeat(instance.Widths[0], instance.Groups * (board.Highest / instance.Widths[0]))]
            : ChannelPlan.Holding(instance, guide.Spread!.Options));
        (routes, origin, narrowedAt, stallsAt) = (null, null, 0, (long)patience);
        done = widths.Length is 0 or > MostChannels || (long)widths.Length * instance.Graph.LinkCount > MostCells;
        return done ? null : new(instance, [.. widths], random) { Grid = { Temper = Temper } };
    }

    private void Report(Settlement settled)
    {
        common.Offer(settled);
        Seat[] seats = ChannelPlan.Seats(settled.Widths, instance.Groups, out int slots);
        if (slots <= board.Highest)
        {
            IEnumerable<Seat[]> seated = settled.Channels.Select(own => Array.ConvertAll(own, channel => seats[channel]));
            Offer(board, Solution.WithSpectrum(instance, [.. settled.Options.Zip(seated, (option, own) => new Placement(option, own))]));
        }
    }

    private void Retry(Negotiator current)
    {
        bool trades = !IsFixedGrid && origin is not null;
        patience *= trades ? 1 : StallFactor;
        stallsAt = current.Moves + (long)patience;
        if (IsFixedGrid)
        {
            temper++;
            current.Grid.Temper = Temper;
        }
        else if (trades)
        {
            Trade(current, below: origin!.Widths.Sum());
        }
        else
        {
            // Channels for the fullest link of each size can still be too few for long paths.
            (common.FirstWidths, negotiator) = (ChannelPlan.Widened(current.Grid.Widths), null);
        }
    }

    private void Trade(Negotiator current, int below)
    {
        int[] widths = [.. current.Grid.Widths];
        mix.Observe(widths, current.Grid.Overlaps());
        if (mix.Trade(widths, routes!.LeastWidest))
        {
            while (widths.Sum() >= below && mix.Narrow(widths, routes.LeastWidest))
            {
            }

            current.Resize(widths);
        }
    }

    private void Narrow(Negotiator current, Settlement from, Effort effort)
    {
        int[] widths = [.. from.Widths];
        bool isEasy = IsFixedGrid && current.Moves - narrowedAt < instance.LegCount;
        int target = widths.Sum() - (isEasy ? (widths.Sum() - (board.Lowest * instance.Groups)) / EasyStepsToBound : 0);
        if (!IsFixedGrid)
        {
            mix.Observe(current.Grid.Widths, current.Grid.Overlaps());
        }

        done = !mix.Narrow(widths, routes!.LeastWidest);
        while (widths.Sum() - instance.Widths[0] >= target && mix.Narrow(widths, routes.LeastWidest))
        {
        }

        (narrowedAt, stallsAt) = (current.Moves, current.Moves + (long)patience);
        current.Restore(from, widths);
        effort.Spend(current.Grid.Costs.Length + (200L * instance.LegCount));
    }
}
