using System.Numerics;
using RmssaTools.Solver.Plant;

namespace RmssaTools.Solver.Options;

/// <summary>The partial legs of one search, each stored as its last step and the label before it, and the test of which are worth going on with.</summary>
internal sealed class LegLabels(Graph graph)
{
    public const int None = -1;

    private readonly int[] settledAt = new int[graph.NodeCount];

    // Where all paths are listed, most searches are never run.
    private Label[] labels = new Label[1];
    private long[] sums = [];
    private int stride;

    public int Count { get; private set; }

    /// <summary>How many labels the tests have looked at.</summary>
    public long Compared { get; private set; }

    public ref Label this[int index] => ref labels[index];

    /// <summary>Of the gauges that limit the whole route, and then of those that limit the open segment.</summary>
    public Span<long> Sums(int index) => sums.AsSpan(index * stride, stride);

    public void Clear(int gauges)
    {
        (Count, Compared, stride) = (0, 0, gauges);
        Array.Fill(settledAt, None);
    }

    public int Add(in Label label, ReadOnlySpan<long> totals)
    {
        if (Count == labels.Length)
        {
            Array.Resize(ref labels, 2 * Count);
        }

        if (sums.Length < labels.Length * stride)
        {
            Array.Resize(ref sums, labels.Length * stride);
        }

        labels[Count] = label;
        totals.CopyTo(Sums(Count));
        return Count++;
    }

    /// <summary>Keeps a label unless earlier ones can do all that it can for no more. It loses the starts at which they can.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool TrySettle(int index, Tariff tariff, bool countsRegenerators)
    {
        ref Label label = ref labels[index];
        for (int at = settledAt[label.Node]; at != None; at = labels[at].NextSettled, Compared++)
        {
            ref Label other = ref labels[at];
            if (other.Format == label.Format && other.Via == label.Via && (other.Watched & ~label.Watched) == 0
                && (other.Regenerators <= label.Regenerators || !countsRegenerators)
                && IsAtMost(Sums(at), Sums(index)) && other.Price + CutsOwed(other, label, tariff) <= label.Price
                && label.Format.Reach.StartsAlike(other.From, label.From) && (label.Starts is null || !Remove(label.Starts, other.Starts!)))
            {
                return false;
            }
        }

        (label.NextSettled, settledAt[label.Node]) = (settledAt[label.Node], index);
        return true;
    }

    public bool Visits(int index, int node)
    {
        while (index != None && labels[index].Node != node)
        {
            index = labels[index].Parent;
        }

        return index != None;
    }

    /// <summary>The links of each segment, from the source.</summary>
    public List<(int[] Links, Format Format)> SegmentsOf(int index)
    {
        (var segments, var links) = (new List<(int[], Format)>(), new Stack<int>());
        for (; index != None; index = labels[index].Parent)
        {
            if (labels[index].Link >= 0)
            {
                links.Push(labels[index].Link);
                continue;
            }

            segments.Insert(0, ([.. links], labels[index].Format));
            links.Clear();
        }

        return segments;
    }

    private static bool IsAtMost(ReadOnlySpan<long> a, ReadOnlySpan<long> b)
    {
        for (int gauge = 0; gauge < a.Length; gauge++)
        {
            if (a[gauge] > b[gauge])
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>The most that one label may yet pay for cuts where the other would not.</summary>
    private static long CutsOwed(in Label one, in Label other, Tariff tariff)
    {
        long owed = 0;
        for (ulong cuts = ~one.CutsPaid & (other.CutsPaid | (one.CutsTouched & ~other.CutsTouched)); cuts != 0; cuts &= cuts - 1)
        {
            owed += tariff.Cuts[BitOperations.TrailingZeroCount(cuts)].Price * one.Format.Width;
        }

        return owed;
    }

    /// <summary>Returns whether any are left.</summary>
    private static bool Remove(ulong[] starts, ulong[] covered)
    {
        ulong left = 0;
        for (int word = 0; word < starts.Length; word++)
        {
            left |= starts[word] &= ~covered[word];
        }

        return left != 0;
    }

    internal struct Label
    {
        public int Node;

        /// <summary>-1 where a segment opens.</summary>
        public int Link;
        public int Parent;
        public int NextSettled;

        /// <summary>Where the open segment began.</summary>
        public int From;
        public int Regenerators;

        /// <summary>How many of the nodes to pass it has passed.</summary>
        public int Via;
        public long Price;
        public long Length;
        public ulong CutsTouched;
        public ulong CutsPaid;

        /// <summary>A bit for each node that it has passed, of those that it may not pass twice.</summary>
        public ulong Watched;
        public Format Format;

        /// <summary>Where the open segment is free so far, if it must find room.</summary>
        public ulong[]? Starts;
    }
}
