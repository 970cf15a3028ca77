using RmssaTools.Solver.Basics;
using RmssaTools.Solver.Options;
using RmssaTools.Solver.Plant;
using RmssaTools.Solver.Problem;
using RmssaTools.Solver.Running;

namespace RmssaTools.Solver.Search;

/// <summary>Where each demand may go on a grid of channels, and what the links cost there. It is never changed once made.</summary>
internal sealed class ChannelRoutes
{
    // With mixed widths a free link must stay nearly free, or the detours around the tight ones would never be taken.
    // On a fixed grid many links are nearly tight, and sharp prices would keep the corridors off them.
    private const double HopCost = 0.005;
    private const double FixedGridHopCost = 0.2;

    // A corridor also has the links of this many of the options in the pool.
    private const int CorridorOptions = 8;
    private const long StepsPerCorridorStep = 60;

    public ChannelRoutes(Instance instance, Spread spread, Effort effort)
    {
        double[] costs = Array.ConvertAll(spread.Prices, price => price + (instance.Widths.Length == 1 ? FixedGridHopCost : HopCost));
        double typical = spread.Options.SelectMany(option => option.Route.Footprint).Average(link => costs[link]);
        (Spread, Prices) = (spread, Array.ConvertAll(costs, cost => (float)(cost / typical)));
        Option[][] ranked = Shortlist.Cheapest(instance, Shortlist.Usable(instance, null, instance.Slots), new(costs), Shortlist.SearchLegs, effort.Deadline);
        (var maker, Choices) = (new CorridorMaker(instance.Graph, costs, typical), new ChannelChoice[ranked.Length]);
        foreach (Demand demand in instance.Fans.SelectMany(fan => fan))
        {
            effort.Deadline.ThrowIfPassed();
            Option[] own = ranked[demand.Index];
            Corridor? corridor = FanSearch.Serves(demand.Menu) ? maker.Of(demand.Menu, own[..Math.Min(own.Length, CorridorOptions)]) : null;
            IEnumerable<Option> beside = own.Where((option, rank) => corridor is null || rank == 0 || option.Segments[0].Width < corridor.Width);
            Choices[demand.Index] = new(corridor, [.. beside]);
            DearestOption = Math.Max(DearestOption, own is [Option first, ..] ? first.Segments.ToArray().Sum(PriceOf) : 0);
            LeastWidest = Math.Max(LeastWidest, own.Min(option => (int?)option.Segments.ToArray().Max(segment => segment.Width)) ?? 0);
            effort.Spend(corridor is null ? 0 : instance.Graph.NodeCount + (StepsPerCorridorStep * corridor.Steps.Length));
        }

        effort.Spend(Shortlist.Steps(instance));
    }

    public Spread Spread { get; }

    /// <summary>By link. A typical hop costs 1.</summary>
    public float[] Prices { get; }

    /// <summary>By demand.</summary>
    public ChannelChoice[] Choices { get; }

    /// <summary>No demand's cheapest option has a higher price.</summary>
    public float DearestOption { get; }

    /// <summary>Some request needs a channel this wide.</summary>
    public int LeastWidest { get; }

    private float PriceOf(Segment segment) => segment.Footprint.Sum(link => Prices[link]);
}

/// <param name="Corridor">Of a demand whose options are single paths.</param>
/// <param name="Options">Cheapest first. Beside a corridor there are only the cheapest, and those in narrower formats.</param>
internal readonly record struct ChannelChoice(Corridor? Corridor, Option[] Options);
