using RmssaTools.Formats.Documents;
using RmssaTools.Formats.Files;
using RmssaTools.Formats.Tables;

namespace RmssaTools.Formats.Foreign;

/// <summary>The Service sheet of GNPy's workbook.</summary>
internal static class GnpyServiceSheet
{
    private static readonly string[] Headings = ["route id", "Source", "Destination", "TRX type", "Mode", "System:", "routing:", "path bandwidth"];

    /// <summary>The sheet as a service file. Null if there is none, or it has other columns too and so is a table of the planner's own.</summary>
    public static DocumentNode? Read(InputFile file, List<Table> sheets)
    {
        GnpySheet? sheet = GnpySheet.Find(file, sheets, ErrorIds.InvalidRequest, new("RouteId"), new("TrxType"), new("PathBandwidth"));
        return sheet?.HasOnly(Headings) != true ? null : GnpySheet.Document(file,
        [
            ("path-request", sheet.Rows.Select(row => Service(sheet, row))),
            ("synchronization", sheet.Rows.Where(row => sheet.List(row, "routing: disjoint").Length > 0).Select(row => Vector(sheet, row))),
        ]);
    }

    private static DocumentNode Service(GnpySheet sheet, TableRow row)
    {
        Map channel =
        [
            ("trx_type", sheet.Text(row, "TRX type")),
            ("trx_mode", sheet.Text(row, "Mode")),
            ("spacing", sheet.Number(row, "System: spacing") * 1e9),
            ("output-power", sheet.Text(row, "System: input power")),
            ("max-nb-of-channel", sheet.Text(row, "System: nb of channels")),
            ("path_bandwidth", sheet.Number(row, "path bandwidth") * 1e9),
        ];

        // A path may name an amplifier's site, which is no node. As a loose hop, that gets a warning and not an error.
        IEnumerable<Map> hops = sheet.List(row, "routing: path").Select(Map (uid) => [("num-unnum-hop", new Map { ("node-id", uid), ("hop-type", "LOOSE") })]);
        return sheet.From(row,
        [
            ("request-id", sheet.Text(row, "route id")),
            ("source", sheet.Text(row, "Source")),
            ("destination", sheet.Text(row, "Destination")),
            ("path-constraints", new Map { ("te-bandwidth", channel) }),
            ("explicit-route-objects", new Map { ("route-object-include-exclude", hops) }),
        ]);
    }

    private static DocumentNode Vector(GnpySheet sheet, TableRow row) => sheet.From(row,
    [
        ("synchronization-id", sheet.Text(row, "route id")),
        ("svec", new Map { ("disjointness", "node link"), ("request-id-number", sheet.List(row, "routing: disjoint").Prepend(sheet.Text(row, "route id"))) }),
    ]);
}
