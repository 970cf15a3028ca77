using RmssaTools.Formats.Documents;
using RmssaTools.Formats.Existing;
using RmssaTools.Formats.Files;
using RmssaTools.Formats.Importing;
using RmssaTools.Formats.Native;
using RmssaTools.Formats.Tables;

namespace RmssaTools.Formats;

/// <summary>Reads and writes whole plans as JSON or YAML, and their lightpaths as a table.</summary>
internal static class PlanFile
{
    private static readonly (string Name, Func<Lightpath, object?> Value)[] Columns =
    [
        (nameof(Lightpath.RequestId), row => row.RequestId),
        (nameof(Lightpath.Source), row => row.Source),
        (nameof(Lightpath.Destination), row => row.Destination),
        (nameof(Lightpath.Gbps), row => row.Gbps),
        (nameof(Lightpath.Role), row => row.Role),
        (nameof(Lightpath.Direction), row => row.Direction),
        (nameof(Lightpath.Path), row => row.Path),
        (nameof(Lightpath.Links), row => row.Links),
        (nameof(Lightpath.LengthKm), row => row.LengthKm),
        (nameof(Lightpath.Modulation), row => row.Modulation),
        (nameof(Lightpath.Carriers), row => row.Carriers),
        (nameof(Lightpath.Group), row => row.Group),
        (nameof(Lightpath.Cores), row => row.Cores),
        (nameof(Lightpath.FirstSlot), row => row.FirstSlot),
        (nameof(Lightpath.LastSlot), row => row.LastSlot),
        (nameof(Lightpath.CenterTHz), row => row.CenterTHz),
        (nameof(Lightpath.WidthGHz), row => row.WidthGHz),
        (nameof(Lightpath.N), row => row.N),
        (nameof(Lightpath.M), row => row.M),
    ];

    private static readonly (string Name, Func<Lightpath, object?> Value)[] LaterColumns =
    [
        (nameof(Lightpath.GsnrDb), row => row.GsnrDb),
        (nameof(Lightpath.MarginDb), row => row.MarginDb),
        (nameof(Lightpath.LatencyMs), row => row.LatencyMs),
        (nameof(Lightpath.Segment), row => row.Segment),
    ];

    /// <summary>Whether there is no more than a byte-order mark and a line end, as a failed export leaves.</summary>
    public static bool IsBlank(InputFile file) =>
        file.Bytes.Length <= 16 && file.Bytes.All(value => value is <= (byte)' ' or 0xEF or 0xBB or 0xBF or 0xFE or 0xFF);

    public static bool IsTable(InputFile file) => Workbook.IsWorkbook(file.Bytes) || !FileFormats.IsDocument(file);

    public static Plan Read(string path, Action<string> warn) => Read(InputFile.Open(path, warn));

    public static Plan Read(InputFile file) => IsTable(file)
        ? throw file.Error("a whole plan is JSON or YAML. A table holds only lightpaths: give -TrafficSet to read them, or -Network to make a plan of them.")
        : file.Naming(() => PlanDocument.Read(DocumentReader.Read(file)));

    /// <summary>Of every sheet that lists them. If none does, the nearest gives the error.</summary>
    public static List<Lightpath> ReadLightpaths(InputFile file, TrafficSet set)
    {
        List<Table> tables = LitTable.TablesIn(file);
        IEnumerable<Table> fitting = tables.Where(LightpathRows.Fits).DefaultIfEmpty(tables[0]);
        return [.. SignalQuality.On(set, fitting.SelectMany(table => LightpathRows.Read(table, set)))];
    }

    public static void Write(string path, OutputFormat format, Plan plan)
    {
        if (format == OutputFormat.Csv)
        {
            WriteLightpaths(path, plan);
        }
        else
        {
            DocumentWriter.Write(path, format, PlanDocument.Write(plan));
        }
    }

    /// <summary>Of a table of the plan's lightpaths.</summary>
    public static List<(string Name, Func<Lightpath, object?> Value)> ColumnsOf(Plan plan)
    {
        int version = FormatVersion.OfLightpaths(plan);
        List<(string Name, Func<Lightpath, object?> Value)> columns = [.. Columns, .. version == FormatVersion.First ? [] : LaterColumns];
        if (FormatVersion.Of(plan.Objective, plan.RegenerateAt) > FormatVersion.First)
        {
            // The list of sites may be long, so only the first row has it.
            columns.Add((nameof(Plan.Objective), _ => plan.Objective));
            columns.Add((nameof(Plan.RegenerateAt), row => ReferenceEquals(row, plan.Lightpaths[0]) ? plan.RegenerateAt : null));
        }

        return columns;
    }

    private static void WriteLightpaths(string path, Plan plan)
    {
        List<(string Name, Func<Lightpath, object?> Value)> columns = ColumnsOf(plan);
        IEnumerable<IEnumerable<object?>> rows = plan.Lightpaths.Select(row => columns.Select(column => column.Value(row)));
        CsvText.Write(path, FormatVersion.OfLightpaths(plan), columns.Select(column => column.Name), rows);
    }
}
