namespace RmssaTools.Formats.Tables;

/// <summary>Rows of Source, Destination and Gbps, and optionally an id, a set, and the columns of a service and of its rules.</summary>
internal sealed class RequestRows
{
    private readonly TableReader reader;
    private readonly Network network;
    private readonly Column id, source, destination, gbps;
    private readonly ServiceColumns service;
    private readonly RuleColumns? rules;

    /// <param name="table">Its header may be one of its first rows.</param>
    /// <param name="network">Whose nodes the rows name.</param>
    public RequestRows(Table table, Network network)
    {
        this.network = network;
        reader = new(table with { Nodes = network.Names }, ErrorIds.InvalidRequest, Required);
        id = reader[RequestIds.Field];
        source = reader[Field.Source];
        destination = reader[Field.Destination];
        service = new(reader);
        gbps = RateOfOne().InRateOfTitle();
        rules = AreLightpaths ? null : new(reader, network);
    }

    public static Field[] Required => [Field.Source, Field.Destination, Field.Gbps];

    public static Field[] Fields => [RequestIds.Field, .. Required, .. ServiceColumns.Fields, .. RuleColumns.All.Select(rule => rule.Field)];

    // A lightpath's slots are an answer, and no rule for the next plan.
    private bool AreLightpaths =>
        HasColumn(SpectrumRows.LastSlot) && (HasColumn(SpectrumRows.Links) || HasColumn(new(nameof(Lightpath.Path), "role modulation group carriers")));

    /// <summary>One set called <paramref name="name"/>, or one for each value of a Set column. Rates are multiplied by <paramref name="scale"/>.</summary>
    public static List<TrafficSet> Read(Table table, Network network, string name, double scale = 1)
    {
        var rows = new RequestRows(table, network);
        TableReader reader = rows.reader;
        Column set = reader[new("Set", "setname trafficset")];
        if (!set.Exists || reader.Rows.Count == 0)
        {
            return [rows.ToSet(name, null, scale)];
        }

        Column seed = reader[new(nameof(TrafficSet.Seed))];
        reader.ReportUnread();
        bool ours = reader.IsOurs;
        OrderedDictionary<string, List<TableRow>> sets = [];
        RowFaults.ForEach(reader.Rows, row =>
        {
            string key = ours ? set.Text(row) : CellText.WithoutZeroFraction(set.RequiredText(row));
            (sets.TryGetValue(key, out List<TableRow>? known) ? known : sets[key] = []).Add(row);
        });
        return RowFaults.Select(
            sets, entry => rows.ToSet(entry.Value, entry.Key, ours && seed.Has(entry.Value[0]) ? seed.Integer(entry.Value[0]) : null, scale));
    }

    /// <summary>All the rows as one set.</summary>
    public TrafficSet ToSet(string name, int? seed, double scale)
    {
        reader.ReportUnread();
        return ToSet(reader.Rows, name, seed, scale);
    }

    private TrafficSet ToSet(IReadOnlyList<TableRow> rows, string name, int? seed, double scale)
    {
        Limits.Require(rows.Count, Limits.Requests, "requests");
        var faults = new RowFaults();
        string[] ids = RequestIds.Of(rows, id, reader.Table, faults);
        List<TableRow> empty = [];
        List<int> places = new(rows.Count);
        List<int> counts = new(rows.Count);
        IEnumerable<Request> requests = faults.Sound(Enumerable.Range(0, rows.Count), Read).OfType<Request>();
        var set = new TrafficSet(name, network, requests, seed, index => reader.Table.Origin(rows[places[index]]), faults, rows.Count);
        DataRows.ReportSkipped(reader.Table, empty, "its count is 0");
        return RequestParts.Repeat(set, counts);

        Request? Read(int index)
        {
            TableRow row = rows[index];
            string from = NodeSpellings.In(network, source.RequiredText(row));
            string to = NodeSpellings.In(network, destination.RequiredText(row));
            int count = service.CountOf(row);
            RateCell rate = count == 0 ? default : RateCell.Read(gbps, row);
            if (rate.Count == 0)
            {
                empty.Add(row);
                return null;
            }

            Way way = service.WayOf(row);
            (from, to) = way == Way.Back ? (to, from) : (from, to);
            var request = new Request(ids[index], from, to, Units.Scale(rate.Gbps, scale), way == Way.Both, service.ProtectionOf(row))
            {
                Rules = rules?.Read(row) ?? RequestRules.None,
            };
            places.Add(index);
            counts.Add(int.CreateSaturating((long)count * rate.Count));
            return request;
        }
    }

    private bool HasColumn(Field field) => reader.Table.Columns.Any(name => field.Match(name) is not null);

    /// <summary>Beside a count, a sheet may have both the rate of one service and the row's total, and the total may have the better name.</summary>
    private Column RateOfOne()
    {
        if (service.HasCount && Column.Candidates(reader, Field.Gbps) is [Column one, Column other] && (IsTotal(one, other) || IsTotal(other, one)))
        {
            (one, other) = (reader.Asked(one), reader.Asked(other));
            return IsTotal(other, one) ? one : other;
        }

        return reader[Field.Gbps];

        bool IsTotal(Column total, Column each)
        {
            try
            {
                return reader.Rows.All(row =>
                    RateCell.Read(each, row) is var rate && Units.Scale(rate.Gbps, rate.Count * (double)service.CountOf(row)) == total.Number(row));
            }
            catch (RmssaException)
            {
                // The fault is reported when the row is read.
                return false;
            }
        }
    }
}
