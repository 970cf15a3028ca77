namespace RmssaTools;

/// <summary>Finds which directed links are the two directions of one fibre pair.</summary>
internal static class FiberPairs
{
    /// <summary>Opposite links of equal length pair up in the order listed; then the remaining opposite links do.</summary>
    public static ValueList<Link> Number(IReadOnlyList<LinkRow> rows)
    {
        var reverse = new int?[rows.Count];
        Match(rows, reverse, row => row.LengthKm);
        Match(rows, reverse, _ => 0);
        return new(rows.Select((row, id) => new Link(id, row.Source, row.Target, row.LengthKm, reverse[id])), "link");
    }

    private static void Match(IReadOnlyList<LinkRow> rows, int?[] reverse, Func<LinkRow, double> key)
    {
        var waiting = new Dictionary<(string, string, double), Queue<int>>();
        for (int id = 0; id < rows.Count; id++)
        {
            LinkRow row = rows[id];
            if (reverse[id] is not null)
            {
                continue;
            }

            if (waiting.TryGetValue((row.Target, row.Source, key(row)), out Queue<int>? opposite) && opposite.TryDequeue(out int other))
            {
                (reverse[id], reverse[other]) = (other, id);
                continue;
            }

            waiting.TryAdd((row.Source, row.Target, key(row)), []);
            waiting[(row.Source, row.Target, key(row))].Enqueue(id);
        }
    }
}
