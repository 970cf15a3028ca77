using RmssaTools.Solver.Problem;
using static RmssaTools.Solver.Models.Literal;

namespace RmssaTools.Solver.Models;

/// <summary>Which way to decide a variable. Orders stay as they were, and routes keep short and near their last, as a long one is in the way.</summary>
internal sealed class Compass(SmallInstance instance, Trail trail)
{
    // What a hop costs, unless the request is known to use it.
    private const int FamiliarHop = 2;
    private const int NewHop = 6;
    private const int BottleneckToll = 3;

    private readonly bool[] held = new bool[Variables];
    private readonly int[] distances = new int[instance.NodeCount];
    private readonly int[] reachedBy = new int[instance.NodeCount];

    /// <summary>The links of the bottlenecks.</summary>
    public ulong Scarce { get; set; }

    public void Remember(int literal) => held[VariableOf(literal)] = !IsDenial(literal);

    /// <summary>Makes the routes and orders of a complete plan the last ones.</summary>
    public void Follow(Solution plan)
    {
        (ulong Path, int Start)[] places = [.. Enumerable.Range(0, instance.RequestCount).Select(request => instance.Read(plan, request))];
        foreach ((int request, (ulong path, int start)) in places.Index())
        {
            for (int other = 0; other < Bits.Capacity; other++)
            {
                held[VariableOf(Uses(request, other))] = Bits.Has(path, other);
                held[VariableOf(Below(request, other))] = other < places.Length && start < places[other].Start;
            }
        }
    }

    /// <summary>The literal or its denial.</summary>
    public int Choose(int literal)
    {
        (Fact fact, int request, int other) = Read(literal);
        bool affirm = fact switch
        {
            Fact.Uses => Bits.Has(PathOf(request), other),
            Fact.Passes => (PathOf(request) & instance.LinksAt(other)) != 0,
            _ => held[VariableOf(literal)],
        };
        return affirm ? literal : Not(literal);
    }

    /// <summary>The cheapest over the links that the request may use. The rules have made sure that there is one.</summary>
    public ulong PathOf(int request)
    {
        (int source, int destination) = (instance.Sources[request], instance.Destinations[request]);
        (ulong used, ulong denied) = (trail.Affirmed(Fact.Uses, request), trail.Denied(Fact.Uses, request));
        Array.Fill(distances, int.MaxValue);
        distances[source] = 0;
        ulong open = 0;
        for (int node = source; node != destination; node = Nearest(open))
        {
            open &= ~Bits.One(node);
            foreach (int link in Bits.Of(instance.Leaving[node] & ~denied))
            {
                int next = instance.Across(link, node);
                int distance = distances[node] + (Bits.Has(used, link) ? 0 : CostOf(request, link));
                if (distance < distances[next])
                {
                    (distances[next], reachedBy[next]) = (distance, link);
                    open |= Bits.One(next);
                }
            }
        }

        ulong path = 0;
        for (int node = destination; node != source; node = instance.Across(reachedBy[node], node))
        {
            path |= Bits.One(reachedBy[node]);
        }

        return path;
    }

    private int CostOf(int request, int link) =>
        (held[VariableOf(Uses(request, link))] ? FamiliarHop : NewHop) + (Bits.Has(Scarce, link) ? BottleneckToll : 0);

    private int Nearest(ulong nodes)
    {
        int nearest = Bits.First(nodes);
        foreach (int node in Bits.Of(nodes))
        {
            nearest = distances[node] < distances[nearest] ? node : nearest;
        }

        return nearest;
    }
}
