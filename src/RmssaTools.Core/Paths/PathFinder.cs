namespace RmssaTools;

/// <summary>The paths that a user asks about, as link ids: the shortest between two nodes, or those along given nodes.</summary>
/// <param name="network">Gives the links.</param>
/// <param name="mayTake">Null allows every link.</param>
internal sealed class PathFinder(Network network, Func<Link, bool>? mayTake = null)
{
    public const int MostPaths = 10_000;

    private readonly ILookup<string, Link> leaving = network.Links.Where(link => mayTake?.Invoke(link) != false).ToLookup(link => link.Source);

    /// <summary>Yen's algorithm: loop-free paths by rising length, then by hops.</summary>
    public List<int[]> Shortest(string source, string destination, int count, CancellationToken cancellation)
    {
        List<int[]> found = [];
        var waiting = new PriorityQueue<int[], (long, int, int)>();
        HashSet<string> seen = [];
        Offer([]);
        while (found.Count < count && waiting.TryDequeue(out int[]? path, out _))
        {
            found.Add(path);
            for (int kept = 0; kept < path.Length && found.Count < count; kept++)
            {
                cancellation.ThrowIfCancellationRequested();
                Offer(path[..kept]);
            }
        }

        return found;

        void Offer(int[] root)
        {
            HashSet<int> taken = [.. found.Where(path => path.AsSpan().StartsWith(root)).Select(path => path[root.Length])];
            string start = root.Length == 0 ? source : network.Links[root[^1]].Target;
            if (Detour(start, destination, taken, [.. root.Select(link => network.Links[link].Source)]) is List<int> rest)
            {
                int[] path = [.. root, .. rest];
                if (seen.Add(string.Join(';', path)))
                {
                    waiting.Enqueue(path, (path.Sum(link => Millimetres(network.Links[link])), path.Length, seen.Count));
                }
            }
        }
    }

    /// <summary>One path for each choice among parallel links.</summary>
    public List<int[]> Along(IReadOnlyList<string> nodes)
    {
        List<int[]> paths = [[]];
        foreach ((string here, string next) in nodes.Zip(nodes.Skip(1)))
        {
            Link[] links = [.. leaving[here].Where(link => link.Target == next)];
            Limits.Require((long)paths.Count * links.Length, MostPaths, "paths over parallel links");
            paths = links.Length > 0
                ? [.. from path in paths from link in links select (int[])[.. path, link.Id]]
                : throw new RmssaException(ErrorIds.InvalidOption, $"Route goes from '{here}' to '{next}', but no link does.");
        }

        return paths;
    }

    private static long Millimetres(Link link) => (long)Math.Round(link.LengthKm * 1e6);

    /// <summary>Dijkstra's search, which adds to <paramref name="closed"/>.</summary>
    private List<int>? Detour(string start, string destination, HashSet<int> taken, HashSet<string> closed)
    {
        Dictionary<string, Link?> arrival = [];
        var open = new PriorityQueue<Link?, (long Length, int Hops, int Link)>([(null, default)]);
        while (!arrival.ContainsKey(destination) && open.TryDequeue(out Link? last, out (long Length, int Hops, int) sofar))
        {
            string node = last?.Target ?? start;
            if (closed.Add(node))
            {
                arrival[node] = last;
                foreach (Link link in leaving[node].Where(link => !taken.Contains(link.Id) && !closed.Contains(link.Target)))
                {
                    open.Enqueue(link, (sofar.Length + Millimetres(link), sofar.Hops + 1, link.Id));
                }
            }
        }

        List<int> links = [];
        for (Link? link = arrival.GetValueOrDefault(destination); link is not null; link = arrival[link.Source])
        {
            links.Insert(0, link.Id);
        }

        return links.Count > 0 ? links : null;
    }
}
