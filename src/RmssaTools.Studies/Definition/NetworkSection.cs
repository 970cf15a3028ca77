using RmssaTools.Formats;
using RmssaTools.Formats.Documents;
using RmssaTools.Formats.Equipment;
using RmssaTools.Formats.Importing;
using RmssaTools.Formats.Native;

namespace RmssaTools.Studies;

/// <summary>One network of a study, with its settings that have no column of their own.</summary>
internal sealed record StudyNetwork(Network Network, Fiber? Fiber, string[] OtherSettings);

/// <summary>A study's networks: built in, from files, or written out as in a network file.</summary>
internal static class NetworkSection
{
    private static readonly string[] Sources = ["topology", "path", "links"];
    private static readonly string[] FileKeys = ["format", "sheet", "defaultLengthKm", "routeFactor"];
    private static readonly string[] EquipmentKeys = ["equipment", "transceiver"];
    private static readonly string[] OtherKeys =
        ["slots", "modulations", "slotGHz", "carrierGHz", "guardGHz", "bandStartTHz", "terminalGsnrDb", "marginDb", "directed", .. FileKeys, .. EquipmentKeys];

    public static List<DocumentNode> Expand(DocumentNode mapping) => Section.Combinations(
        mapping.AllowKeys([.. Sources, "name", "fiber", "cores", "granularity", .. OtherKeys]), list => list.Is("links", "modulations") && list.IsRows());

    public static List<StudyNetwork> Read(IReadOnlyList<DocumentNode> combinations, string folder, CancellationToken cancellation)
    {
        List<(DocumentNode Node, Network Network)> built = [];
        foreach (DocumentNode node in combinations)
        {
            cancellation.ThrowIfCancellationRequested();
            built.Add((node, node.Locating(() => Build(node, folder))));
        }

        // The name stands for the source, unless two sources share it.
        var sourcesByName = built.GroupBy(entry => entry.Network.Name, entry => entry.Node)
            .ToDictionary(same => same.Key, same => Section.Varying(same, Sources));
        return built.ConvertAll(entry => new StudyNetwork(
            entry.Network,
            entry.Node["fiber"]?.AsChoice<Fiber>() ?? FiberOf(entry.Network),
            [.. entry.Node.Describe([.. sourcesByName[entry.Network.Name], .. OtherKeys]).Select(setting => $"network.{setting}")]));
    }

    private static Network Build(DocumentNode node, string folder)
    {
        if (Sources.Count(key => node[key] is not null) != 1)
        {
            throw node.Error("a network needs exactly one of 'topology', 'path' and 'links'.");
        }

        NetworkDraft stated = NetworkDocument.WithSettings(new(node.File, null, []), node.Without([.. Sources, .. FileKeys, .. EquipmentKeys]));
        NetworkOptions options = EquipmentFile.AddTo(
            stated.Options, node["equipment"]?.OpenFile(folder), [.. (node["transceiver"]?.OneOrMany ?? []).Select(type => type.AsText())]);
        if (node["path"] is DocumentNode path)
        {
            NetworkImport import = new()
            {
                Options = options,
                Name = stated.Name,
                Format = node["format"]?.AsText(),
                Sheet = node["sheet"]?.AsText(),
                Directed = node["directed"]?.AsBoolean(),
                DefaultLengthKm = node["defaultLengthKm"]?.AsNumber(),
            };
            return NetworkFile.Read(path.OpenFile(folder), import with { RouteFactor = node["routeFactor"]?.AsNumber() ?? import.RouteFactor });
        }

        node.Forbid("applies to a network file, given by 'path'", FileKeys);
        if (node["topology"] is not DocumentNode topology)
        {
            NetworkDraft draft = NetworkDocument.Read(node.Without(EquipmentKeys), version: null);
            return draft.Build(new() { Options = new() { SignalSource = options.SignalSource } });
        }

        node.Forbid("does not apply to a built-in topology", "directed");
        Network network = Topologies.Load(topology.AsText(), options, stated.Name);
        NetworkOddities.Report(network, namesAreTyped: false, node.File.Warn);
        return network;
    }

    private static Fiber? FiberOf(Network network) => Enum.GetValues<Fiber>()
        .Where(fiber => FiberPhysics.CoresOf(fiber) == network.Cores)
        .Where(fiber => FiberPhysics.Of(fiber).Reach().Select(row => (row.GbpsPerCarrier, row.ReachKm))
            .SequenceEqual(network.Modulations.Select(format => (format.GbpsPerCarrier, format.ReachKm))))
        .Select(Fiber? (fiber) => fiber)
        .FirstOrDefault();
}
