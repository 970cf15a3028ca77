using RmssaTools.Solver.Basics;
using RmssaTools.Solver.Plant;
using RmssaTools.Solver.Routing;

namespace RmssaTools.Solver.Options;

/// <summary>The cheapest path that was found for a menu, with its format. It has no links if there is none.</summary>
internal readonly record struct PricedPath(int[]? Links, Format? Format, long Price);

/// <summary>
/// The cheapest legs of all plain menus with one source, at the price of two searches. The tree of cheapest paths settles most of them.
/// A search by price and length then looks only where a dearer path could be short enough for a narrower format. It does not see cuts. For one thread.
/// </summary>
/// <param name="graph">Gives the links.</param>
/// <param name="thinning">Of the second search. Below 1 it is not exact.</param>
internal sealed class FanSearch(Graph graph, double thinning = 1)
{
    private const int StepsPerLabel = 120;

    private readonly ParetoSearch cheapest = new(graph) { Thinning = 0 };
    private readonly ParetoSearch shorter = new(graph) { Thinning = thinning };
    private readonly Rank[] limits = new Rank[graph.NodeCount];
    private readonly long[] leastFares = new long[graph.NodeCount];

    /// <summary>Whether its options are single paths that forward length alone decides, and are not listed.</summary>
    public static bool Serves(Menu menu) =>
        !menu.IsListed && menu.Terms is { IsPlain: true, Roles.Length: 1, Pair: NodePair pair } && (!pair.Bidirectional || pair.Graph.KmBack == pair.Graph.Km);

    /// <summary>Replaces each of <paramref name="best"/> by the cheapest path of its menu, where that is cheaper.</summary>
    public void Improve(Menu[] menus, Tariff tariff, PricedPath[] best, Effort effort)
    {
        // Without surcharges every width has the same cheapest paths.
        bool byWidth = tariff.Basis == Tariff.Per.Width;
        IEnumerable<Format> formats = menus.SelectMany(menu => menu.Terms.Formats);
        foreach (Format sample in byWidth ? formats.DistinctBy(format => format.Width) : formats.Take(1))
        {
            (int source, long[] fares) = (menus[0].Pair.Source, tariff.Fares(sample, menus[0].Pair.Bidirectional).ByLink);
            int? width = byWidth ? sample.Width : null;
            cheapest.Run(source, fares, Gauge.Far);
            Take(cheapest, menus, width, tariff, best, effort);
            if (SetLimits(menus, width, tariff, best, effort))
            {
                shorter.Run(source, fares, limits);
                Take(shorter, menus, width, tariff, best, effort);
            }
        }
    }

    /// <summary>By menu, of any kind: no leg is cheaper, since none beats the cheapest path in the narrowest format. The tariff must be by slot.</summary>
    public long[] Floors(Menu[] menus, Tariff tariff, Effort effort)
    {
        cheapest.Run(menus[0].Pair.Source, tariff.Fares(menus[0].Terms.Formats[0], menus[0].Pair.Bidirectional).ByLink, Gauge.Far);
        effort.Spend((long)(cheapest.Tree.Count + menus.Length) * StepsPerLabel);
        return Array.ConvertAll(menus, menu => cheapest.Tree[cheapest.Tree.FirstAt(menu.Pair.Destination)].Price * menu.Terms.Formats[0].Width);
    }

    private static bool IsWanted(Format format, int? width, Tariff tariff) => format.LeastEnd <= tariff.Ceiling && (width ?? format.Width) == format.Width;

    private static long PriceOf(long fare, Format format, Tariff tariff) => (fare * tariff.Factor(format)) + (tariff.CostWeight * format.Cost);

    private static void Take(ParetoSearch search, Menu[] menus, int? width, Tariff tariff, PricedPath[] best, Effort effort)
    {
        effort.Spend((long)(search.Tree.Count + menus.Length) * StepsPerLabel);
        for (int index = 0; index < menus.Length; index++)
        {
            foreach (Format format in menus[index].Terms.Formats)
            {
                if (IsWanted(format, width, tariff) && search.Cheapest(menus[index].Pair.Destination, format.Reach.Km) is int label and not PathTree.None
                    && PriceOf(search.Tree[label].Price, format, tariff) is long price && price < best[index].Price)
                {
                    best[index] = new(search.Tree.Links(label).ToArray(), format, price);
                }
            }
        }
    }

    /// <summary>Finds how dear and how long a path to each node may be and still lead to a cheaper leg. Returns whether any can.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool SetLimits(Menu[] menus, int? width, Tariff tariff, PricedPath[] best, Effort effort)
    {
        Array.Clear(limits);
        for (int node = 0; node < leastFares.Length; node++)
        {
            leastFares[node] = cheapest.Tree.FirstAt(node) is int label and not PathTree.None ? cheapest.Tree[label].Price : 0;
        }

        (bool any, long[] from) = (false, graph.LeastKmFrom(menus[0].Pair.Source));
        for (int index = 0; index < menus.Length; index++)
        {
            (NodePair pair, long reach, long dearest) = (menus[index].Pair, -1, 0);
            long fare = leastFares[pair.Destination];
            foreach (Format format in menus[index].Terms.Formats)
            {
                if (IsWanted(format, width, tariff) && format.Reach.Km >= pair.Shortest && PriceOf(fare, format, tariff) < best[index].Price)
                {
                    (reach, dearest) = (Math.Max(reach, format.Reach.Km), Math.Max(dearest, 1 + (best[index].Price / tariff.Factor(format))));
                }
            }

            long[] toGo = reach < 0 ? [] : graph.Km.To(pair.Destination);
            for (int node = 0; node < toGo.Length; node++)
            {
                if (from[node] + toGo[node] > reach)
                {
                    continue;
                }

                // The rest of the way costs at least the difference between the two cheapest paths.
                long price = dearest - Math.Max(0, fare - leastFares[node]);
                limits[node] = new(Math.Max(limits[node].Price, price), Math.Max(limits[node].Length, 1 + reach - toGo[node]));
            }

            any |= reach >= 0;
            effort.Spend(toGo.Length);
        }

        return any;
    }
}
