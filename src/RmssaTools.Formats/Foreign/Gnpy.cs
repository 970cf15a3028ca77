using System.Text.RegularExpressions;
using RmssaTools.Formats.Documents;
using RmssaTools.Formats.Importing;

namespace RmssaTools.Formats.Foreign;

/// <summary>GNPy's JSON: a topology of elements and connections, or a list of services.</summary>
internal sealed partial class Gnpy(DocumentNode document) : IFileContent
{
    public static bool Fits(DocumentNode document) => (Holding(document, "elements") ?? Holding(document, "path-request")) is not null;

    /// <summary>"roadm Brest" and "trx Brest" are both the site Brest.</summary>
    public static string Site(string uid) => Prefix().Replace(uid, "");

    /// <summary>The name, with as many primes as make it new to <paramref name="used"/>, which gains it.</summary>
    public static string Unique(string name, HashSet<string> used)
    {
        while (!used.Add(name))
        {
            name += "'";
        }

        return name;
    }

    // The YANG form wraps the same content in a key such as gnpy-network-topology:topology, and a request to the API wraps several of those.
    public static DocumentNode? Holding(DocumentNode node, string key) => node[key] is not null ? node : node.Children
        .Where(child => child.Key?.StartsWith("gnpy-", StringComparison.Ordinal) == true)
        .Select(child => Holding(child, key)).FirstOrDefault(found => found is not null);

    public NetworkDraft ReadNetwork() => Holding(document, "path-request") is null || Holding(document, "elements") is not null
        ? new GnpyTopology(Holding(document, "elements") ?? document).Read()
        : throw document.File.Error("this is a GNPy service file, which holds no network. Read it with Import-TrafficSet.");

    public List<TrafficSet> ReadTraffic(Network network, double? scale) =>
        [GnpyServices.Read(Holding(document, "path-request") ?? throw GraphTables.NoDemands(document.File, "a GNPy topology"), network, scale)];

    [GeneratedRegex(@"^(?:roadm|trx)[ _-]+(?=\S)", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Prefix();
}
