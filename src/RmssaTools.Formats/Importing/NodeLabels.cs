using RmssaTools.Formats.Files;
using RmssaTools.Formats.Tables;

namespace RmssaTools.Formats.Importing;

/// <summary>Gives each node of a file a name of its own: its label, its id if it has no label, or "label (id)" if labels repeat.</summary>
internal sealed class NodeLabels
{
    private readonly NodeNames ids;

    public NodeLabels(InputFile file, IReadOnlyList<DraftNode> nodes)
    {
        Limits.Require(nodes.Count, Limits.Nodes, "nodes");
        HashSet<string> seen = [];
        if (nodes.FirstOrDefault(node => !seen.Add(node.Id)) is DraftNode twice)
        {
            throw new RmssaException(ErrorIds.InvalidNetwork, $"{twice.Origin}: the node {CellText.Quote(twice.Id)} is listed twice.");
        }

        ids = new([.. nodes.Select(node => node.Id)]);
        string[] names = [.. nodes.Select(node => string.IsNullOrWhiteSpace(node.Label) ? node.Id : node.Label.Trim())];
        HashSet<string> repeated = [.. names.CountBy(name => name).Where(use => use.Value > 1).Select(use => use.Key)];
        HashSet<string> taken = [.. names];
        List<string> renamed = [];
        foreach (int index in Enumerable.Range(0, names.Length).Where(index => repeated.Contains(names[index])))
        {
            while (!taken.Add(names[index]))
            {
                names[index] = $"{names[index]} ({nodes[index].Id})";
            }

            renamed.Add(names[index]);
        }

        if (renamed.Count > 0)
        {
            file.Warn($"nodes that share a label get their id added: {CellText.List(renamed)}.");
        }

        All = names;
    }

    /// <summary>In the file's order.</summary>
    public IReadOnlyList<string> All { get; }

    /// <summary>The name of the node that a link or demand refers to. <paramref name="where"/> starts the error if there is none.</summary>
    public string Of(string id, string where) => Find(id) ?? throw ids.Unknown(id, where);

    public string? Find(string id) => NodeSpellings.Find(ids, id) is string known ? All[ids.IndexOf(known)] : null;
}
