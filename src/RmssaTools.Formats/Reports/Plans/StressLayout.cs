using System.Numerics;

namespace RmssaTools.Formats.Reports;

/// <summary>
/// Places nodes so that their distances follow their hop counts, by the stochastic gradient descent of Zheng, Pawar and Goodman
/// ("Graph Drawing by Stochastic Gradient Descent"). The seeds are fixed, so a network always looks the same.
/// </summary>
/// <param name="count">Of nodes.</param>
/// <param name="edges">Each pair of neighbours once.</param>
/// <param name="pinned">Nodes that stay where they are.</param>
internal sealed class StressLayout(int count, (int A, int B)[] edges, Dictionary<int, Vector2> pinned)
{
    // A large graph keeps each node's distances to this many near nodes and this many landmarks, which bounds the work.
    private const int Neighbourhood = 60;

    private const int Rounds = 30;
    private const float LastStep = 0.05f;

    // Counting crossings is quadratic, so only a graph of up to this many edges is laid out several times.
    private const int MostEdgesToCompare = 150;
    private const int Starts = 16;

    // A node this near to another's link seems to lie on it, which misleads more than a crossing does.
    private const float Clearance = 0.15f;
    private const int TouchPenalty = 2;

    private readonly record struct Spring(int A, int B, float Length);

    public Vector2[] Place(CancellationToken cancellation)
    {
        if (pinned.Count == count)
        {
            return [.. Enumerable.Range(0, count).Select(node => pinned[node])];
        }

        Spring[] springs = [.. Springs(cancellation)];
        return edges.Length > MostEdgesToCompare
            ? Relax(springs, seed: 0, cancellation)
            : Enumerable.Range(0, Starts).Select(seed => Relax(springs, seed, cancellation))
                .MinBy(positions => (Clutter(positions), Stress(springs, positions)))!;
    }

    private IEnumerable<Spring> Springs(CancellationToken cancellation)
    {
        ILookup<int, int> lookup = edges.Concat(edges.Select(edge => (A: edge.B, B: edge.A))).ToLookup(edge => edge.A, edge => edge.B);
        int[][] neighbours = [.. Enumerable.Range(0, count).Select(node => lookup[node].ToArray())];
        int landmarkEvery = Math.Max(1, count / Neighbourhood);
        for (int source = 0; source < count; source++)
        {
            cancellation.ThrowIfCancellationRequested();
            bool landmark = source % landmarkEvery == 0;
            OrderedDictionary<int, int> hops = Hops(neighbours, source, landmark ? count : Neighbourhood);

            // What no path reaches stands just beyond the farthest node that one does.
            int beyond = Math.Max(hops.Values.Max(), (int)Math.Sqrt(count)) + 1;
            foreach (int target in (landmark ? Enumerable.Range(0, count) : hops.Keys).Where(target => target != source))
            {
                yield return new(source, target, hops.GetValueOrDefault(target, beyond));
            }
        }
    }

    private static OrderedDictionary<int, int> Hops(int[][] neighbours, int source, int most)
    {
        var hops = new OrderedDictionary<int, int> { [source] = 0 };
        for (int next = 0; next < hops.Count; next++)
        {
            (int node, int distance) = hops.GetAt(next);
            foreach (int neighbour in neighbours[node].TakeWhile(_ => hops.Count < most))
            {
                hops.TryAdd(neighbour, distance + 1);
            }
        }

        return hops;
    }

    private Vector2[] Relax(Spring[] springs, int seed, CancellationToken cancellation)
    {
        var random = new SplitMix64(seed);
        Vector2[] positions =
            [.. Enumerable.Range(0, count).Select(node => pinned.GetValueOrDefault(node, new((float)random.Fraction(), (float)random.Fraction())))];
        float[] freedom = [.. Enumerable.Range(0, count).Select(node => pinned.ContainsKey(node) ? 0f : 0.5f)];
        float firstStep = springs.Select(spring => spring.Length * spring.Length).DefaultIfEmpty(1).Max();
        for (int round = 0; round < Rounds; round++)
        {
            cancellation.ThrowIfCancellationRequested();
            float step = firstStep * MathF.Pow(LastStep / firstStep, round / (Rounds - 1f));
            random.Shuffle<Spring>(springs);
            foreach ((int a, int b, float length) in springs)
            {
                Vector2 apart = positions[a] - positions[b];
                Vector2 pull = apart * (1 - (length / Math.Max(apart.Length(), 1e-6f))) * Math.Min(1, step / (length * length));
                positions[a] -= pull * freedom[a];
                positions[b] += pull * freedom[b];
            }
        }

        return positions;
    }

    private static float Stress(Spring[] springs, Vector2[] at) =>
        springs.Sum(spring => MathF.Pow((Vector2.Distance(at[spring.A], at[spring.B]) / spring.Length) - 1, 2));

    private int Clutter(Vector2[] at)
    {
        float Side((int A, int B) edge, int node) => Vector2.Cross(at[edge.B] - at[edge.A], at[node] - at[edge.A]);
        bool Parts((int A, int B) edge, (int A, int B) other) => Side(edge, other.A) * Side(edge, other.B) < 0;
        bool Touches((int A, int B) edge, int node) => Math.Abs(Side(edge, node)) < Clearance * Vector2.Distance(at[edge.A], at[edge.B])
            && Vector2.Dot(at[edge.A] - at[node], at[edge.B] - at[node]) < 0;
        int crossings = edges.Index().Sum(edge => edges.Take(edge.Index).Count(other => Parts(edge.Item, other) && Parts(other, edge.Item)));
        return crossings + (TouchPenalty * edges.Sum(edge => Enumerable.Range(0, count).Count(node => Touches(edge, node))));
    }
}
