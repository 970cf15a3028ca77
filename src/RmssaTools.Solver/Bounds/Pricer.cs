using RmssaTools.Solver.Basics;
using RmssaTools.Solver.Options;
using RmssaTools.Solver.Plant;
using RmssaTools.Solver.Problem;
using RmssaTools.Solver.Routing;

namespace RmssaTools.Solver.Bounds;

/// <summary>Quotes every demand. Plain ones with the same source share one search; the others each have their own. For one thread.</summary>
internal sealed class Pricer(Instance instance)
{
    private const long Impossible = Tariff.Impossible;
    private const int StepsPerLabel = 120;

    // Nearly all searches end in far less. One that does not leaves a floor, which is a little weaker but as true.
    private const long MostWorkPerDemand = 5 * Effort.Millisecond;

    private readonly Graph graph = instance.Graph;
    private readonly ParetoSearch pareto = new(instance.Graph);
    private readonly OptionSearch search = new(instance.Graph);

    /// <summary>Whether a quote from the pools is much quicker than a true one.</summary>
    public static bool IsSlow(Instance instance) => Array.Exists(instance.Demands, demand => !demand.Menu.IsListed && !SharesSearch(demand));

    /// <summary>With <paramref name="fromPools"/>, the needs prove nothing.</summary>
    public Quote Quote(Prices prices, int ceiling, Effort effort, bool fromPools = false)
    {
        var quote = new Quote(prices, ceiling, new long[instance.Demands.Length], new Option?[instance.Demands.Length]);
        Tariff tariff = prices.ToTariff(ceiling);
        Array.Fill(quote.Needs, Impossible);
        foreach (Demand[] fan in instance.Fans)
        {
            effort.Deadline.ThrowIfPassed();
            if (!instance.IsListed)
            {
                SearchFan(fan, quote, tariff, effort);
            }

            foreach (Demand demand in fan)
            {
                // The shared search does not see cuts.
                if (!SharesSearch(demand) || (prices.Cuts.Length > 0 && quote.Choices[demand.Index] is Option path && prices.Of(path) > quote.Needs[demand.Index]))
                {
                    Finding found = fromPools || demand.Menu.IsListed ? search.InPool(demand.Menu, tariff, effort) : Search(demand, tariff, effort);
                    (quote.Needs[demand.Index], quote.Choices[demand.Index]) = (found.Floor, found.Option);
                }
            }
        }

        return quote;
    }

    private Finding Search(Demand demand, Tariff tariff, Effort effort)
    {
        effort.Deadline.ThrowIfPassed();
        return effort.Within(MostWorkPerDemand, own => search.Cheapest(demand.Menu, tariff, own));
    }

    private static bool SharesSearch(Demand demand) => !demand.Menu.IsListed
        && demand.Terms is { IsPlain: true, Roles.Length: 1, Pair: NodePair pair } && (!pair.Bidirectional || pair.Graph.KmBack == pair.Graph.Km);

    /// <summary>Without surcharges every width has the same cheapest paths, and one search serves them all.</summary>
    private void SearchFan(Demand[] fan, Quote quote, Tariff tariff, Effort effort)
    {
        bool byWidth = tariff.Basis == Tariff.Per.Width;
        for (int widthIndex = 0; widthIndex < (byWidth ? instance.Widths.Length : 1); widthIndex++)
        {
            bool searched = false;
            foreach (Demand demand in fan)
            {
                (NodePair pair, int best, Format? chosen) = (demand.Menu.Pair, PathTree.None, null);
                foreach (Format format in SharesSearch(demand) ? demand.Terms.Formats : [])
                {
                    if (format.LeastEnd > quote.Ceiling || (byWidth && format.WidthIndex != widthIndex))
                    {
                        continue;
                    }

                    if (!searched)
                    {
                        pareto.Run(pair.Source, tariff.Fares(format, pair.Bidirectional).ByLink, graph.LongestReach);
                        effort.Spend(pareto.Tree.Count * StepsPerLabel);
                        searched = true;
                    }

                    int label = pareto.Cheapest(pair.Destination, format.Reach.Km);
                    long price = (pareto.Tree[label].Price * tariff.Factor(format)) + (tariff.CostWeight * format.Cost);
                    (best, chosen, quote.Needs[demand.Index]) = price < quote.Needs[demand.Index] ? (label, format, price) : (best, chosen, quote.Needs[demand.Index]);
                }

                if (chosen is not null)
                {
                    quote.Choices[demand.Index] = demand.Menu.Adopt(pareto.Tree.Links(best), demand.Terms.Roles[0], chosen);
                    effort.Spend(StepsPerLabel);
                }
            }
        }
    }
}
