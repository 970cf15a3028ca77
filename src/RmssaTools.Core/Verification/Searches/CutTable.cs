namespace RmssaTools.Verification;

/// <summary>A proof's priced cuts, each as one bit.</summary>
internal sealed class CutTable
{
    public const int MostCuts = 128;

    private readonly LinkGraph graph;
    private readonly UInt128[] ofLink;

    /// <param name="graph">Has the links of all cuts.</param>
    /// <param name="cuts">At most <see cref="MostCuts"/>, each on three fibre pairs.</param>
    public CutTable(LinkGraph graph, CutPrice[] cuts)
    {
        this.graph = graph;
        Cuts = cuts;
        ofLink = new UInt128[cuts.Length == 0 ? 0 : graph.LinkCount];
        for (int cut = 0; cut < cuts.Length; cut++)
        {
            foreach (int link in cuts[cut].Links)
            {
                ofLink[link] |= UInt128.One << cut;
            }
        }
    }

    public CutPrice[] Cuts { get; }

    /// <summary>The cuts of which a segment holds one more link if it goes over this one.</summary>
    public UInt128 Touched(int link, bool bidirectional) => Cuts.Length == 0 ? 0 : ofLink[link] | (bidirectional ? ofLink[graph.Reverse[link]] : 0);

    public Int128 Price(UInt128 cuts, long width)
    {
        long price = 0;
        for (; cuts != 0; cuts &= cuts - 1)
        {
            price += Cuts[(int)UInt128.TrailingZeroCount(cuts)].Price;
        }

        return Math.BigMul(price, width);
    }
}
