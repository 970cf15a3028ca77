namespace RmssaTools;

/// <summary>What the links' own names, cores, slots, GSNR and risk groups must satisfy.</summary>
internal static class PlantRules
{
    /// <summary>In dB. Far above what any line gives.</summary>
    public const double HighestDb = 100;

    /// <summary>The links with their plant. Both directions of a fibre pair lie in the risk groups of either, whatever their letter case.</summary>
    public static ValueList<Link> Apply(IReadOnlyList<LinkRow> rows, ValueList<Link> links)
    {
        Dictionary<string, string> spellings = new(StringComparer.OrdinalIgnoreCase);
        return rows.All(row => row.Plant == default)
            ? links
            : new(links.Select(link => (rows[link.Id].Plant with { RiskGroups = RisksOf(link) }).On(link)), "link");

        ValueList<string>? RisksOf(Link link)
        {
            int first = link.PairId;
            int second = Math.Max(link.Id, link.ReverseId ?? link.Id);
            return (rows[first].Plant.RiskGroups ?? rows[second].Plant.RiskGroups) is null
                ? null
                : new(new[] { first, second }.SelectMany(id => rows[id].Plant.RiskGroups ?? ValueList<string>.None).Select(Spelling).Distinct());
        }

        string Spelling(string group) => spellings.TryAdd(group.Trim(), group.Trim()) ? group.Trim() : spellings[group.Trim()];
    }

    public static void Check(Network network, IReadOnlyList<LinkRow> rows, bool designed)
    {
        // A design gives each link that has no GSNR of its own one.
        bool measured = !designed && network.Links.Any(link => link.GsnrDb is not null);
        Dictionary<string, Link> named = new(StringComparer.OrdinalIgnoreCase);
        RowFaults.ForEach(network.Links, link =>
        {
            // The two directions of one row have the same faults.
            if (link.ReverseId is int back && back < link.Id && rows[back].Plant == rows[link.Id].Plant)
            {
                return;
            }

            Link? twin = link.Name is null || named.TryAdd(link.Name, link) || named[link.Name].Id == link.ReverseId ? null : named[link.Name];
            string? cause =
                twin is not null ? $"the name '{link.Name}' is that of another fibre pair ({rows[twin.Id].Origin}). Give each its own"
                : link.Cores < 1 || link.Cores > network.Cores ? Beyond(link, nameof(Link.Cores), link.Cores, network.Cores)
                : link.Slots < 1 || link.Slots > network.Slots ? Beyond(link, nameof(Link.Slots), link.Slots, network.Slots)
                : link.GsnrDb is not (null or (>= 0 and <= HighestDb))
                    ? Invariant($"GsnrDb of '{link.Source}' to '{link.Target}' is {link.GsnrDb}, but must be from 0 to {HighestDb}")
                : measured && link.GsnrDb is null ? $"'{link.Source}' to '{link.Target}' has no GsnrDb, though other links do. Give it for all or for none"
                : link.RiskGroups.FirstOrDefault(group => group.Length == 0 || group.Contains(';')) is string odd
                    ? $"the risk group '{odd}' is empty or holds a semicolon"
                : null;
            if (cause is not null)
            {
                throw new RmssaException(ErrorIds.InvalidLink, $"{rows[link.Id].Origin}: {cause}.");
            }
        });
    }

    private static string Beyond(Link link, string column, int? value, int most) =>
        Invariant($"{column} of '{link.Source}' to '{link.Target}' is {value}, but must be from 1 to the network's {most}")
        + (value > most ? $". Give -{column} to raise that" : "");
}
