using System.Text.RegularExpressions;
using RmssaTools.Formats.Files;
using RmssaTools.Formats.Importing;
using RmssaTools.Formats.Tables;

namespace RmssaTools.Formats.Foreign;

/// <summary>Lines of "node node km" with no header, perhaps below the numbers of nodes and links.</summary>
/// <param name="file">Split at spaces.</param>
/// <param name="delimited">The same file split at its separator, which is used if it fits better.</param>
internal sealed partial class EdgeList(InputFile file, Table? delimited = null) : IFileContent
{
    private Table Delimited => delimited ??= CsvText.Read(file);

    public NetworkDraft ReadNetwork()
    {
        file.RequireAtMost(Delimited.Rows.Count(row => !IsComment(row)) - TableReader.HeaderSearchRows, Limits.Links, "links");
        Table table = Split(Field.Source, Field.Target);
        if ((DistanceMatrix.Find(Delimited) ?? DistanceMatrix.Find(table)) is DistanceMatrix matrix)
        {
            return matrix.Read(file);
        }

        if (TableReader.WithHeader(table, Field.Source, Field.Target) is not null || !LooksLikeEdges(table.Rows))
        {
            return TableContent.Links(file, table);
        }

        (int skipped, long[] counts) = Counts(table.Rows);
        TableRow[] rows = [.. table.Rows.Skip(skipped)];
        if (rows.FirstOrDefault(row => row.Cells.Length is < 2 or > 3) is { Cells: not null } odd)
        {
            throw file.Error(odd.Number, "with no header, each line must be two nodes and a length. Add a header such as Source,Target,LengthKm.");
        }

        NetworkDraft draft = TableContent.Links(file, table with { Columns = [Field.Source.Name, Field.Target.Name, Field.LengthKm.Name], Rows = rows });
        int nodes = LinkRow.EndsOf(draft.Links).Count();
        if (counts.Length > 0 && (counts[0] != nodes || (counts is [_, long links] && links != rows.Length)))
        {
            file.Warn(Invariant($"the counts at the top ({string.Join(", ", counts)}) differ from the {nodes} nodes and {rows.Length} links that follow."));
        }

        return draft;
    }

    public List<TrafficSet> ReadTraffic(Network network, double? scale)
    {
        if (TrafficMatrix.Fits(Delimited, network))
        {
            return new TableContent(file, [Delimited]).ReadTraffic(network, scale);
        }

        Table split = Split(RequestRows.Required);
        return !TrafficMatrix.Fits(split, network) && DemandLines.Read(file, split, network) is DemandList lines
            ? lines.ToSets(network, scale)
            : new TableContent(file, [Delimited.Rows is [.., { Cells.Length: > 2 }] ? Delimited : split]).ReadTraffic(network, scale);
    }

    private static bool IsComment(TableRow row) => CellText.Of(row[0]).StartsWith('#');

    private static bool IsNumber(object? cell) => NumberText.Parse(CellText.Of(cell)).Value is not null;

    private static bool IsEdge(TableRow row) => row.Cells.Length >= 3 && IsNumber(row[2]);

    // A first line of three words is a header that we do not know, which deserves the error about columns.
    private static bool LooksLikeEdges(IReadOnlyList<TableRow> rows) => rows is [var first, ..] && (first.Cells.Length < 3 || IsEdge(first));

    /// <summary>The leading lines that count nodes and links: one line of two numbers, or one or two lines of one.</summary>
    private static (int Lines, long[] Counts) Counts(IReadOnlyList<TableRow> rows)
    {
        long[] alone = [.. rows.Take(2).Select(Wholes).TakeWhile(numbers => numbers.Length == 1).Select(numbers => numbers[0])];
        return alone.Length > 0 ? (alone.Length, alone)
            : Wholes(rows[0]) is [_, long links] both && rows.Count > 1 && (IsEdge(rows[1]) || (links == rows.Count - 1 && both[0] > 2)) ? (1, both)
            : (0, []);

        static long[] Wholes(TableRow row)
        {
            double?[] values = [.. row.Cells.SelectMany(cell => CellText.Of(cell).Split(' ', StringSplitOptions.RemoveEmptyEntries))
                .Select(word => NumberText.Parse(word).Value)];
            return values.All(value => value is double number && double.IsInteger(number)) ? [.. values.Select(value => (long)value!)] : [];
        }
    }

    // NetworkX writes an edge's attributes as a Python dictionary.
    [GeneratedRegex(@"\{(?:[^{}]*?'(?:weight|length|distance|dist|km)':\s*([^,{}\s]+))?[^{}]*\}\s*\z", RegexOptions.NonBacktracking)]
    private static partial Regex Attributes();

    [GeneratedRegex("""(?:^|\s)#.*|"([^"]*)"|(\S+)""")]
    private static partial Regex Word();

    private Table Split(params Field[] header)
    {
        List<TableRow> spaced = [];
        using var lines = new StringReader(file.Text);
        for (int number = 1; lines.ReadLine() is string line; number++)
        {
            object?[] words = [.. Word().Matches(line.Contains('{') ? Attributes().Replace(line, "$1") : line).Take(Limits.FileColumns)
                .Where(word => word.Groups[1].Success || word.Groups[2].Success).Select(word => word.Groups[1].Value + word.Groups[2].Value)];
            if (words.Length > 0 && !line.StartsWith('%'))
            {
                spaced.Add(new(number, words));
            }
        }

        Table bySpaces = Delimited with { Rows = spaced, LikelyDecimalMark = '.', PointIsDecimal = true };
        TableRow[] separated = [.. Delimited.Rows.Where(row => !IsComment(row))
            .Select(row => row with { Cells = row.Cells[..(Array.FindLastIndex(row.Cells, cell => !CellText.IsBlank(cell)) + 1)] })];
        int lead = separated.Count(IsEdge) - spaced.Count(IsEdge);
        bool useSeparator = lead > 0 || (lead == 0 && 2 * separated.Count(row => row.Cells.Length > 1) > separated.Length);
        return useSeparator && (separated.Any(IsEdge) || TableReader.WithHeader(bySpaces, header) is null) ? Delimited with { Rows = separated } : bySpaces;
    }
}
