namespace RmssaTools.Formats.Importing;

/// <summary>Puts each node that has no coordinates at the mean of its neighbours, which spaces a chain of them evenly (Tutte's embedding).</summary>
internal static class Junctions
{
    // On the unit sphere: well under a millimetre.
    private const double Settled = 1e-11;

    // A second's work. Only a chain of hundreds of junctions has not settled by then.
    private const long MostSteps = 100_000_000;

    /// <summary>The places of the nodes that lie between two or more known ones. A node on a spur gets none.</summary>
    public static Dictionary<string, Place> Between(IReadOnlyList<LinkRow> links, IReadOnlyDictionary<string, Place> known)
    {
        var neighbours = links.SelectMany(link => new[] { (From: link.Source, To: link.Target), (From: link.Target, To: link.Source) })
            .Where(hop => !known.ContainsKey(hop.From)).Distinct()
            .GroupBy(hop => hop.From, hop => hop.To).ToDictionary(node => node.Key, node => node.ToList());
        RemoveSpurs(neighbours);
        Dictionary<string, Place> places = [];
        HashSet<string> seen = [];
        long share = MostSteps / Math.Max(1, neighbours.Sum(node => node.Value.Count));
        foreach (string start in neighbours.Keys.Where(seen.Add))
        {
            List<string> part = [start];
            for (int next = 0; next < part.Count; next++)
            {
                part.AddRange(neighbours[part[next]].Where(node => neighbours.ContainsKey(node) && seen.Add(node)));
            }

            string[] anchors = [.. part.SelectMany(node => neighbours[node]).Where(known.ContainsKey).Distinct()];
            if (anchors.Length > 1)
            {
                var index = part.Concat(anchors).Index().ToDictionary(node => node.Item, node => node.Index);
                (double X, double Y, double Z)[] at = [.. part.Select(_ => anchors[0]).Concat(anchors).Select(node => known[node].Direction)];
                Settle(at, [.. part.Select(node => neighbours[node].Select(other => index[other]).ToArray())], share);
                part.ForEach(node => places[node] = Place.Towards(at[index[node]]));
            }
        }

        return places;
    }

    private static void RemoveSpurs(Dictionary<string, List<string>> neighbours)
    {
        Queue<string> waiting = new(neighbours.Keys);
        while (waiting.TryDequeue(out string? node))
        {
            if (neighbours.TryGetValue(node, out List<string>? others) && others.Count < 2 && neighbours.Remove(node)
                && others is [string last] && neighbours.GetValueOrDefault(last)?.Remove(node) == true)
            {
                waiting.Enqueue(last);
            }
        }
    }

    /// <summary>Moves the first points, which have neighbours listed, and keeps the others still.</summary>
    private static void Settle((double X, double Y, double Z)[] at, int[][] neighbours, long sweeps)
    {
        for (double moved = 1; moved > Settled && sweeps-- > 0;)
        {
            moved = 0;
            for (int node = 0; node < neighbours.Length; node++)
            {
                double x = 0;
                double y = 0;
                double z = 0;
                int count = neighbours[node].Length;
                foreach (int other in neighbours[node])
                {
                    x += at[other].X / count;
                    y += at[other].Y / count;
                    z += at[other].Z / count;
                }

                moved = Math.Max(moved, Math.Abs(x - at[node].X) + Math.Abs(y - at[node].Y) + Math.Abs(z - at[node].Z));
                at[node] = (x, y, z);
            }
        }
    }
}
