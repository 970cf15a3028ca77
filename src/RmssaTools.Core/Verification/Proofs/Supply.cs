namespace RmssaTools.Verification;

/// <summary>The most that all lanes and cuts together can earn at a proof's prices.</summary>
internal static class Supply
{
    /// <summary>A knapsack table is at most 8 MB, and its sums stay inside 64 bits. This is ten times the most slots that a network has.</summary>
    public const int LargestTable = 1 << 20;

    public static Int128 Within(int slots, PriceTable prices, CutTable cuts, Audit audit)
    {
        SpectrumMap taken = Unavailable(audit);
        Int128 total = cuts.Cuts.Length == 0 ? 0 : CutSupply.Within(slots, cuts, taken, audit);
        for (int link = 0; link < audit.Graph.LinkCount; link++)
        {
            audit.Effort.Cancellation.ThrowIfCancellationRequested();
            if (prices.Steps(link)?.FindAll(step => step.Width <= slots) is not { Count: > 0 } steps)
            {
                continue;
            }

            var knapsack = new Knapsack(steps, slots);
            if (taken.IsEmpty(link))
            {
                total += knapsack.Best(slots) * audit.Network.Groups;
                continue;
            }

            for (int group = 0; group < audit.Network.Groups; group++)
            {
                foreach (int run in taken.FreeRuns(link, group, slots))
                {
                    total += knapsack.Best(run);
                }
            }
        }

        return total;
    }

    /// <summary>Prices that earn nothing within the band: on each link, for the widths that none of its free runs holds.</summary>
    public static LinkPrice[] Unearnable(Audit audit)
    {
        SpectrumMap taken = Unavailable(audit);
        Network network = audit.Network;
        return [.. Enumerable.Range(0, audit.Graph.LinkCount).Where(link => !taken.IsEmpty(link)).Select(link => new LinkPrice(link, LongestRun(link) + 1, 1))];

        int LongestRun(int link) => Enumerable.Range(0, network.Groups).SelectMany(group => taken.FreeRuns(link, group, network.Slots)).DefaultIfEmpty().Max();
    }

    /// <summary>Existing spectrum, and the groups and slots of the network that a link lacks.</summary>
    private static SpectrumMap Unavailable(Audit audit)
    {
        Network network = audit.Network;
        SpectrumMap? taken = null;
        foreach (Link link in network.Links)
        {
            for (int group = 0; group < network.Groups && (link.Cores ?? link.Slots) is not null; group++)
            {
                int firstLacking = group >= link.Cores / network.Granularity ? 0 : link.Slots ?? network.Slots;
                if (firstLacking < network.Slots)
                {
                    (taken ??= ExistingRules.Map(network, audit.Existing, new(capacity: 0))).Take(link.Id, group, firstLacking, network.Slots - 1);
                }
            }
        }

        return taken ?? audit.Occupied;
    }

    /// <summary>The highest total price of widths that fit in a run of slots, repeats allowed.</summary>
    /// <remarks>
    /// Among any w items, some have widths that add up to a multiple of w. If w is the width with the best price for each slot, copies of it
    /// can replace those. So a best filling has fewer than w other items, and longer runs only add copies of w to a filling in the table.
    /// </remarks>
    private sealed class Knapsack
    {
        private readonly PriceStep densest;

        // Empty if the table would be too large. The densest price for every slot then stands in, which can only overstate the supply.
        private readonly long[] best = [];

        public Knapsack(List<PriceStep> steps, int longestRun)
        {
            densest = steps.Aggregate((kept, step) => (Int128)step.Price * kept.Width > (Int128)kept.Price * step.Width ? step : kept);
            long size = Math.Min(longestRun, (long)densest.Width * steps[^1].Width);
            if (size > LargestTable)
            {
                return;
            }

            best = new long[size + 1];
            foreach ((int width, long price) in steps)
            {
                // A step that narrower ones already match adds nothing.
                for (int room = best[width] < price ? width : best.Length; room < best.Length; room++)
                {
                    best[room] = Math.Max(best[room], best[room - width] + price);
                }
            }
        }

        public Int128 Best(int run)
        {
            if (best.Length == 0)
            {
                return (Int128)run * densest.Price / densest.Width;
            }

            long copies = (Math.Max(0L, run - (best.Length - 1)) + densest.Width - 1) / densest.Width;
            return ((Int128)copies * densest.Price) + best[run - (copies * densest.Width)];
        }
    }
}
