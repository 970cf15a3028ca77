using System.Numerics;
using RmssaTools.Solver.Basics;
using RmssaTools.Solver.Plant;
using RmssaTools.Solver.Problem;

namespace RmssaTools.Solver.Bounds;

/// <summary>Finds the cuts of three links that an LP's solution overfills.</summary>
internal static class CutFinder
{
    // Such a cut has two links that are more than half full, so only the fullest links are looked at.
    private const int MostLinks = 100;
    private const int MostTried = 60;
    private const int MostFound = 8;
    private const double Tolerance = 1e-3;

    // Existing spectrum that differs from link to link can leave a cut less room than any of its links has.
    private const double LeastPartOfRoom = 0.8;

    /// <param name="instance">Gives the lanes.</param>
    /// <param name="flows">Each segment in use, with the slots that it takes in all.</param>
    /// <param name="ceiling">Of the trial.</param>
    /// <param name="effort">Charged.</param>
    public static Cut[] Overfull(Instance instance, List<(Route Route, double Slots)> flows, int ceiling, Effort effort)
    {
        Graph graph = instance.Graph;
        var loads = new double[graph.LinkCount];
        flows.ForEach(flow => Array.ForEach(flow.Route.Footprint, link => loads[link] += flow.Slots));
        double[] free = [.. Enumerable.Range(0, loads.Length)
            .Select(link => Enumerable.Range(link * instance.Groups, instance.Groups).Sum(lane => (double)instance.Existing.FreeBelow(lane, ceiling)))];
        int[] links = [.. Enumerable.Range(0, loads.Length).Where(link => loads[link] > 0).OrderByDescending(link => loads[link] / free[link]).Take(MostLinks)];
        (ulong[][] users, double[,] both) = Overlaps(links, flows, graph.LinkCount);
        var likely = new List<(int[] Links, double Load, double Over)>();
        for (int a = 0; a < links.Length; a++)
        {
            for (int b = a + 1; b < links.Length; b++)
            {
                for (int c = b + 1; c < links.Length && both[a, b] > 0; c++)
                {
                    double room = Math.Min(free[links[a]], Math.Min(free[links[b]], free[links[c]]));
                    double least = instance.Existing.Any ? LeastPartOfRoom * room : room;
                    double load = both[a, b] + both[a, c] + both[b, c];
                    if (load > least && both[a, c] > 0 && both[b, c] > 0 && (load -= 2 * OnAll(users[a], users[b], users[c], flows)) > least)
                    {
                        likely.Add(([links[a], links[b], links[c]], load, load - room));
                    }
                }
            }
        }

        effort.Spend((long)links.Length * links.Length * links.Length);
        return [.. likely.Where(three => three.Links.DistinctBy(graph.Risks.FiberOf).Count() == 3).OrderByDescending(three => three.Over).Take(MostTried)
            .Select(three => (Cut: instance.CutOf([.. three.Links.Order()]), three.Load))
            .Select(found => (found.Cut, Over: found.Load - found.Cut.Room(ceiling)))
            .Where(found => found.Over > Tolerance).OrderByDescending(found => found.Over).Take(MostFound).Select(found => found.Cut)];
    }

    /// <summary>For each link a bit for each flow over it, and for each two the slots that take both.</summary>
    private static (ulong[][] Users, double[,] Both) Overlaps(int[] links, List<(Route Route, double Slots)> flows, int linkCount)
    {
        var rank = new int[linkCount];
        Array.Fill(rank, -1);
        for (int at = 0; at < links.Length; at++)
        {
            rank[links[at]] = at;
        }

        (ulong[][] users, var both) = (Array.ConvertAll(links, _ => new ulong[(flows.Count / 64) + 1]), new double[links.Length, links.Length]);
        for (int flow = 0; flow < flows.Count; flow++)
        {
            int[] taken = Array.FindAll(Array.ConvertAll(flows[flow].Route.Footprint, link => rank[link]), at => at >= 0);
            foreach (int a in taken)
            {
                users[a][flow / 64] |= 1UL << flow;
                foreach (int b in taken)
                {
                    both[a, b] += flows[flow].Slots;
                }
            }
        }

        return (users, both);
    }

    private static double OnAll(ulong[] a, ulong[] b, ulong[] c, List<(Route Route, double Slots)> flows)
    {
        double slots = 0;
        for (int word = 0; word < a.Length; word++)
        {
            for (ulong bits = a[word] & b[word] & c[word]; bits != 0; bits &= bits - 1)
            {
                slots += flows[(64 * word) + BitOperations.TrailingZeroCount(bits)].Slots;
            }
        }

        return slots;
    }
}
