namespace RmssaTools.Solver;

/// <summary>A simple path within reach.</summary>
internal sealed class Route
{
    private Route(Graph graph, int[] links, int[] footprint, long length, int level)
    {
        (Links, Footprint, Length, Level) = (links, footprint, length, level);
        for (int hop = 0; hop < links.Length; hop++)
        {
            FiberMask |= 1UL << graph.Fiber[links[hop]];
            NodeMask |= hop > 0 ? 1UL << graph.Source[links[hop]] : 0;
        }
    }

    public int[] Links { get; }

    /// <summary>The links on which it takes spectrum: its own and then, if it runs both ways, the reverse of each.</summary>
    public int[] Footprint { get; }

    /// <summary>Of the longer direction.</summary>
    public long Length { get; }

    public int Level { get; }

    /// <summary>A bit for each fibre pair, modulo 64.</summary>
    public ulong FiberMask { get; }

    /// <summary>A bit for each inner node, modulo 64.</summary>
    public ulong NodeMask { get; }

    /// <summary>Null if the path is beyond reach, or must run both ways and cannot.</summary>
    public static Route? Over(Graph graph, ReadOnlySpan<int> path, bool bidirectional)
    {
        int[] links = path.ToArray();
        int[] footprint = bidirectional ? [.. links, .. links] : links;
        long forward = 0, backward = 0;
        for (int hop = 0; hop < links.Length; hop++)
        {
            forward += graph.Length[links[hop]];
            if (bidirectional)
            {
                int reverse = footprint[links.Length + hop] = graph.Reverse[links[hop]];
                if (reverse < 0)
                {
                    return null;
                }

                backward += graph.Length[reverse];
            }
        }

        long length = Math.Max(forward, backward);
        return length <= graph.LongestReach ? new(graph, links, footprint, length, graph.LevelOf(length)) : null;
    }
}

/// <summary>The routes of one request. Only a protected request has a backup.</summary>
internal readonly record struct RouteChoice(Route Working, Route? Backup = null);
