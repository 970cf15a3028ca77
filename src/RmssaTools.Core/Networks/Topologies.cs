using System.Globalization;

namespace RmssaTools;

/// <summary>The built-in topologies. THIRD-PARTY-NOTICES.md credits their sources.</summary>
internal static class Topologies
{
    public static IReadOnlyList<string> Names { get; } = ["N6S9", "NSFNET", "EURO16", "CORONET"];

    public static Network Load(string topology, NetworkOptions options, string? rename = null)
    {
        string name = Names.FirstOrDefault(known => known.Equals(topology, StringComparison.OrdinalIgnoreCase))
            ?? throw new RmssaException(ErrorIds.InvalidNetwork, $"'{topology}' is not a built-in topology. Use one of {string.Join(", ", Names)}.");
        List<LinkRow> links = LinkRow.BothWays(Rows($"{name}.csv").Select(row => new LinkRow(row[0], row[1], Number(row[2]), name)));
        return new(
            rename ?? name, links, options, coordinates: Rows($"{name}.nodes.csv").Select(row => new NodeCoordinate(row[0], Number(row[1]), Number(row[2]))));
    }

    private static double Number(string text) => double.Parse(text, CultureInfo.InvariantCulture);

    private static IEnumerable<string[]> Rows(string resource)
    {
        using var reader = new StreamReader(typeof(Topologies).Assembly.GetManifestResourceStream(resource) ?? Stream.Null);
        return reader.ReadToEnd().Split(['\r', '\n'], StringSplitOptions.RemoveEmptyEntries).Skip(1).Select(line => line.Split(','));
    }
}
