namespace RmssaTools.Formats.Tables;

/// <summary>
/// The columns that say how many services a row stands for, which way they run and how they are protected.
/// Their other names are common words, so a column of such a name is left unread if none of its values makes sense.
/// </summary>
internal sealed class ServiceColumns
{
    private static readonly Field Backup = new(
        nameof(Request.Protection),
        "protected protectiontype",
        "resilience | resiliency | resilient | resiliencetype | protectionscheme | protectionlevel | protectionmode | prot | redundancy | survivability");

    private static readonly Field Count = new(
        nameof(Count),
        "quantity qty",
        "channels | channelcount | numberofchannels | noofchannels | numchannels | circuits | circuitcount | numberofcircuits | noofcircuits "
            + "| wavelengths | numberofwavelengths | noofwavelengths | lambdas | waves | numberofservices | noofservices | anzahl | menge");

    private readonly TableReader reader;
    private readonly Column bidirectional, direction, protection, count;

    // A sheet uses few words, and may have very many rows.
    private readonly Dictionary<string, Protection?> protections = [];

    public ServiceColumns(TableReader reader)
    {
        this.reader = reader;
        bidirectional = reader[Bidirectional];
        protection = reader.Unless(Backup, column => column.IsLastResort && !Words(column).Any(word => ServiceWords.ProtectionOf(word) is not null));
        count = reader.Unless(Count, column => column.IsLastResort && !reader.Rows.Any(column.IsNumber));
        direction = reader.Unless(Direction, column => !Words(column).Any(word => ServiceWords.WayOf(word) is not null && CellText.Key(word) != "forward"));

        // Bare numbers may as well be classes of service.
        IEnumerable<string> Words(Column column) =>
            reader.Rows.Select(column.Shown).Distinct().Where(word => NumberText.Parse(word) is not { Value: not null, Unit: "" });
    }

    public static Field Bidirectional { get; } = new(nameof(Bidirectional), "bidir duplex twoway bothways");

    public static Field Direction { get; } = new(nameof(Direction), "", "directionality | trafficdirection | dir");

    public static Field[] Fields => [Bidirectional, Direction, Backup, Count];

    public bool HasCount => count.Exists;

    /// <summary>What a Bidirectional column says, as true or false or in the words of a Direction. Null where its cell is empty.</summary>
    public static bool? IsBidirectional(Column column, TableRow row) => !column.Has(row)
        ? null
        : CellText.Boolean(column.Text(row)) ?? (ServiceWords.WayOf(column.Text(row)) is Way way and not Way.Back ? way == Way.Both : column.Boolean(row));

    public int CountOf(TableRow row) => !count.Has(row) ? 1
        : CellText.IsDash(count.Shown(row)) ? 0
        : count.Integer(row) is int many and >= 0 ? many
        : throw count.Error(row, "is negative");

    public Way WayOf(TableRow row)
    {
        bool? both = IsBidirectional(bidirectional, row);
        if (!direction.Has(row) || CellText.IsDash(direction.Text(row)))
        {
            return both == true ? Way.Both : Way.AsListed;
        }

        Way way = ServiceWords.WayOf(direction.Text(row)) ?? throw direction.Error(row, "is not one of Bidirectional, Unidirectional, A to Z, Z to A");
        return both is null || both == (way == Way.Both) ? way : throw direction.Error(row, $"contradicts Bidirectional '{bidirectional.Text(row)}'");
    }

    public Protection ProtectionOf(TableRow row)
    {
        if (!protection.Has(row))
        {
            return Protection.None;
        }

        string text = protection.Text(row);
        if (!protections.TryGetValue(text, out Protection? known))
        {
            protections[text] = known = ServiceWords.ProtectionOf(text);
            if (ServiceWords.IsRestoration(text))
            {
                reader.Table.Warn($"{reader.Table.Origin(row)}: Protection {CellText.Quote(text)} is read as None, since no spectrum is set aside for it.");
            }
        }

        return known ?? protection.Choice<Protection>(row);
    }
}
