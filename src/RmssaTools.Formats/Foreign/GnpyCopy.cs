using System.Globalization;
using System.Text;
using RmssaTools.Formats.Documents;
using RmssaTools.Formats.Files;

namespace RmssaTools.Formats.Foreign;

/// <summary>Copies a GNPy topology, so that a network can keep it and write it again.</summary>
internal static class GnpyCopy
{
    // A parsed value does not say whether it was quoted. These are text even where they look like numbers.
    private static readonly string[] TextKeys =
    [
        "uid", "type_variety", "from_node", "to_node", "city", "region", "degree_uid", "variety_list", "preamp_variety_list", "booster_variety_list",
    ];

    public static string ToText(DocumentNode topology) => DocumentWriter.OneLineJson(ToMap(topology));

    public static DocumentNode Parse(string text) => JsonParser.Parse(new InputFile("The network's GNPy topology", Encoding.UTF8.GetBytes(text), _ => { }));

    public static Map ToMap(DocumentNode topology) => [("elements", Rows(topology, "elements")), ("connections", Rows(topology, "connections"))];

    public static IEnumerable<OneLine> Rows(DocumentNode topology, string key) =>
        topology.Required(key).AsList().Select(row => new OneLine(Entries(row.AsMap())));

    private static Map Entries(DocumentNode map) =>
        [.. map.Children.Select(entry => (entry.Key!, Value: Copy(entry, entry.Key))).Where(entry => entry.Value is not null)];

    private static object? Copy(DocumentNode node, string? key) => node.Kind switch
    {
        NodeKind.Map => Entries(node) is [_, ..] and var map ? map : null,
        NodeKind.List => node.Children is [{ Kind: NodeKind.Null }] ? null : node.Children.Select(item => Copy(item, key)).OfType<object>().ToList(),
        _ when TextKeys.Contains(key) => node.Value,
        _ => double.TryParse(node.Value, NumberStyles.Float, CultureInfo.InvariantCulture, out double number) && double.IsFinite(number) ? number : node.Value,
    };
}
