using System.Collections;
using System.Text.RegularExpressions;

namespace RmssaTools.Formats.Tables;

/// <summary>The warning about the columns of a table that hold values and that no reader asked for.</summary>
internal static partial class UnreadColumns
{
    private const int MostListed = 40;

    // PowerShell adds these to the output of jobs and to the rows of a database.
    private const string OfAnyTable =
        $"{FormatVersion.Column} PSComputerName PSShowComputerName PSSourceJobInstanceId RunspaceId RowError RowState Table ItemArray HasErrors";

    private const string OfLightpaths =
        "RequestId Source Destination Gbps Role Direction Path LengthKm Modulation Carriers Cores CenterTHz WidthGHz N M "
        + "GsnrDb MarginDb LatencyMs Segment Objective RegenerateAt";

    public static bool IsNote(string column) => Note().IsMatch(CellText.Key(column));

    /// <param name="reader">Whose table it is.</param>
    /// <param name="asked">Every column that the reader handed out, whether it exists or not.</param>
    public static void Report(TableReader reader, IReadOnlyList<Column> asked)
    {
        HashSet<int> read = [.. asked.SelectMany(column => column.ReadInFull())];
        HashSet<string> ours =
            new($"{OfAnyTable} {WrittenByUs(reader.ErrorId)}".Split(' ', StringSplitOptions.RemoveEmptyEntries), StringComparer.OrdinalIgnoreCase);
        string[] absent = [.. asked.Where(column => !column.Exists && !reader.Table.Columns.Any(column.IsCalled)).Select(column => column.Name)];
        string[] unread = [.. reader.Table.Columns.Index()
            .Where(column => !read.Contains(column.Index) && !IsNote(column.Item) && !ours.Contains(column.Item.Trim()))
            .Where(column => reader.Rows.Any(row => row[column.Index] is var cell && !CellText.IsBlank(cell) && cell is not ICollection { Count: 0 }))
            .Select(column => string.IsNullOrWhiteSpace(column.Item) ? Invariant($"(column {column.Index + 1})") : column.Item)];
        if (unread.Length == 0)
        {
            return;
        }

        IEnumerable<string> hints = unread.Take(MostListed)
            .SelectMany(name => absent.Where(field => IsNearMiss(name, field)).Take(1).Select(field => $" Did you mean '{field}' for '{name}'?"));
        string listed = CellText.List(unread, MostListed);
        string subject = unread.Length == 1 ? $"the column {listed} is" : $"the columns {listed} are";
        reader.Table.Warn($"{reader.Table.Label}: {subject} not read.{string.Concat(hints)}");
    }

    /// <summary>What our exports, and Export-Csv of our objects, hold beyond what is read back. A table's error id tells its kind.</summary>
    private static string WrittenByUs(string errorId) => errorId switch
    {
        ErrorIds.InvalidLink => "Id ReverseId",
        ErrorIds.InvalidRequest => "Seed Reason",
        ErrorIds.InvalidModulation => "OsnrReachKm CrosstalkReachKm",
        ErrorIds.InvalidExisting or ErrorIds.InvalidPlan => OfLightpaths,
        _ => "",
    };

    // Short names are all near each other.
    private static bool IsNearMiss(string name, string field) =>
        field.Length > 4 && name.Length > 3 && Math.Abs(name.Length - field.Length) < 2 && char.ToUpperInvariant(name[0]) == field[0]
        && Spelling.Suggest(name, [field]).Length > 0;

    [GeneratedRegex(@"(?:(?:note|comment|remark|description|observation)s?|^(?:desc|descr|memo|info|kommentar|bemerkung(?:en)?|commentaires?))[0-9]*\z")]
    private static partial Regex Note();
}
