using RmssaTools.Solver.Basics;
using RmssaTools.Solver.Options;
using RmssaTools.Solver.Plant;
using RmssaTools.Solver.Problem;
using RmssaTools.Solver.Routing;

namespace RmssaTools.Solver.Search;

/// <summary>Adds the options that are cheap at some link costs to the menus that are not listed. It need not be exact.</summary>
internal sealed class Scout(Instance instance)
{
    // Skipping paths that are barely shorter makes the shared searches several times quicker.
    private const double Thinning = 0.9;
    private const long WorkPerSearch = Effort.Millisecond;

    private readonly Graph graph = instance.Graph;
    private readonly ParetoSearch pareto = new(instance.Graph) { Thinning = Thinning };
    private readonly DisjointFlow flow = new(instance.Graph);
    private readonly OptionSearch search = new(instance.Graph);

    /// <param name="costs">Of one slot on each link, and of a step of cost.</param>
    /// <param name="optionOf">By request: what its rivals must keep clear of.</param>
    /// <param name="effort">Charged.</param>
    public void Explore(OptionCosts costs, Func<int, Option?> optionOf, Effort effort)
    {
        var tariff = new Tariff(graph, Tariff.Per.Slot, (link, _) => OptionCosts.Whole(costs.PerSlot[link]))
        {
            CostWeight = OptionCosts.Whole(costs.PerCost),
            Ceiling = instance.Slots,
        };
        foreach (Demand[] fan in instance.Fans)
        {
            effort.Deadline.ThrowIfPassed();
            ExplorePlain(Array.FindAll(fan, demand => !demand.Menu.IsListed && demand.Terms.IsPlain), tariff, effort);
            foreach (Demand demand in fan.Where(demand => !demand.Menu.IsListed))
            {
                foreach (int request in demand.Requests.Take(demand.Terms.Rules.DiversityGroup is not null ? demand.Count : demand.Terms.IsPlain ? 0 : 1))
                {
                    effort.Deadline.ThrowIfPassed();
                    effort.Within(WorkPerSearch, own => search.Cheapest(demand.Menu, tariff, own, instance.BarredTo(request, optionOf)));
                }
            }
        }
    }

    /// <summary>One search gives each pair its cheapest path for every reach, and a flow its cheapest disjoint ones.</summary>
    private void ExplorePlain(Demand[] fan, Tariff tariff, Effort effort)
    {
        if (fan.Length == 0)
        {
            return;
        }

        long[] fares = tariff.Fares(fan[0].Terms.Formats[0], fan[0].Menu.Pair.Bidirectional).ByLink;
        pareto.Run(fan[0].Menu.Pair.Source, fares, graph.LongestReach);
        foreach ((NodePair pair, Protection protection) in fan.Select(demand => (demand.Menu.Pair, demand.Terms.Protection)).Distinct())
        {
            pareto.AddTo(pair);
            if (protection != Protection.None && !effort.Deadline.Passed && flow.Run(pair, protection, fares) is not null)
            {
                pair.Add(flow.TakePath(pair));
                pair.Add(flow.TakePath(pair));
            }
        }
    }
}
