using System.Buffers;
using System.Globalization;
using System.Text;
using CsvHelper;
using CsvHelper.Configuration;
using RmssaTools.Formats.Files;

namespace RmssaTools.Formats.Tables;

/// <summary>Delimited text: read with any usual separator, written as RFC 4180 with commas.</summary>
internal static class CsvText
{
    private const string Separators = ",;\t|";
    private const int SampleCharacters = 1 << 18;

    // Other separators are quoted too, for a spreadsheet that splits on them.
    private static readonly SearchValues<char> NeedQuotes = SearchValues.Create(Separators + "\"\r\n");

    /// <summary>Every row that is not blank, with no header chosen yet.</summary>
    public static Table Read(InputFile file)
    {
        // Excel's own hint.
        bool hinted = file.Text is ['s' or 'S', 'e' or 'E', 'p' or 'P', '=', not ('\r' or '\n' or '"' or ' '), '\r' or '\n', ..];
        (char separator, bool fits) = hinted ? (file.Text[4], true) : FindSeparator(file);
        file.RequireAtMost(file.Text.AsSpan().Count(separator), Limits.FileValues, "cells");
        file.RequireAtMost(Math.Max(file.Text.AsSpan().Count('\n'), file.Text.AsSpan().Count('\r')), Limits.FileRows, "rows");
        return new([], [.. Rows(file, file.Text, separator, strict: fits).Skip(hinted ? 1 : 0)], file.Warnings)
        {
            Label = file.Name,
            RowLabel = $"{file.Name}, line",
            LikelyDecimalMark = separator == ';' ? ',' : '.',
            PointIsDecimal = separator == ',',
            CommaIsThousands = separator == ',',
        };
    }

    /// <summary>Writes the rows with the format's version. Text that a spreadsheet would run as a formula is guarded.</summary>
    public static void Write(string path, int version, IEnumerable<string> columns, IEnumerable<IEnumerable<object?>> rows)
    {
        var text = new StringBuilder().AppendJoin(',', columns.Append(FormatVersion.Column)).Append('\n');
        foreach (IEnumerable<object?> row in rows)
        {
            text.AppendJoin(',', row.Append(version).Select(Cell)).Append('\n');
        }

        // Without a byte-order mark, Excel garbles accents.
        string content = text.ToString();
        AtomicFile.Write(path, writer => writer.Write(Ascii.IsValid(content) ? content : $"\uFEFF{content}"));
    }

    private static string Cell(object? value)
    {
        string text = value is ValueType ? CellText.Of(value) : FormulaGuard.Apply(CellText.Of(value));
        return text.AsSpan().ContainsAny(NeedQuotes) ? $"\"{text.Replace("\"", "\"\"", StringComparison.Ordinal)}\"" : text;
    }

    /// <summary>The separator that reveals a header, or else the one that gives most rows one width. None fits a list that is split by spaces.</summary>
    private static (char Separator, bool Fits) FindSeparator(InputFile file)
    {
        string sample = file.Text[..Math.Min(file.Text.Length, SampleCharacters)];
        return Separators.Select(separator =>
        {
            TableRow[] rows = sample.Contains(separator) ? [.. Rows(file, sample, separator, strict: false).Take(TableReader.HeaderSearchRows)] : [];
            bool header = TableReader.WithHeader(new([], rows, file.Warnings), Field.Source, Field.Target) is not null;
            (int count, int width) = rows.CountBy(row => row.Cells.Length).Where(use => use.Key > 1).Select(use => (use.Value, use.Key)).DefaultIfEmpty().Max();
            return (Choice: (separator, header || 2 * count > rows.Length), Score: (header, count, width));
        }).MaxBy(trial => trial.Score).Choice;
    }

    private static IEnumerable<TableRow> Rows(InputFile file, string text, char separator, bool strict)
    {
        int line = 1;
        var configuration = new CsvConfiguration(CultureInfo.InvariantCulture)
        {
            Delimiter = separator.ToString(),
            CacheFields = true,
            IgnoreBlankLines = false,
            TrimOptions = TrimOptions.Trim,

            // A quote inside a bare cell is text, but one that opens a cell and is never closed would swallow the rows after it.
            BadDataFound = bad =>
            {
                if (strict && bad.Field.TrimStart().StartsWith('"'))
                {
                    throw file.Error(line, $"the quotes in {CellText.Quote(bad.Field.ReplaceLineEndings(" "))} do not match.");
                }
            },
        };
        using var parser = new CsvParser(new StringReader(text), configuration);
        for (; parser.Read(); line = parser.RawRow + 1)
        {
            file.RequireAtMost(parser.Count, Limits.FileColumns, "columns");
            object?[] values = new object?[parser.Count];
            for (int column = 0; column < values.Length; column++)
            {
                values[column] = parser[column];
            }

            if (new TableRow(line, values) is { IsBlank: false } row)
            {
                yield return row;
            }
        }
    }
}
