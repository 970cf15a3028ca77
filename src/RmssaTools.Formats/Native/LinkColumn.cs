using RmssaTools.Formats.Tables;

namespace RmssaTools.Formats.Native;

/// <summary>What our files hold of each link, as a column in CSV and as a key in YAML and JSON.</summary>
internal sealed record LinkColumn(Field Field, Func<Link, object?> Value)
{
    private static readonly LinkColumn[] All =
    [
        new(Field.Source, link => link.Source),
        new(Field.Target, link => link.Target),
        new(Field.LengthKm, link => link.LengthKm),
        new(StatedPairs.ReverseId, link => link.ReverseId),
        new(PlantColumns.Name, link => link.Name),
        new(PlantColumns.Cores, link => link.Cores),
        new(PlantColumns.Slots, link => link.Slots),
        new(PlantColumns.GsnrDb, link => link.GsnrDb),
        new(PlantColumns.RiskGroups, link => link.RiskGroups.Count > 0 ? link.RiskGroups : null),
    ];

    public static Field[] Fields => [.. All.Select(column => column.Field), PairCounts.FiberPairs];

    public string Key { get; } = Field.Key;

    /// <summary>Those that any link has a value for. The pairing is stated where each direction has a row, except in version 1, whose order shows it.</summary>
    public static LinkColumn[] For(Network network, bool directed, int version) => Array.FindAll(All, column =>
        (column.Field != StatedPairs.ReverseId || (directed && version > FormatVersion.First)) && network.Links.Any(link => column.Value(link) is not null));
}
