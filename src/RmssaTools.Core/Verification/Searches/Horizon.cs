namespace RmssaTools.Verification;

/// <summary>
/// Floors on the price from any node to one destination, which steer a <see cref="RouteSearch"/>. They leave out cuts, penalties,
/// the way back and the request's rules, so many requests share one.
/// </summary>
internal abstract class Horizon
{
    /// <summary>For a segment that has reached the node with this length and weight, and has paid its format's charge. It may be infinite.</summary>
    public abstract Int128 Floor(int node, int format, long length, long weight);
}

/// <summary>Without regenerators: the cheapest way on, if the shortest and the lightest are within reach.</summary>
internal sealed class TransparentHorizon(Format[] formats, Tariff[] tariffs, Distances distances) : Horizon
{
    private readonly long[] lengths = distances.Lengths;
    private readonly long[]?[] prices = new long[formats.Length][];
    private readonly long[]?[] weights = Array.ConvertAll(formats, format => format.Reach.Weights is long[] own ? distances.By(own) : null);

    public override Int128 Floor(int node, int format, long length, long weight)
    {
        ModeReach reach = formats[format].Reach;
        if (lengths[node] > reach.Length - length || weights[format]?[node] > reach.MostWeight - weight)
        {
            return Estimate.Infinite;
        }

        long price = (prices[format] ??= distances.By(tariffs[format].Shape))[node];
        return price == CheapestPaths.Infinite ? Estimate.Infinite : tariffs[format].Scaled(price);
    }
}

/// <summary>With regenerators: the cheapest way on whose first segment fits in what is left of the reach.</summary>
/// <remarks>A search back from the destination. Each format has one gauge: its weights if it has any, and else length.</remarks>
internal sealed class RegeneratedHorizon : Horizon
{
    private readonly Format[] formats;

    // By node and format: the ways on, by rising price and falling use of the gauge.
    private readonly List<WayOn>?[] ways;

    public RegeneratedHorizon(Audit audit, Format[] formats, Tariff[] tariffs, int destination)
    {
        LinkGraph graph = audit.Graph;
        this.formats = formats;
        ways = new List<WayOn>?[graph.NodeCount * formats.Length];
        var cheapestStart = new Int128[graph.NodeCount];
        Array.Fill(cheapestStart, Estimate.Infinite);
        var queue = new PriorityQueue<(int Node, int Format), WayOn>();
        EndSegment(destination, 0);
        while (queue.TryDequeue(out (int Node, int Format) at, out WayOn way))
        {
            if (!Helps(at.Node, at.Format, way.Used))
            {
                continue;
            }

            audit.Effort.Cancellation.ThrowIfCancellationRequested();
            Format format = formats[at.Format];
            Tariff tariff = tariffs[at.Format];
            (ways[(at.Node * formats.Length) + at.Format] ??= []).Add(way);
            if (audit.IsSite[at.Node] && way.Price + format.Charge < cheapestStart[at.Node])
            {
                EndSegment(at.Node, way.Price + format.Charge);
            }

            foreach (int link in graph.Entering(at.Node))
            {
                long used = way.Used + (format.Reach.Weights ?? graph.Length)[link];
                if (tariff.Shape[link] != CheapestPaths.Infinite && used <= Budget(format.Reach) && Helps(graph.From[link], at.Format, used))
                {
                    queue.Enqueue((graph.From[link], at.Format), new(way.Price + tariff.Scaled(tariff.Shape[link]), used));
                }
            }
        }

        void EndSegment(int node, Int128 price)
        {
            cheapestStart[node] = price;
            for (int format = 0; format < formats.Length; format++)
            {
                queue.Enqueue((node, format), new(price, 0));
            }
        }
    }

    public override Int128 Floor(int node, int format, long length, long weight)
    {
        ModeReach reach = formats[format].Reach;
        long left = Budget(reach) - (reach.Weights is null ? length : weight);
        List<WayOn>? known = ways[(node * formats.Length) + format];
        for (int index = 0; index < known?.Count; index++)
        {
            if (known[index].Used <= left)
            {
                return known[index].Price;
            }
        }

        return Estimate.Infinite;
    }

    private static long Budget(ModeReach reach) => reach.Weights is null ? reach.Length : reach.MostWeight;

    private bool Helps(int node, int format, long used) => ways[(node * formats.Length) + format] is not { } known || used < known[^1].Used;

    private readonly record struct WayOn(Int128 Price, long Used) : IComparable<WayOn>
    {
        public int CompareTo(WayOn other) => Price != other.Price ? Price.CompareTo(other.Price) : Used.CompareTo(other.Used);
    }
}
