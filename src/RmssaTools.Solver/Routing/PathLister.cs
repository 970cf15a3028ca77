using RmssaTools.Solver.Plant;

namespace RmssaTools.Solver.Routing;

/// <summary>Lists the simple paths up to a length from one source, breadth first, so that those with the fewest hops come first.</summary>
internal sealed class PathLister(Graph graph, long longest)
{
    private readonly int[] pathsTo = new int[graph.NodeCount];

    public PathTree Tree { get; } = new(graph);

    /// <summary>Returns whether every path was listed.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool Run(int source, int mostPerNode, int mostInAll)
    {
        bool complete = true;
        Array.Clear(pathsTo);
        Tree.Clear();
        Tree.Add(source, -1, PathTree.None, 0, 0);
        for (int label = 0; label < Tree.Count; label++)
        {
            foreach (int link in graph.Outgoing[Tree[label].Node])
            {
                int node = graph.Target[link];
                long length = Tree[label].Length + graph.Length[link];
                if (length > longest || Tree.Visits(label, node))
                {
                    continue;
                }

                if (pathsTo[node]++ < mostPerNode && Tree.Count < mostInAll)
                {
                    Tree.Add(node, link, label, length, 0);
                }
                else
                {
                    complete = false;
                }
            }
        }

        return complete;
    }

    public Route[] RoutesOf(NodePair pair)
    {
        var routes = new List<Route>();
        for (int label = Tree.FirstAt(pair.Destination); label != PathTree.None; label = Tree[label].Next)
        {
            if (Route.Over(graph, Tree.Links(label), pair.Bidirectional) is Route route)
            {
                routes.Add(route);
            }
        }

        return [.. routes];
    }
}
