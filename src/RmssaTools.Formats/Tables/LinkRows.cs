namespace RmssaTools.Formats.Tables;

/// <summary>Rows of Source, Target and LengthKm.</summary>
internal static class LinkRows
{
    private static readonly Field Directed = new(nameof(Directed), "oneway unidirectional");

    /// <summary>In our CSV, this column's first cell holds all that is not a link, as JSON.</summary>
    public static Field Settings { get; } = new(nameof(Settings));

    /// <summary>The directed links for rows typed or piped in PowerShell, where every length must be above zero.</summary>
    public static List<LinkRow> Read(Table table, bool directed)
    {
        var reader = new TableReader(table, ErrorIds.InvalidLink, Field.Source, Field.Target, Field.LengthKm);
        Column length = reader[Field.LengthKm];
        List<LinkRow> rows = Read(reader, length.Number, row => row.Validate(allowZeroLength: false));

        // Once its ends are in one spelling, a link may turn out to be a loop.
        RowFaults.ForEach(rows, row => row.Validate(allowZeroLength: false));
        if (reader.Table.IsOurs && reader[Settings].Exists)
        {
            table.Warn($"{table.Label}: only the links are read. Import-SdmNetwork also reads the file's cores, slots, modulations and coordinates.");
        }

        bool? stated = directed ? true : StatedDirection(reader);
        _ = reader[Directed];
        reader.ReportUnread();
        return Direct(rows, stated, cause => table.Warn($"{table.Label}: {cause}"));
    }

    /// <summary>One link for each fibre pair of each row. What <paramref name="check"/> finds is reported with the other bad rows.</summary>
    public static List<LinkRow> Read(TableReader reader, Func<TableRow, double> lengthKm, Action<LinkRow> check)
    {
        (Column source, Column target) = (reader[Field.Source], reader[Field.Target]);
        Limits.Require(reader.Rows.Count, Limits.Links, "link rows");
        PlantColumns plant = new(reader, named: true);
        PairCounts counts = new(reader);
        List<(LinkRow Link, int Count)> rows = reader.ReadRows(row =>
        {
            var link = new LinkRow(source.RequiredText(row), target.RequiredText(row), lengthKm(row), reader.Table.Origin(row)) { Plant = plant.Read(row) };
            check(link);
            return (link, counts.Read(row));
        });
        List<LinkRow> links = StatedPairs.Apply(reader, InOneSpelling(rows.ConvertAll(row => row.Link), reader.Table));
        return counts.Expand([.. links.Zip(rows, (link, row) => (link, row.Count))]);
    }

    public static List<LinkRow> InOneSpelling(List<LinkRow> rows, Table table)
    {
        Dictionary<string, string> names = NodeSpellings.Unify([.. rows.SelectMany(row => new[] { row.Source, row.Target })], table);
        return names.All(name => name.Key == name.Value) ? rows : rows.ConvertAll(row => row with { Source = names[row.Source], Target = names[row.Target] });
    }

    /// <summary>Whether more than half of the pairs of neighbours are listed in both directions.</summary>
    public static bool MostlyListBothDirections(IEnumerable<LinkRow> rows)
    {
        HashSet<(string From, string To)> ends = [.. rows.Where(row => row.Source != row.Target).Select(row => (row.Source, row.Target))];
        int single = ends.Count(hop => !ends.Contains((hop.To, hop.From)));
        return (ends.Count - single) / 2 > single;
    }

    /// <summary>What a Directed column says; a network's own links are known by their ReverseId.</summary>
    public static bool? StatedDirection(TableReader reader)
    {
        Column directed = reader[Directed];
        if (!directed.Exists || reader.Rows.Count == 0)
        {
            return reader.Table.Columns.Contains(nameof(Link.ReverseId)) ? true : null;
        }

        bool first = directed.Boolean(reader.Rows[0]);
        TableRow[] others = [.. reader.Rows.Where(row => directed.Boolean(row) != first).Take(1)];
        return others is [var other] ? throw directed.Error(other, "differs from the first row; list each direction of a fibre pair as a directed row") : first;
    }

    /// <summary>One row for each direction. Where <paramref name="directed"/> is not stated, mirror images decide.</summary>
    public static List<LinkRow> Direct(List<LinkRow> rows, bool? directed, Action<string> warn)
    {
        HashSet<(string, string)> ends = directed is null ? [.. rows.Select(row => (row.Source, row.Target))] : [];
        if (rows.Find(row => ends.Contains((row.Target, row.Source))) is not { Source: not null } twice)
        {
            return directed == true ? rows : LinkRow.BothWays(rows);
        }

        if (LinkRow.ListBothDirections(rows))
        {
            warn("every link has its mirror image, so each is read as one direction, not as a fibre pair.");
            return rows;
        }

        if (MostlyListBothDirections(rows))
        {
            var counts = rows.CountBy(row => (row.Source, row.Target)).ToDictionary();
            IEnumerable<string> unmatched = counts.Where(hop => hop.Value > counts.GetValueOrDefault((hop.Key.Target, hop.Key.Source)))
                .Select(hop => $"{hop.Key.Source} to {hop.Key.Target}");
            warn($"most links have their mirror image, so each is read as one direction. These lack theirs, and stay one-way: {CellText.List(unmatched)}.");
            return rows;
        }

        warn($"only some links are listed in both directions, such as '{twice.Source}' to '{twice.Target}', so those are read as parallel fibre pairs. "
            + "Use -Directed if each is one direction.");
        return LinkRow.BothWays(rows);
    }
}
