namespace RmssaTools;

/// <summary>Finds which directed links are the two directions of one fibre pair.</summary>
internal static class FiberPairs
{
    /// <summary>Opposite links pair up as their rows state; then by name; then the remaining ones do. Among several, the nearest length decides.</summary>
    public static ValueList<Link> Number(IReadOnlyList<LinkRow> rows)
    {
        var reverse = new int?[rows.Count];
        for (int id = 1; id < rows.Count; id++)
        {
            if (rows[id].IsOneRowWith(rows[id - 1]))
            {
                reverse[id - 1] = id;
                reverse[id] = id - 1;
            }
        }

        Match(rows, reverse, row => row.Pair, ByLength);
        Match(rows, reverse, row => row.Plant.Name, ByLength);
        Match(rows, reverse, _ => "", ByLength);
        return new(rows.Select((row, id) => new Link(id, row.Source, row.Target, row.LengthKm, reverse[id])), "link");
    }

    /// <summary>States the pairs that version 1 of our files means: opposite links of equal length in the order listed, and then the remaining ones.</summary>
    public static List<LinkRow> AsListed(IReadOnlyList<LinkRow> rows)
    {
        int?[] reverse = InOrder(rows);
        return [.. rows.Select((row, id) => row with { Pair = row.Pair ?? KeyOf(id, reverse[id]) })];
    }

    public static bool AreAsListed(IReadOnlyList<Link> links) =>
        InOrder([.. links.Select(link => new LinkRow(link.Source, link.Target, link.LengthKm, ""))]).SequenceEqual(links.Select(link => link.ReverseId));

    /// <summary>A <see cref="LinkRow.Pair"/> for a link that knows the id of its other direction.</summary>
    public static object? KeyOf(int id, int? reverseId) => reverseId is int other ? (Math.Min(id, other), Math.Max(id, other)) : null;

    private static int?[] InOrder(IReadOnlyList<LinkRow> rows)
    {
        var reverse = new int?[rows.Count];
        Match(rows, reverse, row => row.LengthKm, (_, forth, back) => forth.Zip(back));
        Match(rows, reverse, _ => "", (_, forth, back) => forth.Zip(back));
        return reverse;
    }

    /// <summary>Pairs the unpaired links that have the same ends and the same key.</summary>
    private static void Match(
        IReadOnlyList<LinkRow> rows,
        int?[] reverse,
        Func<LinkRow, object?> key,
        Func<IReadOnlyList<LinkRow>, int[], int[], IEnumerable<(int, int)>> pair)
    {
        var groups = Enumerable.Range(0, rows.Count).Where(id => reverse[id] is null && key(rows[id]) is not null)
            .ToLookup(id => (rows[id].Source, rows[id].Target, Key: key(rows[id])));
        foreach (var forth in groups.Where(group => string.CompareOrdinal(group.Key.Source, group.Key.Target) < 0))
        {
            foreach ((int one, int other) in pair(rows, [.. forth], [.. groups[(forth.Key.Target, forth.Key.Source, forth.Key.Key)]]))
            {
                (reverse[one], reverse[other]) = (other, one);
            }
        }
    }

    private static IEnumerable<(int, int)> ByLength(IReadOnlyList<LinkRow> rows, int[] forth, int[] back)
    {
        if (forth.Length == 1 && back.Length == 1)
        {
            return [(forth[0], back[0])];
        }

        ILookup<double, int> backByLength = back.ToLookup(Length);
        List<(int One, int Other)> pairs = [.. forth.GroupBy(Length).SelectMany(equal => equal.Zip(backByLength[equal.Key]))];
        List<int> few = [.. forth.Except(pairs.Select(found => found.One)).OrderBy(Length)];
        List<int> many = [.. back.Except(pairs.Select(found => found.Other)).OrderBy(Length)];
        (few, many) = few.Count > many.Count ? (many, few) : (few, many);

        // Both lists are sorted, so pairs never cross. A link is passed over if the next is no further off and enough remain.
        for (int at = 0, partner = 0; at < few.Count; at++, partner++)
        {
            while (many.Count - partner > few.Count - at && Apart(few[at], many[partner + 1]) <= Apart(few[at], many[partner]))
            {
                partner++;
            }

            pairs.Add((few[at], many[partner]));
        }

        return pairs;

        double Length(int id) => rows[id].LengthKm;

        double Apart(int one, int other) => Math.Abs(Length(one) - Length(other));
    }
}
