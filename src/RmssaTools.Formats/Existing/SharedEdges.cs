namespace RmssaTools.Formats.Existing;

/// <summary>Two neighbours that are off the grid may each touch the slot between them. That is no clash, so the first keeps the slot.</summary>
internal static class SharedEdges
{
    /// <summary>One range for each row, in order. After them come the edge slots that a row keeps on only some of its links.</summary>
    public static List<OccupiedSpectrum> Resolve(IEnumerable<LitRow> rows, Network network)
    {
        (OccupiedSpectrum?[] ranges, List<OccupiedSpectrum> edges) = Divide(rows, network);
        return [.. ranges.OfType<OccupiedSpectrum>(), .. edges];
    }

    /// <summary>The same apart, with null for a row that is left no slot on all its links.</summary>
    public static (OccupiedSpectrum?[] Ranges, List<OccupiedSpectrum> Edges) Divide(IEnumerable<LitRow> rows, Network network)
    {
        HashSet<(int Link, int Group, int Slot)> touched = [];
        List<OccupiedSpectrum?> ranges = [];
        List<OccupiedSpectrum> edges = [];
        foreach (LitRow row in rows)
        {
            OccupiedSpectrum range = row.Range;
            int first = range.FirstSlot + (row.Slots.FirstInPart && Yields(range, range.FirstSlot) ? 1 : 0);
            bool oneEdge = row.Slots.FirstInPart && range.FirstSlot == range.LastSlot;
            int last = range.LastSlot - (row.Slots.LastInPart && !oneEdge && Yields(range, range.LastSlot) ? 1 : 0);
            ranges.Add(first <= last || range.FirstSlot > range.LastSlot ? new(range.Links, range.Group, first, last) : null);
        }

        return ([.. ranges], edges);

        bool Yields(OccupiedSpectrum range, int slot)
        {
            int[] links = [.. range.LinksOn(network)];
            int[] groups = range.Group is int only ? [only] : [.. Enumerable.Range(0, network.Groups)];
            (int Link, int Group, int Slot)[] free = [.. links.SelectMany(link => groups.Select(group => (link, group, slot))).Where(touched.Add)];
            if (free.Length == links.Length * groups.Length)
            {
                return false;
            }

            edges.AddRange(free.GroupBy(lane => lane.Group, lane => lane.Link).Select(lanes => new OccupiedSpectrum(lanes, lanes.Key, slot, slot)));
            return true;
        }
    }
}
