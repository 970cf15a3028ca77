namespace RmssaTools.Verification;

/// <summary>From this width on, a link costs this much.</summary>
internal readonly record struct PriceStep(int Width, long Price);

/// <summary>A proof's prices as steps that rise with the width, for each link.</summary>
internal sealed class PriceTable
{
    /// <summary>Prices stay below 2^40, so that the price of any path, both ways and with its backup, fits in 64 bits.</summary>
    public const long PriceLimit = 1L << 40;

    private readonly LinkGraph graph;
    private readonly List<PriceStep>?[] steps;
    private readonly Dictionary<long, Tariff> oneWay = [];
    private readonly Dictionary<long, Tariff> bothWays = [];
    private readonly List<long[]> shapes = [];

    /// <param name="graph">Has the links of all rows.</param>
    /// <param name="rows">With widths from 1, and prices from 0 to below <see cref="PriceLimit"/>.</param>
    public PriceTable(LinkGraph graph, IReadOnlyList<LinkPrice> rows)
    {
        this.graph = graph;
        steps = new List<PriceStep>?[graph.LinkCount];
        LinkPrice[] sorted = [.. rows];
        Array.Sort(Array.ConvertAll(sorted, row => row.Width), sorted);
        foreach (LinkPrice row in sorted)
        {
            if (row.Price > (steps[row.Link]?[^1].Price ?? 0))
            {
                (steps[row.Link] ??= []).Add(new(row.Width, row.Price));
            }
        }
    }

    /// <summary>By rising price and width; null for a free link.</summary>
    public List<PriceStep>? Steps(int link) => steps[link];

    public Tariff For(long width, bool bidirectional)
    {
        Dictionary<long, Tariff> known = bidirectional ? bothWays : oneWay;
        return known.TryGetValue(width, out Tariff? tariff) ? tariff : known[width] = Build(width, bidirectional);
    }

    private long Price(int link, long width)
    {
        List<PriceStep>? rising = steps[link];
        for (int step = (rising?.Count ?? 0) - 1; step >= 0; step--)
        {
            if (rising![step].Width <= width)
            {
                return rising[step].Price;
            }
        }

        return 0;
    }

    private Tariff Build(long width, bool bidirectional)
    {
        long[] shape = new long[graph.LinkCount];
        long scale = 0;
        for (int link = 0; link < shape.Length; link++)
        {
            bool usable = graph.Serves(link, bidirectional);
            shape[link] = usable ? Price(link, width) + (bidirectional ? Price(graph.Reverse[link], width) : 0) : CheapestPaths.Infinite;
            scale = usable ? WholeNumbers.GreatestCommonDivisor(shape[link], scale) : scale;
        }

        for (int link = 0; scale > 1 && link < shape.Length; link++)
        {
            shape[link] = shape[link] == CheapestPaths.Infinite ? shape[link] : shape[link] / scale;
        }

        int id = shapes.FindIndex(known => known.AsSpan().SequenceEqual(shape));
        if (id < 0)
        {
            id = shapes.Count;
            shapes.Add(shape);
        }

        return new(id, shapes[id], scale);
    }
}

/// <summary>What one width pays on each link, as a scale times a shape. Widths of one shape have the same cheapest paths, and share a search.</summary>
internal sealed record Tariff(int ShapeId, long[] Shape, long Scale)
{
    /// <summary>The real price of a path, from its price under the shape.</summary>
    public long Scaled(long shapePrice) => shapePrice == CheapestPaths.Infinite ? shapePrice : shapePrice * Scale;
}
