namespace RmssaTools.Formats.Tables;

/// <summary>What a table of our own links says of which two are one fibre pair.</summary>
internal static class StatedPairs
{
    public static Field ReverseId { get; } = new(nameof(Link.ReverseId));

    /// <param name="reader">Of the table.</param>
    /// <param name="links">One for each of its rows.</param>
    public static List<LinkRow> Apply(TableReader reader, List<LinkRow> links)
    {
        Column reverse = reader[ReverseId];
        if (!reverse.Exists)
        {
            bool first = reader.Table.IsOurs
                && reader.Rows.Select(reader[new(FormatVersion.Column)].Text).Any(text => CellText.WithoutZeroFraction(text) == "1");
            return first ? FiberPairs.AsListed(links) : links;
        }

        // Rows may have been sorted or filtered. Two rows pair up only if each names the other.
        Column id = reader[new(nameof(Link.Id))];
        return [.. reader.Rows.Select((row, index) => links[index] with
        {
            Pair = FiberPairs.KeyOf(id.Has(row) ? id.Integer(row) : index, reverse.Has(row) ? reverse.Integer(row) : null),
        })];
    }
}
