namespace RmssaTools.Formats.Tables;

/// <summary>Gives each row of requests an id.</summary>
internal static class RequestIds
{
    public static Field Field { get; } = new(
        nameof(Request.Id),
        "requestid demandid serviceid routeid",
        "circuitid | cktid | circuitref | circuitreference | circuitno | circuitnumber | circuitname | circuit | serviceref | serviceno | demandref");

    /// <summary>A row with no id takes its position, or the next number that no other row uses.</summary>
    public static string[] Of(IReadOnlyList<TableRow> rows, Column column, Table table, RowFaults faults)
    {
        string[] ids = new string[rows.Count];
        Array.Fill(ids, "");
        if (column.Exists)
        {
            faults.Try(Enumerable.Range(0, rows.Count), index => ids[index] = column.Text(rows[index]));
            ids = column.IsExact ? ids : [.. ids.Select(NodeSpellings.WholeNumberRepair(ids))];
        }

        if (column.IsLastResort)
        {
            NumberShared(ids, table);
        }

        HashSet<string> used = Array.IndexOf(ids, "") < 0 ? [] : [.. ids.Where(id => id.Length > 0)];
        for (int index = 0, next = 0; index < ids.Length; index++)
        {
            while (ids[index].Length == 0)
            {
                next = Math.Max(next, index) + 1;
                string number = Invariant($"{next}");
                ids[index] = used.Contains(number) ? "" : number;
            }
        }

        return ids;
    }

    // One circuit may take several rows, such as one for each direction, and the column may hold "TBC".
    private static void NumberShared(string[] ids, Table table)
    {
        var numbers = ids.Where(id => id.Length > 0).CountBy(id => id).Where(use => use.Value > 1).ToDictionary(use => use.Key, _ => 0);
        if (numbers.Count == 0)
        {
            return;
        }

        table.Warn($"{table.Label}: rows that share an id are numbered, as in {CellText.Quote($"{numbers.Keys.First()}#1")}: {CellText.List(numbers.Keys)}.");
        HashSet<string> used = [.. ids];
        for (int index = 0; index < ids.Length; index++)
        {
            string shared = ids[index];
            if (numbers.TryGetValue(shared, out int number))
            {
                ids[index] = RequestParts.NextId(shared, ref number, used);
                numbers[shared] = number;
            }
        }
    }
}
