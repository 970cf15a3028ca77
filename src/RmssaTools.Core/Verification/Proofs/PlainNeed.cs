namespace RmssaTools.Verification;

/// <summary>The cheapest single segment if only length limits it, and only links have prices. Ask for one source after another.</summary>
/// <remarks>Most plans need nothing else, and every solve ends with a check, so this is kept apart from the general search and quick.</remarks>
internal sealed class PlainNeed(Audit audit, PriceTable prices, int slots)
{
    private readonly Modulation[] modes = [.. audit.Network.Modulations];

    // The narrowest usually come first, which spares most searches.
    private readonly int[] fastestFirst =
        [.. Enumerable.Range(0, audit.Network.Modulations.Count).OrderByDescending(mode => audit.Network.Modulations[mode].GbpsPerCarrier)];

    // By shape.
    private readonly Dictionary<int, CheapestPaths> searches = [];

    /// <summary>Reach is judged on the forward length, and of the rules only those on modes count. It may be <see cref="CheapestPaths.Infinite"/>.</summary>
    public long Of(Demand demand, double gbps)
    {
        long best = CheapestPaths.Infinite;

        // No row prices a width of 0, so its cheapest paths are the shortest.
        PathCost[] shortest = Search(prices.For(0, demand.Bidirectional)).From(demand.Source);

        // A wider lightpath pays no less on any link, so it can only gain from a longer reach, and not once the cheapest path of all is within reach.
        long lastWidth = 0;
        long lastReach = -1;
        long tooWide = slots + 1L;
        foreach (int mode in fastestFirst)
        {
            long reach = audit.Reaches.Of(mode, null).Length;
            if (reach < shortest[demand.Destination].Length || !demand.Allows(modes[mode]))
            {
                continue;
            }

            long width = audit.Widths.Slots(audit.Widths.Carriers(gbps, mode), mode, demand.Rules.SpacingGHz);
            if (width >= tooWide || (width >= lastWidth && reach <= lastReach))
            {
                continue;
            }

            Tariff tariff = prices.For(width, demand.Bidirectional);
            CheapestPaths search = Search(tariff);
            long floor = tariff.Scaled(search.From(demand.Source)[demand.Destination].Price);
            best = floor < best ? Math.Min(best, tariff.Scaled(search.Within(demand.Source, demand.Destination, reach, shortest))) : best;
            lastWidth = width;
            lastReach = reach;
            tooWide = best <= floor ? width : tooWide;
        }

        return best;
    }

    private CheapestPaths Search(Tariff tariff) => searches.TryGetValue(tariff.ShapeId, out CheapestPaths? search)
        ? search
        : searches[tariff.ShapeId] = new(audit.Graph, tariff.Shape, audit.Effort.Cancellation);
}
