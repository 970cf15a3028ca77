namespace RmssaTools.Verification;

/// <summary>A whole route's links, and what its segments pay.</summary>
internal sealed record PricedRoute(Int128 Price, int[] Links);

/// <summary>The cheapest route of a leg over all paths, formats and regenerator sites: an A* search that sets labels.</summary>
/// <remarks>
/// A Via node or a site may tempt it to pass a node twice. It then watches that node and starts again, so the route that it
/// returns is the cheapest of a set that holds all routes, and is one of them.
/// </remarks>
internal sealed class RouteSearch(Audit audit, CutTable cuts)
{
    /// <summary>One bit each.</summary>
    private const int MostWatched = 64;

    /// <summary>These take under 64 MB.</summary>
    private const int MostLabels = 250_000;

    /// <summary>As much work as settling a label.</summary>
    private const int ComparisonsPerStep = 16;

    private readonly LinkGraph graph = audit.Graph;
    private readonly PriorityQueue<int, Promise> queue = new();
    private Label[] labels = new Label[64];
    private int count;

    // By node and format.
    private int[] lastSettled = [];

    // Of the search under way.
    private Leg leg = null!;
    private Format[] formats = [];
    private long[] lengthsToGo = [];

    /// <summary>Null if there is none, or the effort is spent. A tie goes to the route with the fewest <paramref name="shunned"/> links.</summary>
    public PricedRoute? Cheapest(Leg wanted, bool[] closed, bool[]? shunned)
    {
        (leg, formats, lengthsToGo) = (wanted, wanted.Lighting.Formats, wanted.Lighting.Distances.Lengths);
        lastSettled = lastSettled.Length == graph.NodeCount * formats.Length ? lastSettled : new int[graph.NodeCount * formats.Length];
        while (Search(closed, shunned) is PricedRoute route)
        {
            if (!WatchRepeated(route.Links))
            {
                return route;
            }

            if (leg.Watched.Count > MostWatched)
            {
                audit.Effort.GiveUp();
            }
        }

        return null;
    }

    private PricedRoute? Search(bool[] closed, bool[]? shunned)
    {
        count = 0;
        queue.Clear();
        Array.Fill(lastSettled, Label.None);
        StartSegment(new() { Node = leg.Demand.Source }, Label.None);
        while (audit.Effort.Spend(1) && queue.TryDequeue(out int index, out _))
        {
            Label label = labels[index];
            if (label.Node == leg.Demand.Destination)
            {
                return new(label.Price, LinksTo(index));
            }

            if (IsBeaten(label))
            {
                continue;
            }

            ref int last = ref lastSettled[(label.Node * formats.Length) + label.Format];
            (labels[index].Earlier, last) = (last, index);
            foreach (int link in graph.Leaving(label.Node))
            {
                if (!closed[link])
                {
                    Extend(label, index, link, shunned?[link] == true);
                }
            }

            if (leg.Lighting.Regenerates && audit.IsSite[label.Node] && label.Link != Label.None && CanEnd(label))
            {
                StartSegment(label, index);
            }
        }

        return null;
    }

    private void StartSegment(Label label, int parent)
    {
        Int128 paid = label.Price;
        label.Parent = parent;
        label.Link = Label.None;
        label.Length = 0;
        label.LengthBack = 0;
        label.CutsTouched = 0;
        label.CutsPaid = 0;
        for (label.Format = 0; label.Format < formats.Length; label.Format++)
        {
            ModeReach reach = formats[label.Format].Reach;
            label.Price = paid + formats[label.Format].Charge;
            label.Wear = reach.Weights is null ? default : reach.AfterTerminal(default, label.Node);
            label.WearBack = leg.Demand.Bidirectional ? label.Wear : default;
            Offer(label);
        }
    }

    private void Extend(Label label, int parent, int link, bool shunned)
    {
        Format format = formats[label.Format];
        Tariff tariff = leg.Lighting.Tariffs[label.Format];
        bool bothWays = leg.Demand.Bidirectional;
        long length = graph.Length[link];
        long lengthBack = bothWays ? graph.Length[graph.Reverse[link]] : 0;
        label.Node = graph.To[link];
        label.Parent = parent;
        label.Link = link;
        label.RouteLength += length;
        label.RouteLengthBack += lengthBack;
        label.Hops += leg.MostHops == int.MaxValue ? 0 : 1;
        label.Shared += shunned ? 1 : 0;
        if (format.Reach.Length != LinkGraph.NoLimit)
        {
            label.Length += length;
            label.LengthBack += lengthBack;
        }

        if (format.Reach.Weights is not null)
        {
            label.Wear = format.Reach.AfterLink(label.Wear, link);
            label.WearBack = bothWays ? format.Reach.AfterLink(label.WearBack, graph.Reverse[link]) : default;
        }

        label.Price += tariff.Scaled(tariff.Shape[link]);
        if (cuts.Touched(link, bothWays) is UInt128 touched && touched != 0)
        {
            UInt128 due = touched & label.CutsTouched & ~label.CutsPaid;
            label.Price += cuts.Price(due, format.Width);
            label.CutsTouched |= touched;
            label.CutsPaid |= due;
        }

        if (IsWithinLimits(label) && Pass(ref label) && (label.Node != leg.Demand.Destination || (label.ViaPassed == leg.Via.Length && CanEnd(label))))
        {
            Offer(label);
        }
    }

