namespace RmssaTools.Verification;

/// <summary>The most that the cuts can earn. Two segments that each hold two of three links share one, so in a group they hold no slot in common.</summary>
internal static class CutSupply
{
    public static Int128 Within(int slots, CutTable cuts, SpectrumMap taken, Audit audit)
    {
        int[] widths = Widths(audit, slots);
        Int128 total = 0;
        foreach (CutPrice cut in cuts.Cuts)
        {
            bool groupsAlike = cut.Links.All(taken.IsEmpty);
            int covered = 0;
            for (int group = 0; group < audit.Network.Groups; group++)
            {
                audit.Effort.Cancellation.ThrowIfCancellationRequested();
                covered = groupsAlike && group > 0 ? covered : slots > Supply.LargestTable ? slots : Covered(cut.Links, group);
                total += Math.BigMul(cut.Price, covered);
            }
        }

        return total;

        // The most slots that disjoint blocks cover, each free on some two of the links.
        int Covered(ValueList<int> links, int group)
        {
            (int[] best, int[] free) = (new int[slots + 1], new int[links.Count]);
            for (int end = 1; end <= slots; end++)
            {
                for (int link = 0; link < free.Length; link++)
                {
                    free[link] = end <= audit.Network.Slots && taken.AnyTaken(links[link], group, end - 1, end - 1) ? 0 : free[link] + 1;
                }

                int room = Math.Max(Math.Min(free[0], free[1]), Math.Min(Math.Max(free[0], free[1]), free[2]));
                best[end] = best[end - 1];
                for (int index = 0; index < widths.Length && widths[index] <= room; index++)
                {
                    best[end] = Math.Max(best[end], best[end - widths[index]] + widths[index]);
                }
            }

            return best[slots];
        }
    }

    /// <summary>In rising order, what any request takes in a mode that it may use, unless its shortest path is beyond that mode's ReachKm.</summary>
    private static int[] Widths(Audit audit, int slots)
    {
        LinkGraph graph = audit.Graph;
        long[] outOverPairs = OverPairs(link => link);
        long[] backOverPairs = OverPairs(link => graph.Reverse[link]);
        SortedSet<int> widths = [];
        Distances? distances = null;
        foreach (int index in audit.ByDestination(Enumerable.Range(0, audit.Requests.Length)))
        {
            audit.Effort.Cancellation.ThrowIfCancellationRequested();
            Demand demand = audit.DemandOf(index);
            distances = distances?.Destination == demand.Destination ? distances : new(graph, demand.Destination);
            long shortest = audit.HasSites ? 0
                : demand.Bidirectional ? Math.Max(distances.By(outOverPairs)[demand.Source], distances.By(backOverPairs)[demand.Source])
                : distances.Lengths[demand.Source];
            for (int mode = 0; mode < audit.Network.Modulations.Count; mode++)
            {
                long width = audit.Widths.Slots(audit.Widths.Carriers(audit.Requests[index].Gbps, mode), mode, demand.Rules.SpacingGHz);
                if (width <= slots && demand.Allows(audit.Network.Modulations[mode]) && shortest <= audit.Reaches.Of(mode, null).Length)
                {
                    widths.Add((int)width);
                }
            }
        }

        return [.. widths];

        long[] OverPairs(Func<int, int> way) =>
            [.. graph.Reverse.Select((reverse, link) => reverse == LinkGraph.None ? CheapestPaths.Infinite : graph.Length[way(link)])];
    }
}
