namespace RmssaTools.Verification;

/// <summary>All that a segment pays for in one proof: its links, its cuts, and each step of its transceivers' cost.</summary>
internal sealed record Tolls(PriceTable Links, CutTable Cuts, long CostWeight)
{
    private const int CutLinks = 3;

    public static Tolls OfLinks(LinkGraph graph, LinkPrice[] prices) => new(new(graph, prices), new(graph, []), 0);

    /// <summary>Null if a row is out of range, which is a violation, or if there are more cuts than a search can follow.</summary>
    /// <param name="audit">Takes the violations.</param>
    /// <param name="proof">As claimed.</param>
    /// <param name="name">Such as "the proof of CostBound".</param>
    public static Tolls? Of(Audit audit, Proof proof, string name)
    {
        int before = audit.Violations.Count;
        for (int index = 0; index < proof.Prices.Count; index++)
        {
            if (Fault(audit, proof.Prices[index]) is string fault)
            {
                audit.Violations.Add($"Price row {index + 1} of {name}: {fault}.");
            }
        }

        List<CutPrice> priced = [];
        for (int index = 0; index < proof.Cuts.Count; index++)
        {
            if (Fault(audit, proof.Cuts[index]) is string fault)
            {
                audit.Violations.Add($"Cut {index + 1} of {name}: {fault}.");
            }
            else if (proof.Cuts[index].Price > 0)
            {
                priced.Add(proof.Cuts[index]);
            }
        }

        return audit.Violations.Count > before || priced.Count > CutTable.MostCuts
            ? null
            : new(new(audit.Graph, proof.Prices), new(audit.Graph, [.. priced]), proof.CostWeight);
    }

    private static string? Fault(Audit audit, LinkPrice row) =>
        row.Link < 0 || row.Link >= audit.Graph.LinkCount ? SpectrumRanges.LinkFault(audit.Network, new([row.Link]))
        : row.Width < 1 ? Invariant($"Width is {row.Width}, but must be at least 1")
        : PriceFault(row.Price);

    private static string? Fault(Audit audit, CutPrice cut) => SpectrumRanges.LinkFault(audit.Network, cut.Links)
        ?? (cut.Links.Count != CutLinks || cut.Links.DistinctBy(audit.Graph.FiberPair).Count() != CutLinks
            ? $"its links {cut.Links} are not one each of three fibre pairs"
            : PriceFault(cut.Price));

    private static string? PriceFault(long price) =>
        price is < 0 or >= PriceTable.PriceLimit ? Invariant($"Price is {price}, but must be from 0 to {PriceTable.PriceLimit - 1}") : null;
}
