using RmssaTools.Formats.Documents;
using RmssaTools.Formats.Files;
using RmssaTools.Formats.Importing;
using RmssaTools.Formats.Tables;

namespace RmssaTools.Formats.Foreign;

/// <summary>An SNDlib network (Orlowski et al., Networks 55(3), 2010), from its XML or its native format. It has no lengths.</summary>
internal sealed record Sndlib(InputFile File, Table Nodes, Table Links, Table Demands) : IFileContent
{
    /// <summary>Such as MBITPERSEC.</summary>
    public string? Unit { get; init; }

    public bool Pixels { get; init; }

    public bool HasAdmissiblePaths { get; init; }

    public static Sndlib FromXml(DocumentNode root)
    {
        DocumentNode? nodes = root["networkStructure"]?["nodes"];
        DocumentNode[] demands = [.. root["demands"]?.All("demand") ?? []];
        TableRow[] places = [.. nodes?.All("node").Select(node =>
            new TableRow(node.Line, [node["id"]?.Value, node["coordinates"]?["x"]?.Value, node["coordinates"]?["y"]?.Value])) ?? []];
        return new(
            root.File,
            DocumentTable.For(root.File, "nodes", ["id", "longitude", "latitude"], places),
            DocumentTable.Of(root.File, "links", [.. root["networkStructure"]?["links"]?.All("link") ?? []]),
            DocumentTable.Of(root.File, "demands", demands))
        {
            Unit = root["meta"]?["unit"]?.Value,
            Pixels = nodes?["coordinatesType"]?.Value == "pixel",
            HasAdmissiblePaths = demands.Any(demand => demand["admissiblePaths"] is { Children.Count: > 0 }),
        };
    }

    /// <param name="demands">Added to.</param>
    /// <param name="table">With SNDlib's names for the columns.</param>
    /// <param name="node">The name for a node's id, given also where it stands.</param>
    public static void AddDemands(DemandList demands, Table table, Func<string, string, string> node)
    {
        Field amount = new("DemandValue", "demand value volume");
        var reader = new TableReader(table, ErrorIds.InvalidRequest, Field.Source, Field.Target, amount);
        Column id = reader[new("Id")];
        Column source = reader[Field.Source];
        Column target = reader[Field.Target];
        Column value = reader[amount];
        Column hops = reader[new("MaxPathLength")];
        foreach (TableRow row in reader.Rows)
        {
            string origin = table.Origin(row);
            string from = node(source.RequiredText(row), $"{origin}: Source");
            string to = node(target.RequiredText(row), $"{origin}: Target");
            demands.Add(id.Text(row), from, to, value.Number(row), origin);
            if (hops.Has(row) && hops.Text(row) != "UNLIMITED")
            {
                demands.Constrain(Protection.None, new() { MaxHops = hops.Integer(row) });
            }
        }
    }

    public NetworkDraft ReadNetwork() => GraphTables.Draft(File, Nodes, Links) with { Pixels = Pixels };

    public List<TrafficSet> ReadTraffic(Network network, double? scale)
    {
        if (HasAdmissiblePaths)
        {
            File.Warn("the admissible paths are not honoured: a request may take any path.");
        }

        double? unit = Unit?.ToUpperInvariant() switch { "BITSPERSEC" => 1e-9, "KBITPERSEC" => 1e-6, "MBITPERSEC" => 1e-3, "GBITPERSEC" => 1, _ => null };
        var demands = new DemandList(File) { UnitGbps = unit };
        AddDemands(demands, Demands, (id, _) => id);
        return demands.ToSets(network, scale);
    }
}
