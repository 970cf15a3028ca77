namespace RmssaTools.Verification;

/// <summary>The cheapest single segment if only length limits it, and only links have prices. Ask for one source after another.</summary>
/// <remarks>Most plans need nothing else, and every solve ends with a check, so this is kept apart from the general search and quick.</remarks>
internal sealed class PlainNeed(Audit audit, PriceTable prices)
{
    // By shape.
    private readonly Dictionary<int, CheapestPaths> searches = [];

    /// <param name="demand">Only its ends and directions count. Reach is judged on the forward length.</param>
    /// <param name="formats">Narrowest first.</param>
    /// <param name="slots">No format that is wider counts.</param>
    public Int128 Of(Demand demand, Format[] formats, int slots)
    {
        Int128 best = Estimate.Infinite;

        // No row prices a width of 0, so its cheapest paths are the shortest.
        PathCost[] shortest = Search(prices.For(0, demand.Bidirectional)).From(demand.Source);
        for (int index = 0; index < formats.Length && formats[index].Width <= slots; index++)
        {
            (ModeReach reach, long width, Int128 charge) = formats[index];
            if (reach.Length < shortest[demand.Destination].Length)
            {
                continue;
            }

            Tariff tariff = prices.For(width, demand.Bidirectional);
            CheapestPaths search = Search(tariff);
            long floor = tariff.Scaled(search.From(demand.Source)[demand.Destination].Price);
            if (floor + charge < best)
            {
                best = Int128.Min(best, tariff.Scaled(search.Within(demand.Source, demand.Destination, reach.Length, shortest)) + charge);
            }

            // A wider lightpath pays no less on any link.
            if (best <= floor)
            {
                break;
            }
        }

        return best;
    }

    private CheapestPaths Search(Tariff tariff) => searches.TryGetValue(tariff.ShapeId, out CheapestPaths? search)
        ? search
        : searches[tariff.ShapeId] = new(audit.Graph, tariff.Shape, audit.Effort.Cancellation);
}
