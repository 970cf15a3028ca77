namespace RmssaTools.Solver.Models;

/// <summary>The links that leave a set of nodes, with the requests that must cross them and the sum of their widths.</summary>
internal sealed record Bottleneck(ulong Links, ulong Requests, int Load)
{
    // Wider cuts have too much slack to rule anything out.
    private const int MostFiberPairs = 6;

    // COST266 needs a quarter of these to try all its cuts.
    private const int MostTries = 1_000_000;

    public int SlackAt(int ceiling) => (Bits.Count(Links) * ceiling) - Load;

    public bool IsTight(SmallInstance instance, int ceiling) => SlackAt(ceiling) < instance.Widths[0];

    /// <summary>The cuts of a few links that are tight at a ceiling.</summary>
    public static Bottleneck[] Find(SmallInstance instance, int ceiling)
    {
        var found = new List<Bottleneck>();
        int tries = 0;
        Grow(Bits.One(instance.Sources[0]), instance.LinksAt(instance.Sources[0]), 0);
        return [.. found.Distinct()];

        // The far node of a link on the border either joins the side, or stays out with all its links.
        void Grow(ulong side, ulong border, ulong outside)
        {
            if (Bits.Count(border & outside) > (instance.IsTwoWay ? 1 : 2) * MostFiberPairs || ++tries > MostTries)
            {
                return;
            }

            if ((border & ~outside) == 0)
            {
                Keep(Around(instance, side));
                Keep(Around(instance, ~side));
                return;
            }

            int node = Bits.First(instance.NodesOf(Bits.First(border & ~outside)) & ~side);
            Grow(side | Bits.One(node), border ^ instance.LinksAt(node), outside);
            Grow(side, border, outside | instance.LinksAt(node));
        }

        void Keep(Bottleneck cut)
        {
            if (Bits.Count(cut.Links) > 1 && cut.IsTight(instance, ceiling))
            {
                found.Add(cut);
            }
        }
    }

    private static Bottleneck Around(SmallInstance instance, ulong side)
    {
        (ulong leaving, ulong entering, ulong requests) = (0, 0, 0);
        for (int node = 0; node < instance.NodeCount; node++)
        {
            leaving |= Bits.Has(side, node) ? instance.Leaving[node] : 0;
            entering |= Bits.Has(side, node) ? 0 : instance.Entering[node];
        }

        for (int request = 0; request < instance.RequestCount; request++)
        {
            bool startsInside = Bits.Has(side, instance.Sources[request]);
            bool crosses = startsInside != Bits.Has(side, instance.Destinations[request]) && (startsInside || instance.IsTwoWay);
            requests |= crosses ? Bits.One(request) : 0;
        }

        return new(leaving & entering, requests, instance.WidthOf(requests));
    }
}
