using RmssaTools.Formats.Documents;
using RmssaTools.Formats.Equipment;
using RmssaTools.Formats.Importing;
using RmssaTools.Formats.Tables;

namespace RmssaTools.Formats.Foreign;

/// <summary>ROADMs become nodes, and each chain of fibres, amplifiers and splices between two of them becomes one link.</summary>
internal sealed class GnpyTopology
{
    private readonly DocumentNode root;
    private readonly OrderedDictionary<string, DocumentNode> elements = [];
    private readonly ILookup<DocumentNode, DocumentNode> successors;
    private readonly HashSet<DocumentNode> addDrop;
    private readonly HashSet<DocumentNode> walked = [];

    public GnpyTopology(DocumentNode root)
    {
        this.root = root;
        foreach (DocumentNode element in root.Required("elements").AsList())
        {
            if (!elements.TryAdd(Uid(element), element))
            {
                throw element.Error($"the uid {CellText.Quote(Uid(element))} is used twice.");
            }
        }

        (DocumentNode From, DocumentNode To)[] connections =
            [.. root.Required("connections").AsList().Select(pair => (Find(pair.Required("from_node")), Find(pair.Required("to_node")))).Distinct()];
        successors = connections.ToLookup(pair => pair.From, pair => pair.To);

        // A transceiver on a ROADM is part of that node. One that feeds a fibre directly is a node itself.
        addDrop = [.. connections.Concat(connections.Select(pair => (From: pair.To, To: pair.From)))
            .Where(pair => Is(pair.From, "Transceiver") && Is(pair.To, "Roadm")).Select(pair => pair.From)];
    }

    public static GnpyLayout LayoutOf(DocumentNode root) => new GnpyTopology(root).Read().Layout!();

    public static string Uid(DocumentNode element) => element.Required("uid").AsText();

    public static bool Is(DocumentNode element, string type) => type.Equals(element.Required("type").AsIdentity(), StringComparison.OrdinalIgnoreCase);

    public static double KmPer(DocumentNode unit) =>
        Units.Length.Factor(unit.AsIdentity()) ?? throw unit.Error($"length_units is '{unit.Value}', but must be m or km.");

    public static decimal LengthKm(DocumentNode fiber)
    {
        DocumentNode length = fiber.Required("params").Required("length");
        DocumentNode unit = fiber.Required("params").Required("length_units");
        double km = Units.Scale(length.AsNumber(), KmPer(unit));
        return km is >= 0 and <= Limits.LengthKm ? (decimal)km : throw length.Error($"the length of '{Uid(fiber)}' is out of range.", ErrorIds.InvalidLink);
    }

    public NetworkDraft Read()
    {
        DocumentNode[] nodes = [.. elements.Values.Where(IsNode)];
        var positions = nodes.Index().ToDictionary(node => node.Item, node => node.Index);
        List<GnpyLayout.Line> lines = [.. nodes.SelectMany(node => successors[node].Select(first => Follow(node, first, positions))).OfType<GnpyLayout.Line>()];
        string[] loose = [.. elements.Values.Where(element => IsFiber(element) && !walked.Contains(element)).Select(Uid)];
        if (loose.Length > 0)
        {
            root.File.Warn($"fibres that no node feeds are left out: {CellText.List(loose)}.");
        }

        List<LinkRow> links = lines.ConvertAll(line =>
            new LinkRow(Uid(nodes[line.From]), Uid(nodes[line.To]), line.LengthKm, nodes[line.From].Origin) { Pair = GnpyCables.Of(line.Elements) });
        return new(root.File, [.. nodes.Select(ToNode)], links)
        {
            Name = root["network_name"]?.Value,
            Directed = true,
            Layout = () => new(root, Array.ConvertAll(nodes, ToSite), lines.FindAll(line => line.From != line.To)),
        };
    }

    private static bool IsFiber(DocumentNode element) => Is(element, "Fiber") || Is(element, "RamanFiber");

    private static DraftNode ToNode(DocumentNode element)
    {
        DocumentNode? location = element["metadata"]?["location"];
        return new(Uid(element), element.Origin, Gnpy.Site(Uid(element)), location.Given("longitude")?.AsNumber(), location.Given("latitude")?.AsNumber());
    }

    private GnpyLayout.Site ToSite(DocumentNode node) => new(
        node,
        Is(node, "Roadm") ? successors[node].Where(next => addDrop.Contains(next) && successors[next].Contains(node)).Select(Uid).FirstOrDefault() : Uid(node));

    private bool IsNode(DocumentNode element) => Is(element, "Roadm") || (Is(element, "Transceiver") && !addDrop.Contains(element));

    private DocumentNode Find(DocumentNode uid) => elements.GetValueOrDefault(uid.AsText())
        ?? throw uid.Error($"{CellText.Quote(uid.AsText())} is not an element.{Spelling.Suggest(uid.AsText(), elements.Keys)}", ErrorIds.UnknownNode);

    private GnpyLayout.Line? Follow(DocumentNode start, DocumentNode element, Dictionary<DocumentNode, int> positions)
    {
        List<DocumentNode> chain = [];
        decimal km = 0;
        while (!IsNode(element))
        {
            if (addDrop.Contains(element) && km == 0)
            {
                return null;
            }

            if (!successors.Contains(element) || addDrop.Contains(element))
            {
                root.File.Warn($"the line from '{Uid(start)}' ends at '{Uid(element)}', which is not a ROADM, and is left out.");
                return null;
            }

            if (!walked.Add(element) || successors[element].Count() > 1)
            {
                throw element.Error($"lines split or join at '{Uid(element)}', which is not a ROADM.", ErrorIds.InvalidLink);
            }

            km += IsFiber(element) ? LengthKm(element) : 0;
            chain.Add(element);
            element = successors[element].First();
        }

        return new(positions[start], positions[element], (double)km, chain);
    }
}
