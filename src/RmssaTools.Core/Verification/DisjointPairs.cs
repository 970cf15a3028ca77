namespace RmssaTools.Verification;

/// <summary>The exact cheapest working and backup paths, each within reach.</summary>
/// <remarks>Ask in <see cref="Demand.SearchOrder"/>, as the last list of paths is kept.</remarks>
internal sealed class DisjointPairs(LinkGraph graph, CancellationToken cancellation)
{
    private readonly SimplePaths lister = new(graph, cancellation);
    private readonly Footprint working = new(graph);
    private long listed = -1;
    private List<SimplePath>? paths;

    /// <summary><see cref="CheapestPaths.Infinite"/> if there is no pair, and null if there are too many paths to tell.</summary>
    public long? Cheapest(Demand demand, Func<SimplePath, long> priceOf)
    {
        if (listed != demand.SearchOrder)
        {
            (listed, paths) = (demand.SearchOrder, lister.Between(demand));
        }

        if (paths is null)
        {
            return null;
        }

        SimplePath[] sorted = [.. paths];
        long[] prices = [.. sorted.Select(priceOf)];
        Array.Sort(prices, sorted);
        int usable = prices.Count(price => price != CheapestPaths.Infinite);
        long best = CheapestPaths.Infinite;
        for (int first = 0; first < usable && 2 * prices[first] < best; first++)
        {
            cancellation.ThrowIfCancellationRequested();
            working.Set(sorted[first].Links);
            for (int second = first + 1; second < usable && prices[first] + prices[second] < best; second++)
            {
                if (working.FirstShared(sorted[second].Links, demand.Protection) == LinkGraph.None)
                {
                    best = prices[first] + prices[second];
                }
            }
        }

        return best;
    }
}
