using RmssaTools.Formats.Documents;

namespace RmssaTools.Formats.Foreign;

/// <summary>The elements behind a GNPy topology's nodes, in their order, and behind its links.</summary>
internal sealed record GnpyLayout(DocumentNode Root, IReadOnlyList<GnpyLayout.Site> Sites, IReadOnlyList<GnpyLayout.Line> Lines)
{
    /// <summary>The line of each link. Those with the same ends and length go in their order.</summary>
    public Line[] LinesOf(IReadOnlyList<string> nodes, IReadOnlyList<Link> links)
    {
        if (nodes.Count != Sites.Count || links.Count != Lines.Count)
        {
            throw Changed();
        }

        var waiting = Lines.GroupBy(line => (nodes[line.From], nodes[line.To], Math.Round(line.LengthKm, 6)))
            .ToDictionary(same => same.Key, same => new Queue<Line>(same));
        return [.. links.Select(link => waiting.GetValueOrDefault((link.Source, link.Target, Math.Round(link.LengthKm, 6))) is { Count: > 0 } same
            ? same.Dequeue()
            : throw Changed())];
    }

    private RmssaException Changed() => Root.Error(
        "the network's links are no longer those that this topology lays out. Leave out -Directed, or remove a saved network's 'signal'.",
        ErrorIds.InvalidNetwork);

    /// <param name="Element">A ROADM, or a transceiver that stands alone.</param>
    /// <param name="Transceiver">The uid at which its services start and end, if it has one.</param>
    internal sealed record Site(DocumentNode Element, string? Transceiver);

    /// <summary>Its ends are positions among the sites.</summary>
    internal sealed record Line(int From, int To, double LengthKm, IReadOnlyList<DocumentNode> Elements);
}
