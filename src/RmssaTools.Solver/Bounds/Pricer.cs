using RmssaTools.Solver.Basics;
using RmssaTools.Solver.Options;
using RmssaTools.Solver.Plant;
using RmssaTools.Solver.Problem;

namespace RmssaTools.Solver.Bounds;

/// <summary>Quotes every demand. Plain ones with the same source share one search; the others each have their own. For one thread.</summary>
/// <param name="instance">Gives the demands.</param>
/// <param name="taken">With these, only the options that have free blocks beside them count. The checker cannot follow such quotes.</param>
internal sealed class Pricer(Instance instance, SlotMasks? taken = null)
{
    private const long Impossible = Tariff.Impossible;

    // Nearly all searches end in far less. One that does not leaves a floor, which is a little weaker but as true.
    private const long MostWorkPerDemand = 5 * Effort.Millisecond;

    private readonly FanSearch paths = new(instance.Graph);
    private readonly OptionSearch search = new(instance.Graph);

    /// <summary>Whether a quote from the pools is much quicker than a true one.</summary>
    public bool IsSlow => Array.Exists(instance.Demands, demand => !demand.Menu.IsListed && !SharesSearch(demand));

    /// <summary>With <paramref name="fromPools"/>, the needs prove nothing.</summary>
    public Quote Quote(Prices prices, int ceiling, Effort effort, bool fromPools = false)
    {
        var quote = new Quote(prices, ceiling, new long[instance.Demands.Length], new Option?[instance.Demands.Length]);
        Tariff tariff = prices.ToTariff(ceiling, taken);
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
                if (!SharesSearch(demand)
                    || (prices.Cuts.Length > 0 && quote.Choices[demand.Index] is Option path && prices.Of(path) > quote.Needs[demand.Index]))
                {
                    Finding found = fromPools || demand.Menu.IsListed ? search.InPool(demand.Menu, tariff, effort) : Search(demand, tariff, effort);
                    (quote.Needs[demand.Index], quote.Choices[demand.Index]) = (found.Floor, found.Option);
                }
            }
        }

        return quote;
    }

    /// <summary>True floors at the cost of one tree for each source, with no choices. The prices must have no surcharges.</summary>
    public Quote Floors(Prices prices, Effort effort)
    {
        var quote = new Quote(prices, instance.Ends[^1], new long[instance.Demands.Length], new Option?[instance.Demands.Length]);
        Tariff tariff = prices.ToTariff(quote.Ceiling, taken: null);
        foreach (Demand[] fan in instance.Fans)
        {
            effort.Deadline.ThrowIfPassed();
            foreach ((Demand demand, long floor) in fan.Zip(paths.Floors(Array.ConvertAll(fan, demand => demand.Menu), tariff, effort)))
            {
                quote.Needs[demand.Index] = floor * demand.Terms.Roles.Length;
            }
        }

        return quote;
    }

    private bool SharesSearch(Demand demand) => taken is null && FanSearch.Serves(demand.Menu);

    private Finding Search(Demand demand, Tariff tariff, Effort effort)
    {
        effort.Deadline.ThrowIfPassed();
        return effort.Within(MostWorkPerDemand, own => search.Cheapest(demand.Menu, tariff, own));
    }

    private void SearchFan(Demand[] fan, Quote quote, Tariff tariff, Effort effort)
    {
        Demand[] served = Array.FindAll(fan, SharesSearch);

        // With the pools' cheapest to beat, the search has far less to look at.
        Finding[] known = Array.ConvertAll(served, demand => search.InPool(demand.Menu, tariff, effort));
        PricedPath[] best = Array.ConvertAll(known, found => new PricedPath(null, null, found.Price));
        paths.Improve(Array.ConvertAll(served, demand => demand.Menu), tariff, best, effort);
        foreach ((Demand demand, Finding found, (int[]? links, Format? format, long price)) in served.Zip(known, best))
        {
            quote.Needs[demand.Index] = price;
            quote.Choices[demand.Index] = links is null ? found.Option : demand.Menu.Adopt(links, demand.Terms.Roles[0], format!);
        }
    }
}
