using System.Numerics;
using RmssaTools.Solver.Basics;
using RmssaTools.Solver.Plant;
using Label = RmssaTools.Solver.Options.LegLabels.Label;

namespace RmssaTools.Solver.Options;

/// <summary>
/// The cheapest leg under a tariff, by label setting towards the destination. Length, noise and hops all add up along a path,
/// so one search serves reach, signal quality, route rules and regenerators.
/// </summary>
internal sealed class LegSearch
{
    private const long Impossible = Tariff.Impossible;
    private const int None = LegLabels.None;
    private const int MostWatched = 64;
    private const int LabelsPerCharge = 64;
    private const int StepsPerLabel = 130;
    private const int StepsPerComparison = 4;

    private readonly Graph graph;
    private readonly Terms terms;
    private readonly Tariff tariff;
    private readonly LegLabels labels;
    private readonly PriorityQueue<int, Rank> queue = new();
    private readonly bool[] closed;
    private readonly ulong[] watchBit;
    private readonly Dictionary<(Format, int Link), ulong[]> freeStarts = [];
    private readonly long[] sums;
    private readonly long[] ahead;

    private LegWish wish = null!;
    private LegOutlook outlook = null!;
    private RouteRules.Limit[] limits = [];
    private int[] via = [];
    private long limit;
    private bool onlySimple;

    /// <param name="terms">Of the request.</param>
    /// <param name="tariff">Must not change while the search is in use.</param>
    /// <param name="labels">Scratch space, which searches on one thread may share.</param>
    public LegSearch(Terms terms, Tariff tariff, LegLabels labels)
    {
        (graph, this.terms, this.tariff, this.labels) = (terms.Pair.Graph, terms, tariff, labels);
        (closed, watchBit) = (new bool[graph.LinkCount], new ulong[graph.NodeCount]);
        int gauges = terms.Rules.LimitsOf(Role.Working).Length + terms.Formats.Aggregate(0, (most, format) => Math.Max(most, format.Reach.Gauges.Length));
        (sums, ahead) = (new long[gauges], new long[gauges]);
    }

    /// <summary>Looks only for a leg that is cheaper than <paramref name="below"/>.</summary>
    public Finding Find(LegWish wanted, long below, Effort effort)
    {
        wish = wanted with { Formats = Array.FindAll(wanted.Formats, format => format.LeastEnd <= tariff.Ceiling) };
        if (wish.Formats.Length == 0)
        {
            return Finding.None;
        }

        (outlook, limits, via, limit) = (new(terms.Pair, wish.Formats, tariff), terms.Rules.LimitsOf(wish.Role), terms.Rules.ViaOf(wish.Role), below);
        Barred.Close(wish.Barred, terms.Pair, closed);
        Array.ForEach([terms.Pair.Source, .. terms.Rules.Avoid], node => Array.ForEach(graph.Incoming[node], link => closed[link] = true));
        Array.Clear(watchBit);
        return FindSimple(effort);
    }

    /// <summary>
    /// A walk may pass a node twice to reach a regenerator or a node that it must pass. Such nodes are then watched, and the search repeated.
    /// Every walk gives a floor, and a quick search among simple paths mostly meets it.
    /// </summary>
    private Finding FindSimple(Effort effort)
    {
        Finding best = Finding.None with { Floor = 0 };
        for (int watched = 0; watched <= MostWatched;)
        {
            int walk = Run(simple: false, effort, out long floor);
            best = best with { Floor = Math.Min(best.Price, Math.Max(best.Floor, floor)) };
            int[] repeated = walk == None ? [] : RepeatedNodes(walk);
            if (repeated.Length == 0)
            {
                return walk == None ? best : new(LegOf(walk), floor, floor);
            }

            if (watched == 0 && Run(simple: true, effort, out long price) is int path and not None)
            {
                (best, limit) = (best with { Option = LegOf(path), Price = price }, price);
            }

            Array.ForEach(repeated, node => watchBit[node] = 1UL << watched++);
        }

        return best;
    }

