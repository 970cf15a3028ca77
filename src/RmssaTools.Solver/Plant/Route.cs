namespace RmssaTools.Solver.Plant;

/// <summary>A simple path.</summary>
internal sealed class Route
{
    private Route(Graph graph, int[] links, int[] footprint, long length) =>
        (Links, Footprint, Length, Source, Destination, Masks) =
            (links, footprint, length, graph.Source[links[0]], graph.Target[links[^1]], graph.Risks.MasksOf(links));

    public int[] Links { get; }

    /// <summary>
    /// The links on which its spectrum is counted: one for each hop and then, if it runs both ways in an unfolded graph, the
    /// reverse of each.
    /// </summary>
    public int[] Footprint { get; }

    /// <summary>Of the longer direction.</summary>
    public long Length { get; }

    public int Source { get; }

    public int Destination { get; }

    /// <summary>They settle most questions of disjointness at once.</summary>
    public (ulong Fibers, ulong Nodes, ulong Groups) Masks { get; }

    /// <summary>Null if the path must run both ways and cannot.</summary>
    public static Route? Over(Graph graph, ReadOnlySpan<int> path, bool bidirectional)
    {
        int[] links = path.ToArray();
        if (!bidirectional)
        {
            return new(graph, links, links, graph.Km.Over(links));
        }

        int[] back = Array.ConvertAll(links, link => graph.Reverse[link]);
        int[] footprint = graph.IsFolded ? Array.ConvertAll(links, graph.Counted) : [.. links, .. back];
        return back.AsSpan().Contains(-1) ? null : new(graph, links, footprint, Math.Max(graph.Km.Over(links), graph.Km.Over(back)));
    }
}
