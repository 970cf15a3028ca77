using System.IO.Compression;
using System.Text;
using System.Text.RegularExpressions;
using ExcelDataReader;
using RmssaTools.Formats.Files;

namespace RmssaTools.Formats.Tables;

/// <summary>The values in an .xlsx or .xls workbook. Formulas give the result that Excel saved with them.</summary>
internal static partial class Workbook
{
    public static bool IsWorkbook(byte[] bytes) => IsZip(bytes) || bytes is [0xD0, 0xCF, 0x11, 0xE0, ..];

    public static List<Table> SheetsOrCsv(InputFile file) => IsWorkbook(file.Bytes) ? Read(file, null) : [CsvText.Read(file)];

    /// <summary>The visible sheets, or only the one named, each with no header chosen yet.</summary>
    public static List<Table> Read(InputFile file, string? sheet)
    {
        List<Table> tables = [];
        List<string> names = [];
        try
        {
            // The reader asks for Windows-1252 by number. PowerShell has registered it already; other hosts may not have.
            Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
            using IExcelDataReader reader = ExcelReaderFactory.CreateReader(IsZip(file.Bytes) ? Repacked(file) : new MemoryStream(file.Bytes));
            long cells = 0;
            do
            {
                names.Add(reader.Name);
                if (sheet is null ? reader.VisibleState is null or "visible" : sheet.Equals(reader.Name, StringComparison.OrdinalIgnoreCase))
                {
                    tables.Add(ReadSheet(file, reader, ref cells));
                }
            }
            while (reader.NextResult());
        }
        catch (Exception fault) when (fault is not (RmssaException or OperationCanceledException) && fault.GetBaseException() is not OutOfMemoryException)
        {
            // A damaged workbook fails inside the library in many ways.
            throw file.Error($"this is not an Excel workbook that can be read: it is damaged, has a password, or is another kind of file. {fault.Message}");
        }

        return tables.Count > 0
            ? tables
            : throw file.Error($"there is no {(sheet is null ? "visible sheet" : $"sheet '{sheet}'")}. The sheets are {CellText.List(names)}.");
    }

    private static bool IsZip(byte[] bytes) => bytes is [(byte)'P', (byte)'K', 3, 4, ..];

    /// <summary>The reader gives #DIV/0! as an empty cell, which would pass for "no demand". In this copy, such cells are text.</summary>
    private static MemoryStream Repacked(InputFile file)
    {
        using var original = new ZipArchive(new MemoryStream(file.Bytes));
        file.RequireAtMost(original.Entries.Sum(entry => Math.Clamp(entry.Length, 0, int.MaxValue)), Limits.FileBytes, "bytes when unpacked");
        var copy = new MemoryStream();
        using (var archive = new ZipArchive(copy, ZipArchiveMode.Create, leaveOpen: true))
        {
            foreach (ZipArchiveEntry entry in original.Entries)
            {
                // Latin-1 carries every byte through unchanged.
                using var reader = new StreamReader(entry.Open(), Encoding.Latin1, detectEncodingFromByteOrderMarks: false);
                using var writer = new StreamWriter(archive.CreateEntry(entry.FullName, CompressionLevel.NoCompression).Open(), Encoding.Latin1);
                writer.Write(ErrorCell().Replace(reader.ReadToEnd(), "$1 t=\"str\""));
            }
        }

        copy.Position = 0;
        return copy;
    }

    [GeneratedRegex("""(<(?:\w+:)?c\b[^<>]*) t=["']e["']""")]
    private static partial Regex ErrorCell();

    private static Table ReadSheet(InputFile file, IExcelDataReader reader, ref long cells)
    {
        List<TableRow> rows = [];
        file.RequireAtMost(reader.FieldCount, Limits.FileColumns, "columns");
        for (int number = 1; reader.Read(); number++)
        {
            file.RequireAtMost(cells += reader.FieldCount, Limits.FileValues, "cells");
            file.RequireAtMost(number, Limits.FileRows, "rows");
            object?[] values = new object?[reader.FieldCount];
            for (int column = 0; column < values.Length; column++)
            {
                values[column] = reader.GetValue(column) ?? "";
            }

            if (new TableRow(number, values) is { IsBlank: false } row)
            {
                rows.Add(row);
            }
        }

        FillMerged(rows, reader.MergeCells ?? []);
        string label = $"{file.Name}, sheet '{reader.Name}'";
        return new([], rows, file.Warnings) { Label = label, RowLabel = $"{label}, row", LikelyDecimalMark = '.', CommaIsThousands = true };
    }

    /// <summary>A cell that is merged downwards stands in each of its rows. A row with nothing of its own stays out, or it would be a copy.</summary>
    private static void FillMerged(List<TableRow> rows, CellRange[] merged)
    {
        int[] numbers = [.. rows.Select(row => row.Number)];

        // Ranges never overlap in a sound file. Skipping those that do keeps the work within the number of cells.
        Dictionary<int, int> filledTo = [];
        foreach (CellRange range in merged.OrderBy(range => range.FromRow))
        {
            int top = Array.BinarySearch(numbers, range.FromRow + 1);
            int column = range.FromColumn;
            if (top < 0 || column < 0 || column >= rows[top].Cells.Length || filledTo.GetValueOrDefault(column, -1) >= range.FromRow)
            {
                continue;
            }

            filledTo[column] = range.ToRow;
            for (int below = top + 1; below < rows.Count && numbers[below] <= range.ToRow + 1; below++)
            {
                rows[below].Cells[column] = rows[top][column];
            }
        }
    }
}