    private bool IsWithinLimits(in Label label)
    {
        ModeReach reach = formats[label.Format].Reach;
        return Math.Max(label.Length, label.LengthBack) <= reach.Length && label.Hops <= leg.MostHops
            && lengthsToGo[label.Node] <= leg.MostLength - label.RouteLength && label.RouteLengthBack <= leg.MostLength
            && (reach.Weights is null || (reach.Works(label.Wear) && reach.Works(label.WearBack)));
    }

    /// <summary>Notes the label's node. False if that is a Via node out of turn, or a watched one for the second time.</summary>
    private bool Pass(ref Label label)
    {
        int via = leg.Via.Length == 0 ? -1 : Array.IndexOf(leg.Via, label.Node);
        int watched = leg.Watched.Count == 0 ? -1 : leg.Watched.IndexOf(label.Node);
        ulong bit = watched < 0 ? 0 : 1UL << watched;
        bool allowed = (via < 0 || via == label.ViaPassed++) && (label.WatchedPassed & bit) == 0;
        label.WatchedPassed |= bit;
        return allowed;
    }

    private bool CanEnd(in Label label) => formats[label.Format].Reach is var reach
        && (reach.Weights is null
            || (reach.Works(reach.AfterTerminal(label.Wear, label.Node)) && reach.Works(reach.AfterTerminal(label.WearBack, label.Node))));

    private void Offer(in Label label)
    {
        Int128 toGo = leg.Lighting.Horizon.Floor(label.Node, label.Format, label.Length, label.Wear.Weight);
        if (toGo == Estimate.Infinite || IsBeaten(label))
        {
            return;
        }

        if (count == labels.Length)
        {
            Array.Resize(ref labels, 2 * count);
        }

        if (count == MostLabels)
        {
            audit.Effort.GiveUp();
        }

        labels[count] = label;
        queue.Enqueue(count++, new(label.Price + toGo, label.Shared, label.RouteLength + lengthsToGo[label.Node]));
    }

    private bool IsBeaten(in Label label)
    {
        int compared = 0;
        int index = lastSettled[(label.Node * formats.Length) + label.Format];
        for (; index != Label.None && !Beats(labels[index], label); index = labels[index].Earlier)
        {
            compared++;
        }

        audit.Effort.Spend(compared / ComparisonsPerStep);
        return index != Label.None;
    }

    private bool Beats(in Label one, in Label other)
    {
        if (!one.HasRoomOf(other, leg.MostLength != LinkGraph.NoLimit))
        {
            return false;
        }

        Int128 price = one.Price + cuts.Price(one.CutsAtStake(other), formats[one.Format].Width);
        return price < other.Price || (price == other.Price && one.Shared <= other.Shared);
    }

    private int[] LinksTo(int last)
    {
        List<int> links = [];
        for (int index = last; index != Label.None; index = labels[index].Parent)
        {
            if (labels[index].Link != Label.None)
            {
                links.Add(labels[index].Link);
            }
        }

        links.Reverse();
        return [.. links];
    }

    /// <summary>False if the links pass no node twice.</summary>
    private bool WatchRepeated(int[] links)
    {
        int[] nodes = Array.ConvertAll(links, link => graph.To[link]);
        int watched = leg.Watched.Count;
        for (int hop = 1; hop < nodes.Length; hop++)
        {
            if (nodes.AsSpan(0, hop).Contains(nodes[hop]) && !leg.Watched.Contains(nodes[hop]))
            {
                leg.Watched.Add(nodes[hop]);
            }
        }

        return leg.Watched.Count > watched;
    }

    /// <summary>The least that a whole route with a label's first part can have. Where prices tie, length leads the search straight on.</summary>
    private readonly record struct Promise(Int128 Price, int Shared, long Length) : IComparable<Promise>
    {
        public int CompareTo(Promise other) =>
            Price != other.Price ? Price.CompareTo(other.Price) : Shared != other.Shared ? Shared.CompareTo(other.Shared) : Length.CompareTo(other.Length);
    }
}
