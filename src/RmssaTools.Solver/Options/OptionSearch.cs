using RmssaTools.Solver.Basics;
using RmssaTools.Solver.Plant;
using RmssaTools.Solver.Routing;

namespace RmssaTools.Solver.Options;

/// <summary>
/// Answers "which option is cheapest at these prices", exactly or with a true floor. It looks in the menu's pool and, unless that
/// makes every option, in the graph, adding what it finds to the pool. For one thread.
/// </summary>
internal sealed class OptionSearch(Graph graph)
{
    private const long Impossible = Tariff.Impossible;
    private const int StepsPerLeg = 15;

    private readonly LegLabels labels = new(graph);
    private readonly DisjointFlow flow = new(graph);
    private readonly bool[] closed = new bool[graph.LinkCount];

    /// <summary><paramref name="barred"/> binds the working route.</summary>
    public Finding Cheapest(Menu menu, Tariff tariff, Effort effort, Barred? barred = null)
    {
        (Terms terms, Finding known, long floor) = (menu.Terms, InPool(menu, tariff, effort, barred), tariff.CostWeight * menu.LeastCost);
        if (menu.IsListed || known.Price <= floor)
        {
            return known;
        }

        var legs = new LegSearch(terms, tariff, labels);
        var first = new LegWish(terms.Roles[0], terms.FormatsOf(terms.Roles[0]), terms.Regenerators, barred);
        Finding found = terms.Roles.Length == 1
            ? legs.Find(first, known.Price, effort)
            : new PairSearch(terms, tariff, legs, flow).Find(first, known.Price, menu.LeastCost, effort);
        return Better(menu, tariff, known, found with { Floor = Math.Max(floor, found.Floor) });
    }

    /// <summary>The floor holds only for the pool.</summary>
    public Finding InPool(Menu menu, Tariff tariff, Effort effort, Barred? barred = null)
    {
        (Leg[] legs, bool both) = (menu.Legs, menu.Pair.Bidirectional);
        Close(barred, menu);
        effort.Spend(legs.Length * StepsPerLeg);
        return Choice.Cheapest(
            menu.Terms, legs, (leg, limit) => barred is null || leg.Role == Role.Backup || IsOpen(leg) ? tariff.Of(leg, both, limit) : Impossible);
    }

    /// <summary>The cheapest leg that could stand in for one of an option's, if it is cheaper than that one. The other leg stays.</summary>
    public Leg? Replace(Menu menu, Option option, Leg leg, Tariff tariff, Effort effort, Barred? barred)
    {
        (Terms terms, Leg? other) = (menu.Terms, Array.Find(option.Legs, kept => kept != leg));
        var wish = new LegWish(
            leg.Role, terms.FormatsOf(leg.Role), terms.Regenerators - (terms.Regenerators < Terms.Unlimited ? other?.Regenerators ?? 0 : 0),
            leg.Role == Role.Backup ? null : barred);
        Close(wish.Barred, menu);
        long price = tariff.Of(leg, menu.Pair.Bidirectional);
        var known = new Finding(null, price, price);
        foreach (Leg pooled in menu.Legs)
        {
            if (pooled.Role == leg.Role && (wish.Barred is null || IsOpen(pooled)) && (other is null || terms.Pairs(pooled, other))
                && (price = tariff.Of(pooled, menu.Pair.Bidirectional, known.Price)) < known.Price)
            {
                known = new(pooled, price, price);
            }
        }

        if (menu.IsListed)
        {
            return (Leg?)known.Option;
        }

        Finding found = new LegSearch(terms, tariff, labels).Find(other is null ? wish : wish.Avoiding(terms.RisksOf(other)), known.Price, effort);
        return (Leg?)Better(menu, tariff, known, found).Option;
    }

    private static Finding Better(Menu menu, Tariff tariff, Finding known, Finding found)
    {
        Option? option = found.Option is null ? known.Option : menu.Adopt(found.Option);
        long price = found.Option is null ? known.Price : tariff.Of(option!, menu.Pair.Bidirectional);
        return new(option, price, Math.Min(price, found.Floor));
    }

    private void Close(Barred? barred, Menu menu)
    {
        if (barred is not null)
        {
            Barred.Close(barred, menu.Pair, closed);
        }
    }

    private bool IsOpen(Leg leg) => !Array.Exists(leg.Route.Links, link => closed[link]);
}
