namespace RmssaTools.Formats.Tables;

/// <summary>The small tables: occupied spectrum and link prices. Ranges are checked by whoever uses them.</summary>
internal static class SpectrumRows
{
    public static Field Links { get; } = new(nameof(Links), "linkids", "link linkid");

    public static Field Group { get; } = new(nameof(Group), "coregroup groupid groupindex");

    public static Field FirstSlot { get; } = new(nameof(FirstSlot), "startslot fromslot slotstart", "first");

    public static Field LastSlot { get; } = new(nameof(LastSlot), "endslot toslot slotend", "last");

    public static Field Path { get; } = new(nameof(Path), "route sitepath nodepath", "sites nodes routing");

    public static Field[] PriceFields => [new(nameof(LinkPrice.Link), "linkid"), new(nameof(LinkPrice.Width)), new(nameof(LinkPrice.Price))];

    /// <summary>The ranges that a saved plan went around.</summary>
    public static List<OccupiedSpectrum> Existing(Table table)
    {
        var reader = new TableReader(table, ErrorIds.InvalidExisting, FirstSlot, LastSlot);
        Column links = reader[Links];
        Column group = reader[Group];
        Column first = reader[FirstSlot];
        Column last = reader[LastSlot];
        return [.. reader.Rows.Select(row =>
            new OccupiedSpectrum(links.Integers(row), group.Has(row) ? group.Integer(row) : null, first.Integer(row), last.Integer(row)))];
    }

    public static List<LinkPrice> Prices(Table table)
    {
        Field[] fields = PriceFields;
        var reader = new TableReader(table, ErrorIds.InvalidPlan, fields);
        Column link = reader[fields[0]];
        Column width = reader[fields[1]];
        Column price = reader[fields[2]];
        return [.. reader.Rows.Select(row => new LinkPrice(link.Integer(row), width.Integer(row), price.Whole(row)))];
    }
}
