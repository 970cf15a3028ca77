namespace RmssaTools.Formats.Tables;

/// <summary>The columns that hold a request's rules. <see cref="TrafficSet"/> checks what they say.</summary>
internal sealed class RuleColumns
{
    private static readonly Field MaxLengthKm =
        new(nameof(MaxLengthKm), "", "maxlength | maxdistance | maximumlength | maximumdistance | lengthlimit") { Units = Units.Length, NamedByUnit = false };

    private static readonly Field MaxLatencyMs =
        new(nameof(MaxLatencyMs), "", "maxlatency | maxdelay | maximumlatency | latencylimit") { Units = Units.Time, NamedByUnit = false };

    private static readonly Field MaxHops = new(nameof(MaxHops), "", "maximumhops | maxhopcount | hoplimit");
    private static readonly Field Avoid = new(nameof(Avoid), "", "avoidnodes | avoidsites | excludenodes | excludesites");
    private static readonly Field Via = new(nameof(Via), "", "vianodes | viasites");
    private static readonly Field Route = new(nameof(Route), "", "fixedroute | explicitroute");
    private static readonly Field FirstSlot = new(nameof(FirstSlot));
    private static readonly Field Modulations = new(nameof(Modulations), "", "allowedmodulations | allowedmodes");
    private static readonly Field SpacingGHz = new(nameof(SpacingGHz), "", "spacing | channelspacing") { Units = Units.Gigahertz, NamedByUnit = false };
    private static readonly Field DiversityGroup = new(nameof(DiversityGroup), "", "disjointgroup");
    private static readonly Field Diversity = new(nameof(Diversity));

    private readonly Network network;
    private readonly Column length, latency, hops, avoid, via, route, slot, modes, spacing, group, diversity;
    private readonly Column[] filled;

    public RuleColumns(TableReader reader, Network network)
    {
        this.network = network;
        length = Limit(MaxLengthKm);
        latency = Limit(MaxLatencyMs);
        hops = Limit(MaxHops);
        spacing = Limit(SpacingGHz);
        avoid = Sites(Avoid);
        via = Sites(Via);
        route = reader.Unless(Route, column => reader.Rows.Where(column.HasValue).All(row => IsLabel(column, row)));
        slot = reader[FirstSlot];
        modes = reader[Modulations];
        group = reader[DiversityGroup];
        diversity = reader[Diversity];
        Column[] all = [length, latency, hops, avoid, via, route, slot, modes, spacing, group, diversity];
        filled = Array.FindAll(all, column => column.Exists && reader.Rows.Any(column.HasValue));

        Column Limit(Field field) => reader.Unless(field, column => column.IsLastResort && !reader.Rows.Any(column.IsNumber));

        Column Sites(Field field) =>
            reader.Unless(field, column => column.IsLastResort && !reader.Rows.Any(row => Nodes(column, row).Any(network.Names.Contains)));
    }

    /// <summary>Each rule's column and its value in a request, which is null where the request has no such rule.</summary>
    public static IReadOnlyList<(Field Field, Func<Request, object?> Of)> All { get; } =
    [
        (MaxLengthKm, request => request.MaxLengthKm),
        (MaxLatencyMs, request => request.MaxLatencyMs),
        (MaxHops, request => request.MaxHops),
        (Avoid, request => Listed(request.Avoid)),
        (Via, request => Listed(request.Via)),
        (Route, request => Listed(request.Route)),
        (FirstSlot, request => request.FirstSlot),
        (Modulations, request => Listed(request.Modulations)),
        (SpacingGHz, request => request.SpacingGHz),
        (DiversityGroup, request => request.DiversityGroup),
        (Diversity, request => request.Diversity),
    ];

    /// <summary>Whether every list in a request's rules would be read back from one cell, as it is unless names run into each other.</summary>
    public static bool FitCells(Request request, Network network) =>
        new[] { request.Avoid, request.Via, request.Route }.All(nodes => NameList.FitsCell(nodes, name => NodeSpellings.Find(network.Names, name)))
        && NameList.FitsCell(request.Modulations, network.FindMode);

    public RequestRules Read(TableRow row) => filled.Length > 0 && HasAny(row) ? RulesIn(row) : RequestRules.None;

    private bool HasAny(TableRow row) => Array.Exists(filled, column => column.HasValue(row));

    private RequestRules RulesIn(TableRow row) => new()
    {
        MaxLengthKm = States(length, row) ? length.Number(row) : null,
        MaxLatencyMs = States(latency, row) ? latency.Number(row) : null,
        MaxHops = States(hops, row) ? hops.Integer(row) : null,
        Avoid = Nodes(avoid, row),
        Via = Nodes(via, row),
        Route = Nodes(route, row),
        FirstSlot = States(slot, row) ? slot.Integer(row) : null,
        Modulations = Names(modes, row, network.FindMode),
        SpacingGHz = States(spacing, row) ? spacing.Number(row) : null,
        DiversityGroup = GroupOf(row),
        Diversity = States(diversity, row) ? ServiceWords.DiversityOf(diversity.Text(row)) ?? diversity.Choice<Diversity>(row) : null,
    };

    private static IReadOnlyList<string>? Listed(IReadOnlyList<string> names) => names.Count > 0 ? names : null;

    // People fill the cells that ask for nothing.
    private static bool States(Column column, TableRow row) => column.HasValue(row) && (column.Items(row) is not null
        || (column.Text(row) is var text && !CellText.IsDash(text)
            && (char.IsAsciiDigit(text[0]) || CellText.Key(text) is not ("na" or "none" or "no" or "any" or "all" or "auto" or "unlimited" or "nolimit"))));

    private static ValueList<string> Names(Column column, TableRow row, Func<string, string?> find) =>
        column.HasValue(row) && NameList.Read(column, row, find) is var list && (list.Unknown is null || States(column, row))
            ? new(list.Names.Where(name => !string.IsNullOrWhiteSpace(name)))
            : ValueList<string>.None;

    private ValueList<string> Nodes(Column column, TableRow row) => Names(column, row, name => NodeSpellings.Find(network.Names, name));

    private string? GroupOf(TableRow row) => group.Text(row) switch
    {
        string name when group.IsExact => name,
        string name => CellText.IsDash(name) || name.ToUpperInvariant() is "N/A" or "NONE" or "NO" ? null : CellText.WithoutZeroFraction(name),
    };

    /// <summary>In many sheets, Route only describes the row, as "North", "Ash ring" and "Ash - Cedar" do.</summary>
    private bool IsLabel(Column column, TableRow row)
    {
        ValueList<string> names = Nodes(column, row);
        int nodes = names.Count(network.Names.Contains);
        bool phrase = names.Count > 1 && (nodes == 1 || names.Count == 2) && !column.Shown(row).Contains(';');
        return phrase || (nodes == 0 && column.Items(row) is null);
    }
}
