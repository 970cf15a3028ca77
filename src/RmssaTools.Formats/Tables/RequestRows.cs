namespace RmssaTools.Formats.Tables;

/// <summary>Rows of Source, Destination and Gbps, and optionally Id, Bidirectional, Protection and Set.</summary>
internal sealed class RequestRows
{
    private static readonly Field Id = new(nameof(Id), "requestid demandid serviceid routeid");
    private static readonly Field Bidirectional = new(nameof(Bidirectional), "bidir duplex bothways");
    private static readonly Field Backup = new(nameof(Request.Protection), "protected protectiontype");

    private readonly TableReader reader;
    private readonly Column id;
    private readonly Column source;
    private readonly Column destination;
    private readonly Column gbps;
    private readonly Column bidirectional;
    private readonly Column protection;

    public RequestRows(Table table)
    {
        reader = new(table, ErrorIds.InvalidRequest, Required);
        id = reader[Id];
        (source, destination, gbps) = (reader[Field.Source], reader[Field.Destination], reader[Field.Gbps]);
        (bidirectional, protection) = (reader[Bidirectional], reader[Backup]);
    }

    public static Field[] Required => [Field.Source, Field.Destination, Field.Gbps];

    public static Field[] Fields => [Id, .. Required, Bidirectional, Backup];

    /// <summary>One set called <paramref name="name"/>, or one for each value of a Set column. Rates are multiplied by <paramref name="scale"/>.</summary>
    public static List<TrafficSet> Read(Table table, Network network, string name, double scale = 1)
    {
        var rows = new RequestRows(table);
        TableReader reader = rows.reader;
        Column set = reader[new("Set", "setname trafficset")];
        reader.ReportUnread();
        if (!set.Exists || reader.Rows.Count == 0)
        {
            return [rows.ToSet(reader.Rows, network, name, null, scale)];
        }

        Column seed = reader[new(nameof(TrafficSet.Seed))];
        bool ours = reader.Table.IsOurs;
        return [.. reader.Rows.GroupBy(row => ours ? set.Text(row) : CellText.WithoutZeroFraction(set.RequiredText(row))).Select(group =>
            rows.ToSet([.. group], network, group.Key, ours && seed.Has(group.First()) ? seed.Integer(group.First()) : null, scale))];
    }

    /// <summary>All the rows as one set.</summary>
    public TrafficSet ToSet(Network network, string name, int? seed, double scale) => ToSet(reader.Rows, network, name, seed, scale);

    private TrafficSet ToSet(IReadOnlyList<TableRow> rows, Network network, string name, int? seed, double scale)
    {
        Limits.Require(rows.Count, Limits.Requests, "requests");
        string[] ids = Ids(rows);
        IEnumerable<Request> requests = rows.Select((row, index) => new Request(
            ids[index],
            NodeSpellings.In(network, source.RequiredText(row)),
            NodeSpellings.In(network, destination.RequiredText(row)),
            Units.Scale(gbps.Number(row), scale),
            bidirectional.Boolean(row),
            protection.Choice<Protection>(row)));
        return new(name, network, requests, seed, index => reader.Table.Origin(rows[index]));
    }

    /// <summary>A row with no id takes its position, or the next number that no other row uses.</summary>
    private string[] Ids(IReadOnlyList<TableRow> rows)
    {
        string[] ids = [.. rows.Select(id.Text)];
        if (!reader.Table.Verbatim && !reader.Table.IsOurs)
        {
            ids = [.. ids.Select(NodeSpellings.WholeNumberRepair(ids))];
        }

        HashSet<string>? used = null;
        for (int index = 0, next = 0; index < ids.Length; index++)
        {
            while (ids[index].Length == 0)
            {
                used ??= [.. ids];
                next = Math.Max(next, index) + 1;
                string number = Invariant($"{next}");
                ids[index] = used.Contains(number) ? "" : number;
            }
        }

        return ids;
    }
}
