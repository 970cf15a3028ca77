using System.Text.RegularExpressions;
using RmssaTools.Formats.Documents;
using RmssaTools.Formats.Importing;
using RmssaTools.Formats.Tables;

namespace RmssaTools.Formats.Foreign;

/// <summary>Net2Plan's .n2p. Files with no version have a physicalTopology and a demandSet; later ones have layers. Links are one-way.</summary>
internal sealed partial class Net2Plan(DocumentNode root) : IFileContent
{
    private DocumentNode Topology => root["physicalTopology"] ?? root;

    private Table Nodes => DocumentTable.Of(root.File, "nodes", [.. Topology.All("node")]);

    public NetworkDraft ReadNetwork()
    {
        DocumentNode? layer = Layer("link");
        DocumentNode[] links = [.. (layer ?? Topology).All("link")];
        if (links.Concat(Topology.All("node")).Any(element => element["isUp"]?.Value == "false"))
        {
            root.File.Warn("nodes and links that are marked as down are read as working.");
        }

        ILookup<string, string> risks = Net2PlanRisks.Read(root, layer);
        NetworkDraft draft = GraphTables.Draft(root.File, Nodes, DocumentTable.Of(root.File, "links", links));
        return draft with
        {
            Name = root["name"]?.Value,
            Directed = true,
            Links = [.. draft.Links.Select((link, at) =>
                WithPlant(link, links[at]["id"]?.Value ?? Invariant($"{at}"), links[at]["bidirectionalPairId"]?.Value))],
        };

        LinkRow WithPlant(LinkRow link, string id, string? opposite) => link with
        {
            Pair = opposite is null ? null : string.Join(' ', new[] { id, opposite }.Order(StringComparer.Ordinal)),
            Plant = link.Plant with { RiskGroups = risks.Contains(id) ? new(risks[id]) : null },
        };
    }

    public List<TrafficSet> ReadTraffic(Network network, double? scale)
    {
        var names = new NodeLabels(root.File, NodeRows.Labelled(Nodes));
        DocumentNode holder = Layer("demand") ?? root["demandSet"] ?? root;
        var demands = new DemandList(root.File) { UnitGbps = Units.Rate.Factor(holder["demandTrafficUnitsName"]?.Value ?? "") };
        DocumentNode[] listed = [.. holder.All("demand").Concat(holder.All("demandEntry"))];
        Dictionary<string, string> matched = ByPosition(
            names.All, [.. listed.SelectMany(demand => new[] { Own(demand, "ingressNodeId"), Own(demand, "egressNodeId") }).Distinct()], network);
        var unhonoured = new Unhonoured();
        bool riskGroups = network.Links.Any(link => link.RiskGroups.Count > 0);
        foreach (DocumentNode demand in listed)
        {
            double offered = (demand["offeredTrafficInErlangs"] ?? demand.Required("offeredTraffic")).AsNumber();
            string id = demands.Add(demand["id"]?.Value ?? "", End(demand, "ingressNodeId"), End(demand, "egressNodeId"), offered, demand.Origin);
            demands.Constrain(ProtectionOf(demand, riskGroups), LatencyMs(demand) is double ms ? new() { MaxLatencyMs = ms } : RequestRules.None);
            foreach (string constraint in Constraints(demand))
            {
                unhonoured.Note(constraint, id);
            }
        }

        foreach (DocumentNode route in (holder["sourceRouting"] ?? holder).All("route"))
        {
            unhonoured.Note("routes", route["demandId"]?.Value ?? "");
        }

        if (root.All("layer").Any(layer => layer["multicastDemand"] is not null))
        {
            root.File.Warn("multicast demands are not read.");
        }

        unhonoured.Report(root.File);
        return demands.ToSets(network, scale);

        string End(DocumentNode demand, string key) => Own(demand, key) is var own && matched.TryGetValue(own, out string? node) ? node : own;

        // A file of demands alone names its nodes by number.
        string Own(DocumentNode demand, string key) =>
            names.All.Count == 0 ? demand.Required(key).AsText() : names.Of(demand.Required(key).AsText(), $"{demand.Origin}: {key}");
    }

    /// <summary>Net2Plan itself loads traffic by the positions of the nodes, so a traffic file's are seldom named. Empty where the names match.</summary>
    private Dictionary<string, string> ByPosition(IReadOnlyList<string> nodes, string[] used, Network network)
    {
        nodes = nodes.Count == 0 ? [.. Enumerable.Range(0, network.Nodes.Count).Select(at => Invariant($"{at}"))] : nodes;

        // A number here is a position, and not the id that the network's file gave a node.
        int known = used.Count(name => name.All(char.IsAsciiDigit) ? network.Names.FindNumber(name) is not null : network.Names.Find(name) is not null);
        if (known == used.Length || nodes.Count != network.Nodes.Count || used.Except(nodes).Any() || (known > 0 && !nodes.All(Placeholder().IsMatch)))
        {
            return [];
        }

        root.File.Warn("the nodes do not have the network's names, so they are matched by position: "
            + $"{CellText.List(nodes.Zip(network.Nodes, (own, node) => $"{own} is {node}"))}.");
        return nodes.Zip(network.Nodes).ToDictionary();
    }

    [GeneratedRegex(@"^(?:node|n)?[ _-]?[0-9]+\z", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Placeholder();

    /// <summary>Net2Plan's protection guards against the failure of any one risk group, if the network has some.</summary>
    private static Protection ProtectionOf(DocumentNode demand, bool riskGroups) =>
        demand["intendedRecoveryType"]?.Value is not ("PROTECTION_REVERT" or "PROTECTION_NOREVERT") ? Protection.None
        : riskGroups ? Protection.RiskGroup
        : Protection.Link;

    // No limit is written as -1, or as the largest number.
    private static double? LatencyMs(DocumentNode demand) =>
        demand["maximumAcceptableE2EWorstCaseLatencyInMs"]?.AsNumber() is double ms and > 0 and < 1e9 ? ms : null;

    private static IEnumerable<string> Constraints(DocumentNode demand)
    {
        if (demand["intendedRecoveryType"]?.Value is not (null or "" or "NOTSPECIFIED" or "NONE" or "PROTECTION_REVERT" or "PROTECTION_NOREVERT"))
        {
            yield return "recovery types other than protection";
        }

        if (demand["bidirectionalPairId"]?.Value is not (null or "" or "-1"))
        {
            yield return "pairings of opposite demands";
        }

        if (demand["serviceChainResourceTypeOfSequence"] is not null)
        {
            yield return "service chains";
        }
    }

    /// <summary>Of the layers that have such elements, the optical one if its name shows it, or else the first.</summary>
    private DocumentNode? Layer(string element)
    {
        DocumentNode[] layers = [.. root.All("layer").Where(layer => layer[element] is not null)];
        DocumentNode? chosen = Array.Find(layers, IsOptical) ?? layers.FirstOrDefault();
        if (layers.Length > 1)
        {
            root.File.Warn(Invariant($"{layers.Length} layers have {element}s, and only those of '{chosen!["name"]?.Value}' are read."));
        }

        return chosen;

        static bool IsOptical(DocumentNode layer) =>
            CellText.Key(layer["name"]?.Value ?? "") is var name
            && (name.Contains("wdm", StringComparison.Ordinal) || name.Contains("optical", StringComparison.Ordinal));
    }
}
