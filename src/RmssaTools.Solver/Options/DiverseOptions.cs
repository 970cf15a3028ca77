using RmssaTools.Solver.Basics;
using RmssaTools.Solver.Plant;

namespace RmssaTools.Solver.Options;

/// <summary>Finds options for the requests of one diversity group, whatever the spectrum. Where two share a risk, one of them must avoid it.</summary>
/// <param name="menus">One for each request.</param>
/// <param name="search">Adds what it finds to the menus.</param>
internal sealed class DiverseOptions(Menu[] menus, OptionSearch search)
{
    private readonly Graph graph = menus[0].Pair.Graph;
    private readonly Protection kind = menus[0].Terms.Rules.Diversity;
    private readonly Tariff free = Tariff.Free(menus[0].Pair.Graph);
    private readonly List<int> members = [];
    private readonly Barred?[] barred = new Barred?[menus.Length];
    private bool unsure;

    /// <summary>By request. Those of the members that have joined are pairwise disjoint.</summary>
    public Option[] Options { get; } = Array.ConvertAll(menus, menu => menu.Witness!);

    /// <summary>Whether a request can join those before it; null if the effort ran out.</summary>
    public bool? Join(int member, Effort effort)
    {
        Option[] before = [.. Options];
        Barred? others = Barred.Adding(members.SelectMany(other => graph.Risks.Of(Options[other].Route, kind)), null);
        members.Add(member);
        (unsure, Options[member]) = (false, search.Cheapest(menus[member], free, effort, others).Option ?? Options[member]);
        if (HasFibers(menus[member].Pair.Source) && HasFibers(menus[member].Pair.Destination) && Separate(effort))
        {
            return true;
        }

        members.Remove(member);
        before.CopyTo(Options, 0);
        return unsure ? null : false;
    }

    /// <summary>Branching would take very long to find that a node has fewer fibre pairs than routes that end there.</summary>
    private bool HasFibers(int node) =>
        members.Count(member => menus[member].Pair.Source == node || menus[member].Pair.Destination == node)
        <= graph.Outgoing[node].Concat(graph.Incoming[node]).Select(graph.Risks.FiberOf).Distinct().Count();

    private bool Separate(Effort effort)
    {
        foreach ((int at, int later) in members.Index())
        {
            foreach (int earlier in members.Take(at).Where(earlier => !graph.Risks.AreDisjoint(Options[earlier].Route, Options[later].Route, kind)))
            {
                int risk = graph.Risks.Of(Options[earlier].Route, kind).Intersect(graph.Risks.Of(Options[later].Route, kind)).First();
                return GivesWay(later, risk, effort) || GivesWay(earlier, risk, effort);
            }
        }

        return true;
    }

    private bool GivesWay(int member, int risk, Effort effort)
    {
        (Option option, Barred? before) = (Options[member], barred[member]);
        effort.Spend(graph.LinkCount * 20L * members.Count);
        Finding found = effort.Remains && RuntimeHelpers.TryEnsureSufficientExecutionStack()
            ? search.Cheapest(menus[member], free, effort, barred[member] = new(risk, before))
            : default;
        (unsure, Options[member]) = (unsure || (found.Option is null && !found.IsNone), found.Option ?? option);
        bool separated = found.Option is not null && Separate(effort);
        (barred[member], Options[member]) = (before, separated ? Options[member] : option);
        return separated;
    }
}
