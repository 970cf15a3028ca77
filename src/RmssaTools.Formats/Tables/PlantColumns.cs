namespace RmssaTools.Formats.Tables;

/// <summary>The optional columns of a link table that describe the plant: a link's name, cores, slots, GSNR and risk groups.</summary>
internal sealed class PlantColumns
{
    private readonly TableReader reader;
    private readonly Column cores, slots, gsnr, risks;
    private readonly Column? name;

    /// <param name="reader">Of the link table.</param>
    /// <param name="named">False for another tool's file, whose names for its links are not the planner's.</param>
    public PlantColumns(TableReader reader, bool named)
    {
        this.reader = reader;
        cores = reader[Cores];
        slots = reader[Slots];
        gsnr = reader[GsnrDb];
        risks = reader[RiskGroups];
        name = named ? NameColumn() : null;
    }

    public static Field Name { get; } = new(nameof(Link.Name));

    public static Field Cores { get; } = new(nameof(Link.Cores));

    public static Field Slots { get; } = new(nameof(Link.Slots), "numslots numberofslots slotcount frequencyslots");

    /// <summary>A column that is only called "dB" is more likely the loss.</summary>
    public static Field GsnrDb { get; } = new(nameof(Link.GsnrDb), "gsnr measuredgsnr") { Units = Units.Decibels, NamedByUnit = false };

    public static Field RiskGroups { get; } =
        new(nameof(Link.RiskGroups), "riskgroup srlg srlgs srlgid srlgids srg srgs sharedriskgroup sharedriskgroups", "duct ducts ductid ductids");

    public LinkPlant Read(TableRow row) => new(
        name?.Has(row) == true ? NameIn(row) : null,
        cores.Has(row) ? cores.Integer(row) : null,
        slots.Has(row) ? slots.Integer(row) : null,
        gsnr.Has(row) ? gsnr.Number(row) : null,
        risks.Has(row) && Groups(row) is { Length: > 0 } groups ? new(groups) : null);

    private string NameIn(TableRow row) => name!.IsExact ? name.Text(row) : CellText.WithoutZeroFraction(name.Text(row));

    // To take "D1, D2" for one group would hide a shared risk.
    private string[] Groups(TableRow row) => risks.Items(row) ?? (reader.IsOurs
        ? risks.Text(row).Split(';', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries)
        : [.. CellText.WithoutZeroFraction(risks.Text(row)).Split([';', ',', '|', '\n'], StringSplitOptions.TrimEntries)
            .Where(group => CellText.Key(group) is not ("" or "none" or "na"))]);

    /// <summary>Name, or else the first column of ids that tells the links apart. Beside a ReverseId, the Id is our own number.</summary>
    private Column NameColumn()
    {
        string id = reader.Table.Columns.Any(column => StatedPairs.ReverseId.Match(column) is not null) ? "" : "id";
        string[] others = ("linkname spanname sectionname fibername fibrename linkid spanid sectionid fiberid fibreid edgeid "
            + $"{id} link span section routeid routename").Split(' ', StringSplitOptions.RemoveEmptyEntries);
        (Column source, Column target) = (reader[Field.Source], reader[Field.Target]);
        return reader[new Column(reader, Name).Exists ? Name : others.Select(other => Name with { Aliases = other }).FirstOrDefault(TellsApart) ?? Name];

        bool TellsApart(Field field) =>
            reader.Table.Columns.Index().Where(column => field.Match(column.Item) is not null).ToArray() is [(int at, _)]
            && reader.Rows.All(row => row[at] is not (DateTime or TimeSpan))
            && reader.Rows.Where(row => !CellText.IsBlank(row[at])).GroupBy(row => CellText.Of(row[at]).Trim(), StringComparer.OrdinalIgnoreCase)
                .All(rows => rows.ToArray() is [_] || (rows.ToArray() is [var forth, var back] && AreOpposite(forth, back)));

        bool AreOpposite(TableRow forth, TableRow back) => source.Text(forth) == target.Text(back) && target.Text(forth) == source.Text(back);
    }
}
