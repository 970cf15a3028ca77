using RmssaTools.Verification;

namespace RmssaTools;

/// <summary>Rows of existing spectrum name only what the network has, and no two of them hold the same slot. Rows count from 1.</summary>
internal static class ExistingRules
{
    /// <summary>The faults go into one error message.</summary>
    private const int ReportedFaults = 5;

    public static void Check(Network network, IReadOnlyList<OccupiedSpectrum> existing)
    {
        var faults = new ViolationList(ReportedFaults);
        Map(network, existing, faults);
        if (faults.Count > 0)
        {
            throw new RmssaException(ErrorIds.InvalidExisting, string.Join(' ', faults.Sentences()));
        }
    }

    /// <summary>The slots that the rows hold. A row that is out of range holds none.</summary>
    public static SpectrumMap Map(Network network, IReadOnlyList<OccupiedSpectrum> existing, ViolationList faults)
    {
        var map = new SpectrumMap(network);
        for (int index = 0; index < existing.Count; index++)
        {
            OccupiedSpectrum row = existing[index];
            if (RangeFault(network, row) is string fault)
            {
                faults.Add($"Existing row {index + 1}: {fault}.");
                continue;
            }

            foreach ((int link, int group) in Lanes(network, row))
            {
                if (map.AnyTaken(link, group, row.FirstSlot, row.LastSlot))
                {
                    ReportOverlap(network, existing, index, link, group, faults);
                    break;
                }
            }

            foreach ((int link, int group) in Lanes(network, row))
            {
                map.Take(link, group, row.FirstSlot, row.LastSlot);
            }
        }

        return map;
    }

    /// <summary>The index of the first row that holds one of these slots, which <see cref="Map"/> shows as taken.</summary>
    public static int Holder(Network network, IReadOnlyList<OccupiedSpectrum> existing, int link, int group, int first, int last) =>
        existing.Index().First(row =>
            row.Item.FirstSlot <= last && row.Item.LastSlot >= first && (row.Item.Group ?? group) == group
            && (row.Item.Links.Count == 0 || row.Item.Links.Contains(link)) && RangeFault(network, row.Item) is null).Index;

    private static string? RangeFault(Network network, OccupiedSpectrum row) =>
        SpectrumRanges.Fault(network, row.Links, row.Group, row.FirstSlot, row.LastSlot);

    private static IEnumerable<(int Link, int Group)> Lanes(Network network, OccupiedSpectrum row)
    {
        foreach (int link in row.Links.Count > 0 ? row.Links : Enumerable.Range(0, network.Links.Count))
        {
            for (int group = row.Group ?? 0; group <= (row.Group ?? network.Groups - 1); group++)
            {
                yield return (link, group);
            }
        }
    }

    private static void ReportOverlap(Network network, IReadOnlyList<OccupiedSpectrum> existing, int index, int link, int group, ViolationList faults)
    {
        if (faults.Full)
        {
            faults.AddUnworded();
            return;
        }

        OccupiedSpectrum row = existing[index];
        int holder = Holder(network, existing, link, group, row.FirstSlot, row.LastSlot);
        OccupiedSpectrum other = existing[holder];
        string where = SpectrumRanges.Overlap(network, link, group, (row.FirstSlot, row.LastSlot), (other.FirstSlot, other.LastSlot));
        bool blanket = row.Links.Count == 0 || row.Group is null || other.Links.Count == 0 || other.Group is null;
        faults.Add($"Existing row {index + 1} overlaps row {holder + 1} {where}{(blanket ? " (empty Links or Group means all of them)" : "")}.");
    }
}
