using RmssaTools.Solver.Plant;

namespace RmssaTools.Solver.Routing;

/// <summary>Paths from one source, each stored as its last link and the path before it. A path's index is its label.</summary>
internal sealed class PathTree(Graph graph)
{
    public const int None = -1;

    private readonly int[] first = new int[graph.NodeCount];
    private readonly int[] last = new int[graph.NodeCount];
    private readonly int[] path = new int[graph.NodeCount];
    private Label[] labels = new Label[1];

    public int Count { get; private set; }

    public ref readonly Label this[int label] => ref labels[label];

    public void Clear()
    {
        Count = 0;
        Array.Fill(first, None);
    }

    public int Add(int node, int link, int parent, long length, long price)
    {
        if (Count == labels.Length)
        {
            Array.Resize(ref labels, 2 * Count);
        }

        labels[Count] = new(node, link, parent, length, price) { Next = None };
        (first[node] == None ? ref first[node] : ref labels[last[node]].Next) = Count;
        last[node] = Count;
        return Count++;
    }

    /// <summary>The earliest path to a node. <see cref="Label.Next"/> leads to the others.</summary>
    public int FirstAt(int node) => first[node];

    public int LastAt(int node) => first[node] == None ? None : last[node];

    /// <summary>Valid until the next call.</summary>
    public ReadOnlySpan<int> Links(int label)
    {
        int start = path.Length;
        for (; labels[label].Parent != None; label = labels[label].Parent)
        {
            path[--start] = labels[label].Link;
        }

        return path.AsSpan(start);
    }

    public bool Visits(int label, int node)
    {
        while (label != None && labels[label].Node != node)
        {
            label = labels[label].Parent;
        }

        return label != None;
    }

    internal record struct Label(int Node, int Link, int Parent, long Length, long Price)
    {
        public int Next;
    }
}