    /// <summary>Returns the label that arrives, if one does in time. The floor is its price, or that of the cheapest still open.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int Run(bool simple, Effort effort, out long floor)
    {
        (onlySimple, long charged, int index) = (simple, 0, None);
        labels.Clear(sums.Length);
        queue.Clear();
        Array.Clear(sums);
        Open(new() { Node = terms.Pair.Source, Parent = None });
        for (int turn = 1; ; turn++)
        {
            (index, floor) = queue.TryDequeue(out int next, out Rank rank) ? (next, rank.Price) : (None, Impossible);
            bool ends = index == None || labels[index].Node == terms.Pair.Destination;
            if (ends || turn % LabelsPerCharge == 0)
            {
                long steps = (labels.Count * StepsPerLabel) + (labels.Compared * StepsPerComparison);
                effort.Spend(steps - charged);
                charged = steps;
                if (ends || !effort.Remains)
                {
                    return ends ? index : None;
                }
            }

            if (labels.TrySettle(index, tariff, wish.Regenerators < Terms.Unlimited))
            {
                Expand(index);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Expand(int index)
    {
        Label label = labels[index];
        long[] fares = tariff.Fares(label.Format, terms.Pair.Bidirectional).ByLink;
        foreach (int link in graph.Outgoing[label.Node])
        {
            if (!closed[link] && fares[link] != Gauge.Closed)
            {
                Extend(index, label, link, fares[link]);
            }
        }

        if (label.Regenerators < wish.Regenerators && label.Link >= 0 && terms.Sites[label.Node]
            && label.Format.Reach.Holds(labels.Sums(index)[limits.Length..], label.From, label.Node))
        {
            labels.Sums(index).CopyTo(sums);
            sums.AsSpan(limits.Length).Clear();
            Open(label with { Parent = index, Regenerators = label.Regenerators + 1 });
        }
    }

    /// <summary>Starts a segment in each format.</summary>
    private void Open(in Label at)
    {
        foreach (Format format in wish.Formats)
        {
            Push(at with
            {
                Link = -1,
                From = at.Node,
                Format = format,
                Price = at.Price + (tariff.CostWeight * format.Cost),
                CutsTouched = 0,
                CutsPaid = 0,
                Starts = tariff.Taken?.FreeStarts([], format, tariff.Ceiling),
            });
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Extend(int index, Label label, int link, long fare)
    {
        int node = graph.Target[link], rank = via.AsSpan().IndexOf(node);
        if ((rank >= 0 && rank != label.Via++) || (node == terms.Pair.Destination && label.Via < via.Length)
            || (onlySimple ? labels.Visits(index, node) : (label.Watched & watchBit[node]) != 0)
            || !AddGauges(index, label, link) || (label.Starts is not null && (label.Starts = StillFree(label, link)) is null))
        {
            return;
        }

        ulong touched = tariff.Cuts.Length > 0 ? tariff.CutsAt(link, terms.Pair.Bidirectional) : 0;
        for (ulong due = touched & label.CutsTouched & ~label.CutsPaid; due != 0; due &= due - 1)
        {
            label.Price += tariff.Cuts[BitOperations.TrailingZeroCount(due)].Price * label.Format.Width;
        }

        (label.CutsPaid, label.CutsTouched) = (label.CutsPaid | (touched & label.CutsTouched), label.CutsTouched | touched);
        (label.Node, label.Link, label.Parent, label.Watched) = (node, link, index, label.Watched | watchBit[node]);
        (label.Price, label.Length) = (label.Price + (tariff.Factor(label.Format) * fare), label.Length + graph.Length[link]);
        Push(label);
    }

    /// <summary>Returns whether the limits on the route and on the segment can still be met.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool AddGauges(int index, in Label label, int link)
    {
        (int node, int destination, Reach reach) = (graph.Target[link], terms.Pair.Destination, label.Format.Reach);
        labels.Sums(index).CopyTo(sums);
        for (int at = 0; at < limits.Length; at++)
        {
            if ((sums[at] += limits[at].Gauge.ByLink[link]) + limits[at].Gauge.To(destination)[node] > limits[at].Most)
            {
                return false;
            }
        }

        bool last = node == destination || label.Regenerators == wish.Regenerators;
        for (int at = 0; at < reach.Gauges.Length; at++)
        {
            ahead[at] = (sums[limits.Length + at] += reach.Gauges[at].ByLink[link]) + (last ? reach.Gauges[at].To(destination)[node] : 0);
        }

        return reach.Holds(ahead, label.From, last ? destination : Reach.Anywhere);
    }

    private ulong[]? StillFree(in Label label, int link)
    {
        int other = graph.AlsoCounted(link, terms.Pair.Bidirectional);
        ulong[] onLink = CollectionsMarshal.GetValueRefOrAddDefault(freeStarts, (label.Format, link), out _)
            ??= tariff.Taken!.FreeStarts(other < 0 ? [graph.Counted(link)] : [link, other], label.Format, tariff.Ceiling);
        (var starts, ulong any) = (new ulong[onLink.Length], 0);
        for (int word = 0; word < starts.Length; word++)
        {
            any |= starts[word] = onLink[word] & label.Starts![word];
        }

        return any == 0 ? null : starts;
    }

    private void Push(in Label label)
    {
        long least = label.Price + outlook.PriceFrom(label.Node, label.Format, sums[limits.Length], wish.Regenerators - label.Regenerators);
        if (least < limit)
        {
            queue.Enqueue(labels.Add(label, sums), new(least, label.Length + outlook.LengthFrom(label.Node)));
        }
    }

    private int[] RepeatedNodes(int index)
    {
        List<int>? repeated = null;
        for (; labels[index].Parent != None; index = labels[index].Parent)
        {
            if (labels[index].Link >= 0 && labels.Visits(labels[index].Parent, labels[index].Node))
            {
                (repeated ??= []).Add(labels[index].Node);
            }
        }

        return repeated is null ? [] : [.. repeated.Distinct()];
    }

    private Leg LegOf(int index)
    {
        bool both = terms.Pair.Bidirectional;
        Segment[] segments = [.. labels.SegmentsOf(index).ConvertAll(part => new Segment(Route.Over(graph, part.Links, both)!, part.Format))];
        Route whole = segments.Length == 1 ? segments[0].Route : Route.Over(graph, [.. segments.SelectMany(part => part.Route.Links)], both)!;
        return new(whole, wish.Role, segments);
    }
}
