using RmssaTools.Solver.Basics;
using RmssaTools.Solver.Plant;
using RmssaTools.Solver.Routing;

namespace RmssaTools.Solver.Options;

/// <summary>
/// The cheapest two disjoint legs, by branch and bound. Each leg is first found on its own. If they share a risk, one of them must avoid it,
/// which makes two branches. The cheapest disjoint flow, which ignores reach, is a floor under them all and mostly shows the way.
/// </summary>
internal sealed class PairSearch(Terms terms, Tariff tariff, LegSearch legs, DisjointFlow flow)
{
    private const long Impossible = Tariff.Impossible;
    private const int FlowStepsPerLink = 120;
    private const int StepsPerBranch = 3000;

    private readonly Graph graph = terms.Pair.Graph;
    private readonly PriorityQueue<Branch, Rank> queue = new();
    private readonly Dictionary<Gauge, (long Total, int[] Path)> flows = [];
    private Option? best;
    private long bestPrice;

    // The least floor of the branches that were given up.
    private long unsettled = Impossible;

    /// <param name="first">The working leg, if that makes a difference.</param>
    /// <param name="below">Only a cheaper pair counts.</param>
    /// <param name="leastCost">Of any pair.</param>
    /// <param name="effort">If it runs out, the floor is that of the open branches.</param>
    public Finding Find(LegWish first, long below, long leastCost, Effort effort)
    {
        bestPrice = below;
        foreach (Branch root in Roots(first))
        {
            Format leanest = root.First.Formats[0].Width < root.Second.Formats[0].Width ? root.First.Formats[0] : root.Second.Formats[0];
            (long total, int[] path) = FlowAt(tariff.Fares(leanest, terms.Pair.Bidirectional), effort);
            if (total < Impossible)
            {
                queue.Enqueue(root with { Hint = path }, new((total * tariff.Factor(leanest)) + (tariff.CostWeight * leastCost), 0));
            }
        }

        while (queue.TryPeek(out _, out Rank rank) && rank.Price < bestPrice)
        {
            if (!effort.Remains)
            {
                unsettled = Math.Min(unsettled, rank.Price);
                break;
            }

            Explore(queue.Dequeue(), rank, effort);
            effort.Spend(StepsPerBranch);
        }

        return best is null ? new(null, Impossible, unsettled) : new(best, bestPrice, Math.Min(bestPrice, unsettled));
    }

    /// <summary>Splits by what the first leg is, since a leg with little reach has few ways to go, and the flow suits the others.</summary>
    private IEnumerable<Branch> Roots(LegWish first)
    {
        (bool alike, int most) = (first.Role == Role.Either, terms.Regenerators);
        var second = new LegWish(terms.Roles[1], terms.FormatsOf(terms.Roles[1]), most, null);
        return first.Formats.Length == 0 ? []
            : most == Terms.Unlimited ? [new(first, second, alike)]
            : most > 0 ? Enumerable.Range(0, (alike ? most / 2 : most) + 1)
                .Select(own => new Branch(first with { Regenerators = own }, second with { Regenerators = most - own }, alike && 2 * own == most))
            : first.Formats.Select((format, index) => new Branch(
                first with { Formats = [format] }, alike ? second with { Formats = second.Formats[index..] } : second, alike && format == first.Formats[^1]));
    }

