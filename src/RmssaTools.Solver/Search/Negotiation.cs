using RmssaTools.Solver.Basics;
using RmssaTools.Solver.Bounds;
using RmssaTools.Solver.Problem;
using RmssaTools.Solver.Running;

namespace RmssaTools.Solver.Search;

/// <summary>
/// Settles all requests on a grid of channels, narrows the channel that is least needed by one size, and starts again.
/// If that stalls, it goes back and tries another size in another temper. The copies on other threads go on from the narrowest grid that any has settled.
/// </summary>
internal sealed class Negotiation(Board board, Guide guide, ChannelCommons common, SplitMix64 random) : Tactic("Negotiation")
{
    // With fewer legs, channels waste more than their speed gains.
    private const int FewestLegs = 300;

    // Each move looks at every channel, so with more it is too slow, and with more cells too large.
    private const int MostChannels = 1024;
    private const long MostCells = 8_000_000;

    // Moves for each leg until the first stall. Each stall adds a part to that, and to how much its size is thought to be needed.
    private const double FirstPatience = 15;
    private const double StallFactor = 1.1;

    // While a fixed grid settles at once, each step takes this part of the gap. The noise makes the copies try different sizes.
    private const int EasyStepsToBound = 12;
    private const double Noise = 0.3;
    private const long Slice = 10 * Effort.Millisecond;

    private readonly Instance instance = board.Instance;
    private readonly double[] reluctance = [.. board.Instance.Widths.Select(_ => 1.0)];
    private Negotiator? negotiator;
    private ChannelRoutes? routes;
    private Settlement? origin;
    private int narrowed;
    private long narrowedAt;
    private int temper = common.NextCopy();
    private double patience = FirstPatience * board.Instance.LegCount;
    private long stallsAt;
    private bool done;

    public override bool IsDone => done;

    public override bool IsReady => !done && board.HasGap && FlowPrices.HaveSteered(instance, guide);

    // On a fixed grid the ejection search is sometimes ahead. On a large mesh it only gains a slot or two on a negotiated plan.
    public override double Share => IsFixedGrid ? 8 : 20;

    public override bool Competes => true;

    private bool IsFixedGrid => instance.Widths.Length == 1;

    private Temper[] Tempers => IsFixedGrid ? Temper.ForFixedGrid : Temper.ForMixedWidths;

    /// <summary>
    /// Channels of mixed widths waste spectrum, which pays only where the ejection search has too few routes.
    /// Existing spectrum needs channels that stay where they are, as they do on a fixed grid.
    /// </summary>
    public static bool Suits(Instance instance) => instance.LegCount >= FewestLegs && !instance.HasRivals && instance.Objective == Measure.Slots
        && (instance.Widths.Length == 1 || (FlowPrices.Suits(instance) && !instance.Existing.Any))
        && Array.TrueForAll(instance.Demands, demand => demand.Terms.Rules.FirstSlot is null);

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
                Narrow(current, origin = narrowest, isEasy: current.Moves - narrowedAt < instance.LegCount, except: -1, effort);
            }
            else if (effort.Within(Math.Min(effort.Left, Slice), current.Run))
            {
                Report(current.ToSettlement());
            }
            else if (current.Moves > stallsAt)
            {
                Retry(current, effort);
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
        return done ? null : new(instance, [.. widths], random) { Grid = { Temper = Tempers[temper % Tempers.Length] } };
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

    private void Retry(Negotiator current, Effort effort)
    {
        current.Grid.Temper = Tempers[++temper % Tempers.Length];
        stallsAt = current.Moves + (long)(patience *= StallFactor);
        if (IsFixedGrid)
        {
            return;
        }

        if (origin is null)
        {
            // Channels for the fullest link of each size can still be too few for long paths.
            (common.FirstWidths, negotiator) = (ChannelPlan.Widened(current.Grid.Widths), null);
        }
        else
        {
            reluctance[narrowed] *= StallFactor;
            Narrow(current, origin, isEasy: false, except: narrowed, effort);
        }
    }

    /// <summary>Takes the size whose channels are least used by lightpaths that need their whole width.</summary>
    private void Narrow(Negotiator current, Settlement from, bool isEasy, int except, Effort effort)
    {
        (int[] widths, int[] sizes) = ([.. from.Widths], instance.Widths);
        double[] use = IsFixedGrid ? [1] : routes!.UseOf(from.Options);
        int target = widths.Sum() - (isEasy && IsFixedGrid ? (widths.Sum() - (board.Lowest * instance.Groups)) / EasyStepsToBound : 0);
        for (bool first = true; first || widths.Sum() - sizes[0] >= target; first = false)
        {
            int[] possible = [.. Enumerable.Range(0, sizes.Length).Where(size => CanSpare(widths, sizes[size]))];
            if (possible.Length == 0)
            {
                done = first;
                break;
            }

            narrowed = possible.MinBy(size => (size == except, (1 + (Noise * random.Fraction())) * reluctance[size] * use[size] / widths.Count(sizes[size])));
            widths[Array.LastIndexOf(widths, sizes[narrowed])] = narrowed > 0 ? sizes[narrowed - 1] : 0;
        }

        (narrowedAt, stallsAt) = (current.Moves, current.Moves + (long)patience);
        current.Restore(from, done ? from.Widths : widths);
        effort.Spend(current.Grid.Costs.Length + (200L * instance.LegCount));
    }

    /// <summary>Whether there is a channel of a width, and the widest request can do without it.</summary>
    private bool CanSpare(int[] widths, int width) =>
        widths.Contains(width) && (widths.Count(width) > 1 || widths[0] > width || width > routes!.LeastWidest);
}
