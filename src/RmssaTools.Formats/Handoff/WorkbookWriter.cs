using System.Globalization;
using System.Text.RegularExpressions;
using RmssaTools.Formats.Files;
using RmssaTools.Formats.Tables;
using SpreadCheetah;
using SpreadCheetah.Styling;
using SpreadCheetah.Worksheets;

namespace RmssaTools.Formats.Handoff;

/// <summary>A table to write. Numbers and Booleans keep their types, and all else is text.</summary>
internal sealed record Sheet(string Name, string[] Columns, object?[][] Rows)
{
    public static Sheet Of<T>(string name, IEnumerable<T> items, params IReadOnlyList<(string Name, Func<T, object?> Value)> columns) =>
        new(name, [.. columns.Select(column => column.Name)], [.. items.Select(item => columns.Select(column => column.Value(item)).ToArray())]);
}

/// <summary>Writes .xlsx. Text goes into cells of the type and format Text, so that a spreadsheet never takes it for a formula, a number or a date.</summary>
internal static partial class WorkbookWriter
{
    // Excel's own limits.
    private const int MostRows = 1_048_576;
    private const int MostCharacters = 32_767;

    // In characters. A heading also needs room for its filter's button.
    private const int Padding = 4;
    private const int WidestColumn = 60;

    public static void Write(string path, IReadOnlyList<Sheet> sheets)
    {
        // The library writes only asynchronously, and to memory it never has to wait.
        using var buffer = new MemoryStream();
        WriteAsync(buffer, sheets).GetAwaiter().GetResult();
        AtomicFile.WriteBytes(path, buffer.WriteTo);
    }

    private static async Task WriteAsync(Stream stream, IReadOnlyList<Sheet> sheets)
    {
        var options = new SpreadCheetahOptions { PreserveStringWhitespace = true, WriteCellReferenceAttributes = true };
        await using Spreadsheet book = await Spreadsheet.CreateNewAsync(stream, options);
        StyleId heading = book.AddStyle(new() { Font = { Bold = true } });
        StyleId text = book.AddStyle(new() { Format = NumberFormat.Standard(StandardNumberFormat.Text) });
        foreach (Sheet sheet in sheets)
        {
            Limits.Require(sheet.Rows.Length + 1, MostRows, $"rows of the sheet {sheet.Name}");
            await book.StartWorksheetAsync(sheet.Name, Layout(sheet));
            await book.AddHeaderRowAsync(sheet.Columns, heading);
            foreach (object?[] row in sheet.Rows)
            {
                await book.AddRowAsync(Array.ConvertAll(row, value => CellOf(value, text)));
            }
        }

        await book.FinishAsync();
    }

    private static WorksheetOptions Layout(Sheet sheet)
    {
        string corner = Invariant($"{SpreadsheetUtility.GetColumnName(sheet.Columns.Length)}{sheet.Rows.Length + 1}");
        var layout = new WorksheetOptions { FrozenRows = 1, AutoFilter = new($"A1:{corner}") };
        foreach ((int index, string name) in sheet.Columns.Index())
        {
            int longest = sheet.Rows.Select(row => row[index] is double ? 0 : CellText.Of(row[index]).Length).Append(name.Length).Max();
            layout.Column(index + 1).Width = Math.Min(longest + Padding, WidestColumn);
        }

        return layout;
    }

    private static Cell CellOf(object? value, StyleId text)
    {
        if (value is int or long || (value is double number && double.IsFinite(number)))
        {
            return new(Convert.ToDouble(value, CultureInfo.InvariantCulture));
        }

        string content = CellText.Of(value);
        Limits.Require(content.Length, MostCharacters, "characters in one cell of a workbook");
        return value is bool flag ? new(flag)
            : content.Length == 0 ? default
            : new(NeedsEscape().Replace(content, match => Invariant($"_x{(int)match.Value[0]:X4}_")), text);
    }

    // ECMA-376 writes what XML cannot hold as _xHHHH_, and so also the first stroke of text that looks like that.
    [GeneratedRegex(@"[\x00-\x08\x0B-\x1F\uFFFE\uFFFF]|_(?=x[0-9A-Fa-f]{4}_)")]
    private static partial Regex NeedsEscape();
}
