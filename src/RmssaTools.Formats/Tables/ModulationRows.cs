using RmssaTools.Formats.Files;

namespace RmssaTools.Formats.Tables;

/// <summary>Rows of Name, GbpsPerCarrier and ReachKm or RequiredGsnrDb, and optionally CarrierGHz and Cost. The network checks their ranges.</summary>
internal static class ModulationRows
{
    private static readonly Field Name = new(nameof(Modulation.Name), "modulation format", "mode | transceiver transponder");
    private static readonly Field Rate =
        new(nameof(Modulation.GbpsPerCarrier), "rate bitrate capacity", "datarate clientrate | linerate") { Units = Units.Rate };
    private static readonly Field Reach = new(nameof(Modulation.ReachKm), "reach maxreach distance") { Units = Units.Length };
    private static readonly Field Carrier =
        new(nameof(Modulation.CarrierGHz), "carrierwidth spacing minspacing", "channelwidth channelspacing slotwidth width") { Units = Units.Gigahertz };
    private static readonly Field Gsnr = new(nameof(Modulation.RequiredGsnrDb), "requiredgsnr mingsnr", "gsnr") { Units = Units.Decibels };
    private static readonly Field Cost =
        new(nameof(Modulation.Cost), "unitcost", $"price unitprice | {InAnyCurrency("cost", "unitcost", "price", "unitprice")}");

    public static Field[] Fields => [Name, Rate, Reach, Carrier, Gsnr, Cost];

    /// <summary>From a CSV file, or from the one sheet of a workbook that lists modes. If none does, the nearest gives the error.</summary>
    public static List<Modulation> Read(InputFile file)
    {
        if (!PlanFile.IsTable(file))
        {
            throw file.Error("modes are read from CSV or a workbook, not from JSON or YAML. A GNPy equipment file goes to -Equipment.");
        }

        List<Table> sheets = Workbook.SheetsOrCsv(file);
        return sheets.FindAll(ListsModes) switch
        {
            [] => Read(sheets.MaxBy(sheet => Fields.Count(field => TableReader.WithHeader(sheet, field) is not null))!),
            [Table only] => Read(only),
            _ => throw file.Error("several sheets list modes. Keep one, or save it as a file of its own."),
        };

        // Links may have a name, a capacity and a distance too.
        static bool ListsModes(Table sheet) =>
            TableReader.WithHeader(sheet, Name, Rate, LimitIn(sheet)) is not null && TableReader.WithHeader(sheet, Field.Source, Field.Target) is null;
    }

    public static List<Modulation> Read(Table table)
    {
        var reader = new TableReader(table, ErrorIds.InvalidModulation, Name, Rate, LimitIn(table));
        Column name = reader[Name];
        Column rate = reader[Rate];
        Column reach = reader[Reach];
        Column carrier = reader[Carrier];
        Column gsnr = reader[Gsnr];
        Column cost = reader[Cost];
        reader.ReportUnread();
        return reader.ReadRows(row => new Modulation(name.RequiredText(row), rate.Number(row), IsUnlimited(row) ? double.PositiveInfinity : reach.Number(row))
        {
            CarrierGHz = carrier.Has(row) ? carrier.Number(row) : null,
            RequiredGsnrDb = gsnr.Has(row) ? gsnr.Number(row) : null,
            Cost = cost.Has(row) ? cost.Number(row) : 1,
        });

        // Export-Csv and ConvertTo-Json spell out an infinite reach.
        bool IsUnlimited(TableRow row) => gsnr.Has(row) && (!reach.Has(row) || reach.Text(row) is "Infinity" or "∞");
    }

    // Costs are only compared and added, so their unit is the planner's own. A sign such as $ is no part of a column's key.
    private static string InAnyCurrency(params string[] names) => string.Join(
        ' ',
        from name in names
        from joint in (string[])["", "in"]
        from thousands in (string[])["", "k"]
        from currency in (string[])["", "eur", "euro", "euros", "usd", "gbp", "chf"]
        select name + joint + thousands + currency);

    private static Field LimitIn(Table table) => TableReader.WithHeader(table, Name, Rate, Gsnr) is null ? Reach : Gsnr;
}
