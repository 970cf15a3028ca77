using RmssaTools.Formats.Documents;
using RmssaTools.Formats.Importing;
using RmssaTools.Formats.Tables;

namespace RmssaTools.Formats.Foreign;

/// <summary>Net2Plan's .n2p. Files with no version have a physicalTopology and a demandSet; later ones have layers. Links are one-way.</summary>
internal sealed class Net2Plan(DocumentNode root) : IFileContent
{
    private DocumentNode Topology => root["physicalTopology"] ?? root;

    private Table Nodes => DocumentTable.Of(root.File, "nodes", [.. Topology.All("node")]);

    public NetworkDraft ReadNetwork()
    {
        DocumentNode[] links = [.. (Layer("link") ?? Topology).All("link")];
        if (links.Concat(Topology.All("node")).Any(element => element["isUp"]?.Value == "false"))
        {
            root.File.Warn("nodes and links that are marked as down are read as working.");
        }

        if (root["srg"] is not null)
        {
            root.File.Warn("shared risk groups are not honoured.");
        }

        return GraphTables.Draft(root.File, Nodes, DocumentTable.Of(root.File, "links", links)) with
        {
            Name = root["name"]?.Value,
            Directed = true,
        };
    }

    public List<TrafficSet> ReadTraffic(Network network, double? scale)
    {
        var names = new NodeLabels(root.File, NodeRows.Labelled(Nodes));
        DocumentNode holder = Layer("demand") ?? root["demandSet"] ?? root;
        var demands = new DemandList(root.File) { UnitGbps = Units.Rate.Factor(holder["demandTrafficUnitsName"]?.Value ?? "") };
        foreach (DocumentNode demand in holder.All("demand").Concat(holder.All("demandEntry")))
        {
            double offered = (demand["offeredTrafficInErlangs"] ?? demand.Required("offeredTraffic")).AsNumber();
            string id = demands.Add(demand["id"]?.Value ?? "", End(demand, "ingressNodeId"), End(demand, "egressNodeId"), offered, demand.Origin);
            foreach (string constraint in Constraints(demand))
            {
                demands.NotHonoured(constraint, id);
            }
        }

        foreach (DocumentNode route in (holder["sourceRouting"] ?? holder).All("route"))
        {
            demands.NotHonoured("routes", route["demandId"]?.Value ?? "");
        }

        if (root.All("layer").Any(layer => layer["multicastDemand"] is not null))
        {
            root.File.Warn("multicast demands are not read.");
        }

        return demands.ToSets(network, scale);

        // A file of demands alone names its nodes by number.
        string End(DocumentNode demand, string key) =>
            names.All.Count == 0 ? demand.Required(key).AsText() : names.Of(demand.Required(key).AsText(), $"{demand.Origin}: {key}");
    }

    private static IEnumerable<string> Constraints(DocumentNode demand)
    {
        if (demand["intendedRecoveryType"]?.Value is not (null or "" or "NOTSPECIFIED" or "NONE"))
        {
            yield return "recovery types";
        }

        if (demand["maximumAcceptableE2EWorstCaseLatencyInMs"]?.AsNumber() is > 0 and < double.MaxValue)
        {
            yield return "latency limits";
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
