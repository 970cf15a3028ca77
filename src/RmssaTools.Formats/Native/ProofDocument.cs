using System.Globalization;
using RmssaTools.Formats.Documents;
using RmssaTools.Formats.Tables;

namespace RmssaTools.Formats.Native;

/// <summary>A plan's proof in our YAML and JSON. What version 1 lacks is written only where it is used.</summary>
internal static class ProofDocument
{
    private static readonly Field Price = new(nameof(CutPrice.Price));

    public static Map Write(Proof proof) =>
    [
        ("kind", proof.Kind),
        ("prices", proof.Prices.Select(price => new Map { ("link", price.Link), ("width", price.Width), ("price", price.Price) })),
        ("cuts", proof.Cuts.Count == 0 ? null : proof.Cuts.Select(cut => new Map { ("links", cut.Links), ("price", cut.Price) })),
        ("costWeight", proof.CostWeight == 0 ? null : proof.CostWeight),
        ("needsExactPricing", proof.NeedsExactPricing ? true : null),
        ("carried", proof.Carried is null ? null : Write(proof.Carried)),
        ("cost", proof.Cost is null ? null : Write(proof.Cost)),
    ];

    public static Proof Read(DocumentNode node)
    {
        node.AllowKeys("kind", "prices", "cuts", "costWeight", "needsExactPricing", "carried", "cost");
        return new(node.Required("kind").AsChoice<ProofKind>(), SpectrumRows.Prices(DocumentTable.Strict(node, "prices", SpectrumRows.PriceFields)))
        {
            Cuts = new(Cuts(DocumentTable.Strict(node, "cuts", SpectrumRows.Links, Price)), "cut"),
            CostWeight = node["costWeight"] is DocumentNode weight ? Whole(weight) : 0,
            NeedsExactPricing = node["needsExactPricing"]?.AsBoolean() ?? false,
            Carried = node["carried"] is DocumentNode carried ? Read(carried) : null,
            Cost = node["cost"] is DocumentNode cost ? Read(cost) : null,
        };
    }

    private static List<CutPrice> Cuts(Table table)
    {
        var reader = new TableReader(table, ErrorIds.InvalidPlan, SpectrumRows.Links, Price);
        (Column links, Column price) = (reader[SpectrumRows.Links], reader[Price]);
        return reader.ReadRows(row => new CutPrice(links.Integers(row), price.Whole(row)));
    }

    private static long Whole(DocumentNode node) => long.TryParse(node.AsText(), NumberStyles.Integer, CultureInfo.InvariantCulture, out long value)
        ? value
        : throw node.Error($"'{node.Key}' must be a whole number in range, but is {CellText.Quote(node.AsText())}.");
}
