using Google.OrTools.LinearSolver;
using Lp = Google.OrTools.LinearSolver.Solver;

namespace RmssaTools.Solver.Models;

/// <summary>Bin packing as a flow (Valério de Carvalho): each free run is a path from slot 0 to its length, and each arc is a lightpath.</summary>
internal static class ArcFlow
{
    /// <param name="model">Takes the arcs.</param>
    /// <param name="runs">The link's free runs.</param>
    /// <param name="covers">For each width, a row that counts the lightpaths routed over the link and must stay at or below 0.</param>
    public static void Add(Lp model, List<int> runs, SortedDictionary<int, Constraint> covers)
    {
        if (runs.Count == 0)
        {
            return;
        }

        var nodes = new Constraint?[runs.Max() + 1];
        var reached = new bool[nodes.Length];
        reached[0] = true;

        // Widest first, so that each filling of a run is one path and not many.
        foreach ((int width, Constraint cover) in covers.Reverse())
        {
            for (int from = 0; from + width < nodes.Length; from++)
            {
                if (reached[from])
                {
                    reached[from + width] = true;
                    cover.SetCoefficient(Arc(model.MakeIntVar(0, runs.Count, ""), from, from + width), -1);
                }
            }
        }

        for (int from = 0, to = 1; to < nodes.Length; to++)
        {
            if (reached[to] || runs.Contains(to))
            {
                Arc(model.MakeNumVar(0, runs.Count, ""), from, from = to);
            }
        }

        Variable Arc(Variable flow, int from, int to)
        {
            Node(from).SetCoefficient(flow, -1);
            Node(to).SetCoefficient(flow, 1);
            return flow;
        }

        Constraint Node(int slot)
        {
            int ending = slot == 0 ? -runs.Count : runs.Count(run => run == slot);
            return nodes[slot] ??= model.MakeConstraint(ending, ending);
        }
    }
}
