using RmssaTools.Formats;
using RmssaTools.Formats.Equipment;

namespace RmssaTools.Tests.Formats.Equipment;

/// <summary>Designs the fixture's triangle of Ash, Birch and Cedar. In an edit of the fixtures, ' stands for ".</summary>
public abstract class Equipping : Reading
{
    private protected static string Fixture(string name, string old = null, string replacement = null)
    {
        string text = File.ReadAllText(PathOf("Formats", "Fixtures", "Equipment", name));
        return old is null ? text : text.Replace(old.Replace('\'', '"'), replacement.Replace('\'', '"'), StringComparison.Ordinal);
    }

    private protected static PathQuality Over(Network network, string route, string mode, double? spacingGHz = null) => new(
        network, new PathFinder(network).Along(route.Split(';')).Single(), network.Modulations.ToList().FindIndex(known => known.Name == mode), spacingGHz);

    /// <summary>A plan that claims only its lightpaths, each from a request, its route, its mode and its slots.</summary>
    private protected static Plan PlanOf(Network network, params (Request Request, string Route, string Mode, int FirstSlot, int LastSlot)[] rows) => new(
        new("set", network, rows.Select(row => row.Request).Distinct()),
        rows.Select((row, index) => new Lightpath(network, 0, row.FirstSlot, row.LastSlot)
        {
            RequestId = row.Request.Id,
            Source = row.Route.Split(';')[0],
            Destination = row.Route.Split(';')[^1],
            Gbps = row.Request.Gbps,
            Path = new(row.Route.Split(';')),
            Links = Over(network, row.Route, row.Mode).Links,
            LengthKm = Over(network, row.Route, row.Mode).LengthKm,
            Modulation = row.Mode,
            Carriers = 1,
            Segment = rows.Take(index).Count(earlier => earlier.Request == row.Request),
        }),
        [],
        [],
        [],
        new(ProofKind.Solver, []));

    private protected NetworkOptions Equipment(NetworkOptions options = null, string old = null, string replacement = null, params string[] transceivers) =>
        EquipmentFile.AddTo(options ?? new(), FileOf(Fixture("equipment.json", old, replacement), "equipment.json"), transceivers);

    private protected Network Designed(string old = null, string replacement = null, NetworkOptions options = null) =>
        NetworkFile.Read(FileOf(Fixture("topology.json", old, replacement), "topology.json"), new() { Options = Equipment(options, old, replacement) });
}
