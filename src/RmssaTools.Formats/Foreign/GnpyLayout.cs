using RmssaTools.Formats.Documents;

namespace RmssaTools.Formats.Foreign;

/// <summary>The elements behind a GNPy topology's nodes and links, in their order.</summary>
internal sealed record GnpyLayout(DocumentNode Root, IReadOnlyList<GnpyLayout.Site> Sites, IReadOnlyList<GnpyLayout.Line> Lines)
{
    public bool Fits(IReadOnlyList<string> nodes, IReadOnlyList<Link> links) =>
        nodes.Count == Sites.Count
        && Lines.Select(line => (nodes[line.From], nodes[line.To], line.LengthKm)).SequenceEqual(links.Select(link => (link.Source, link.Target, link.LengthKm)));

    /// <param name="Element">A ROADM, or a transceiver that stands alone.</param>
    /// <param name="Transceiver">The uid at which its services start and end, if it has one.</param>
    internal sealed record Site(DocumentNode Element, string? Transceiver);

    /// <summary>Its ends are positions among the sites.</summary>
    internal sealed record Line(int From, int To, double LengthKm, IReadOnlyList<DocumentNode> Elements);
}