    private void Explore(Branch branch, Rank rank, Effort effort)
    {
        Finding first = branch.FirstFound ?? legs.Find(branch.First, bestPrice - (branch.SecondFound?.Floor ?? 0), effort);
        Finding second = branch.SecondFound ?? (first.IsNone || branch.IsMirrored ? first : legs.Find(branch.Second, bestPrice - first.Floor, effort));
        long floor = Math.Max(rank.Price, first.Floor + second.Floor);
        if (floor >= bestPrice || (branch.Hint is not null && IsTooFar(branch, effort)))
        {
            return;
        }

        if (first.Option is not Leg one || second.Option is not Leg other)
        {
            unsettled = Math.Min(unsettled, floor);
            return;
        }

        if (terms.Pairs(one, other))
        {
            Offer(first, second);
            unsettled = Math.Min(unsettled, floor);
            return;
        }

        if (branch.Hint is int[] path)
        {
            IEnumerable<int> risks = path.SelectMany(link => graph.Risks.Of(link, terms.Pair.Destination, terms.Protection));
            Complete(legs.Find(branch.Second.Avoiding(risks), bestPrice - first.Floor, effort), branch.First, effort);
        }

        if (floor < bestPrice)
        {
            Complete(first, branch.Second, effort);
        }

        // Among equal floors the deepest goes first, which keeps the queue short.
        (int risk, var next) = (DearestShared(one, other), new Rank(floor, rank.Length - 1));
        queue.Enqueue(new(branch.First, branch.Second.Avoiding([risk])) { FirstFound = first }, next);
        if (!branch.IsMirrored)
        {
            queue.Enqueue(new(branch.First.Avoiding([risk]), branch.Second) { SecondFound = second }, next);
        }
    }

    /// <summary>Whether even the two shortest disjoint paths are longer together than the two legs can be.</summary>
    private bool IsTooFar(Branch root, Effort effort)
    {
        double longest = Longest(root.First) + Longest(root.Second);
        return longest < Gauge.Far && FlowAt(graph.Km, effort).Total > longest;

        double Longest(LegWish wish) => Math.Min(terms.Rules.Longest, (wish.Regenerators + 1.0) * wish.Formats.Max(format => format.Reach.Km));
    }

    private void Complete(Finding found, LegWish partner, Effort effort)
    {
        if (found.Option is Leg leg)
        {
            Offer(found, legs.Find(partner.Avoiding(terms.RisksOf(leg)), bestPrice - found.Price, effort));
        }
    }

    private void Offer(Finding one, Finding other)
    {
        if (one.Price + other.Price < bestPrice)
        {
            (best, bestPrice) = (Choice.Pair((Leg)one.Option!, (Leg)other.Option!), one.Price + other.Price);
        }
    }

    private int DearestShared(Leg one, Leg other)
    {
        long[] fares = tariff.Fares(one.Segments[0].Format, terms.Pair.Bidirectional).ByLink;
        HashSet<int> taken = [.. terms.RisksOf(other)];
        (int dearest, long highest) = (-1, -1);
        foreach (int link in one.Route.Links)
        {
            foreach (int risk in fares[link] > highest ? graph.Risks.Of(link, terms.Pair.Destination, terms.Protection) : [])
            {
                (dearest, highest) = taken.Contains(risk) ? (risk, fares[link]) : (dearest, highest);
            }
        }

        return dearest;
    }

    private (long Total, int[] Path) FlowAt(Gauge gauge, Effort effort)
    {
        if (!flows.TryGetValue(gauge, out (long, int[]) found))
        {
            long[] open = [.. gauge.ByLink];
            Array.ForEach(terms.Rules.Avoid, node => Array.ForEach(graph.Incoming[node], link => open[link] = Gauge.Closed));
            flows[gauge] = found = flow.Run(terms.Pair, terms.Protection, open) is long total
                ? (total, Shorter(flow.TakePath(terms.Pair), flow.TakePath(terms.Pair)))
                : (Impossible, []);
            effort.Spend(graph.LinkCount * FlowStepsPerLink);
        }

        return found;

        int[] Shorter(int[] a, int[] b) => graph.Km.Over(a) < graph.Km.Over(b) ? a : b;
    }

    /// <param name="First">One leg.</param>
    /// <param name="Second">The other.</param>
    /// <param name="IsMirrored">Whether the two are alike, so that it is enough if the second gives way.</param>
    private sealed record Branch(LegWish First, LegWish Second, bool IsMirrored = false)
    {
        public Finding? FirstFound { get; init; }

        public Finding? SecondFound { get; init; }

        /// <summary>At a root, the path of the flow that the first leg is likely to take.</summary>
        public int[]? Hint { get; init; }
    }
}
