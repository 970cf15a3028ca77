using RmssaTools.Solver.Basics;
using RmssaTools.Solver.Plant;
using RmssaTools.Solver.Problem;

namespace RmssaTools.Solver.Search;

/// <summary>
/// Blocks under a ceiling, kept as an order within each group and not at fixed slots. Each can slide between its earliest and
/// its latest position, as in a job shop. A newcomer therefore clashes only with those that can get out of its way neither
/// downwards nor upwards, and scattered gaps count as one. Existing spectrum and fixed first slots are blocks that cannot slide.
/// </summary>
internal sealed class Packing
{
    /// <summary>The weight of existing spectrum. A start that costs this much or more is not possible.</summary>
    public const uint Immovable = 1 << 22;

    private const int StepsPerVisit = 3;

    private readonly int groups;
    private readonly bool slides;
    private readonly List<int>[] orders;
    private readonly Buckets blocksOn;
    private readonly StartCosts starts;
    private readonly int[] frontier;
    private readonly List<int> upper = [];
    private readonly Stack<int> unused = [];
    private Block[] blocks = new Block[64];
    private int count;
    private int stamp;
    private long visits;

    /// <param name="instance">Gives the lanes and the owners, which are its requests.</param>
    /// <param name="ceiling">It can only be lowered.</param>
    /// <param name="slides">Without sliding each change is far quicker, and little is lost where all widths are whole channels.</param>
    public Packing(Instance instance, int ceiling, bool slides)
    {
        (groups, this.slides, Ceiling) = (instance.Groups, slides, ceiling);
        (blocksOn, starts, frontier) = (new(instance.LaneCount), new(ceiling), new int[instance.Graph.LinkCount]);
        (orders, Weights) = ([.. Enumerable.Range(0, groups).Select(_ => new List<int>())], [.. new uint[instance.RequestCount], Immovable]);
        for (int lane = 0; instance.Existing.Any && lane < instance.LaneCount; lane++)
        {
            foreach ((int start, int end) in instance.Existing.Blocks(lane))
            {
                if (start < ceiling)
                {
                    orders[lane % groups].Add(Enter(NewId(), instance.RequestCount, [lane / groups], new(lane % groups, start), end - start, isFixed: true));
                }
            }
        }
    }

    public int Ceiling { get; private set; }

    /// <summary>By owner: what it costs to eject one of its blocks.</summary>
    public uint[] Weights { get; }

    /// <summary>Keeps a weight so far below <see cref="Immovable"/> that dozens together stay below it.</summary>
    public static uint Weigh(double weight) => (uint)Math.Clamp(weight, 0, Immovable / 64);

    /// <summary>The work done since the last call.</summary>
    public long TakeSteps()
    {
        (long steps, visits) = (visits * StepsPerVisit, 0);
        return steps;
    }

    /// <summary>At its earliest position.</summary>
    public Seat SeatOf(int id) => new(blocks[id].Group, blocks[id].EarliestEnd - blocks[id].Width);

    /// <summary>Lays a block of a valid plan, and returns its id. After the last one, call <see cref="Lower"/>.</summary>
    public int Lay(int owner, Segment segment, Seat seat)
    {
        orders[seat.Group].Add(Enter(NewId(), owner, segment.Footprint, seat, segment.Width, IsFixed(segment)));
        return orders[seat.Group][^1];
    }

    /// <summary>The blocks that cannot slide under the ceiling go to <paramref name="ejected"/>.</summary>
    public void Lower(int ceiling, List<Ejected> ejected)
    {
        Ceiling = ceiling;
        for (int group = 0; group < groups && slides; group++)
        {
            Span<int> order = CollectionsMarshal.AsSpan(orders[group]);
            orders[group].ConvertAll(id => SeatOf(id).Start).ToArray().AsSpan().Sort(order);
            Slide(group, ejected);
        }

        for (int id = 0; id < count && !slides; id++)
        {
            if (blocks[id].Width > 0 && IsAboveCeiling(blocks[id]))
            {
                ejected.Add(Leave(id));
            }
        }
    }

    /// <summary>The least weight that must be ejected to fit a segment, which must fit under the ceiling.</summary>
    public uint LeastCost(Segment segment, int group) => starts.TakeLeast(MarkClashes(segment, group));

    /// <summary>Places a segment at a start of least cost, and ejects what is in its way. Returns its id, or -1 if existing spectrum is.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int Insert(int owner, Segment segment, int group, SplitMix64 random, List<Ejected> ejected)
    {
        (int start, uint cost) = starts.TakeCheapest(MarkClashes(segment, group), random);
        if (cost >= Immovable)
        {
            return -1;
        }

        // Taken before any is freed, since an ejected block stays in its order for a moment.
        int id = NewId();
        foreach (int link in segment.Footprint)
        {
            for (int lane = (link * groups) + group, at = blocksOn[lane].Length - 1; at >= 0; at--)
            {
                ref Block block = ref blocks[blocksOn[lane][at]];
                if (block.EarliestEnd > start && block.LatestStart < start + segment.Width)
                {
                    ejected.Add(Leave(blocksOn[lane][at]));
                }
            }
        }

        Enter(id, owner, segment.Footprint, new(group, start), segment.Width, IsFixed(segment));
        if (slides)
        {
            PutInOrder(id, group, start);
            Slide(group, ejected);
        }

        return id;
    }

    public void Remove(int id, List<Ejected> ejected)
    {
        Leave(id);
        if (slides)
        {
            orders[blocks[id].Group].Remove(id);
            Slide(blocks[id].Group, ejected);
        }
    }

    private bool IsFixed(Segment segment) => !slides || segment.Format.FixedStart is not null;

    private bool IsAboveCeiling(in Block block) => block.EarliestEnd > Ceiling && block.Owner < Weights.Length - 1;

    /// <summary>Returns the number of starts.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int MarkClashes(Segment segment, int group)
    {
        int width = segment.Width;
        (int number, int seen, Block[] all, uint[] weights, StartCosts costs) = (Ceiling - width + 1, ++stamp, blocks, Weights, starts);
        if (segment.Format.FixedStart is int only)
        {
            costs.Add(0, only, Immovable);
            number = only + 1;
        }

        foreach (int link in segment.Footprint)
        {
            ReadOnlySpan<int> lane = blocksOn[(link * groups) + group];
            visits += lane.Length;
            foreach (int id in lane)
            {
                ref Block block = ref all[id];
                int from = Math.Max(block.LatestStart - width + 1, 0), until = Math.Min(block.EarliestEnd, number);
                if (from < until && block.Stamp != seen)
                {
                    block.Stamp = seen;
                    costs.Add(from, until, weights[block.Owner]);
                }
            }
        }

        visits += number / 8;
        return number;
    }

    /// <summary>After all that can end by its start, and before the rest. Both parts keep their order, so it stays a valid one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void PutInOrder(int newcomer, int group, int start)
    {
        List<int> order = orders[group];
        Span<int> ids = CollectionsMarshal.AsSpan(order);
        int lower = 0;
        upper.Clear();
        foreach (int id in ids)
        {
            if (blocks[id].Width > 0 && blocks[id].EarliestEnd <= start)
            {
                ids[lower++] = id;
            }
            else if (blocks[id].Width > 0)
            {
                upper.Add(id);
            }
        }

        CollectionsMarshal.SetCount(order, lower);
        order.Add(newcomer);
        order.AddRange(CollectionsMarshal.AsSpan(upper));
    }

    private void Slide(int group, List<Ejected> ejected)
    {
        SlideDown(group, ejected);
        SlideUp(group);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void SlideDown(int group, List<Ejected> ejected)
    {
        (int[] ends, int kept) = (frontier, 0);
        Array.Clear(ends);
        Span<int> order = CollectionsMarshal.AsSpan(orders[group]);
        foreach (int id in order)
        {
            ref Block block = ref blocks[id];
            if (!block.IsFixed)
            {
                int start = 0;
                foreach (int link in block.Links)
                {
                    start = Math.Max(start, ends[link]);
                }

                block.EarliestEnd = start + block.Width;
            }

            if (IsAboveCeiling(block))
            {
                ejected.Add(Leave(id));
                continue;
            }

            foreach (int link in block.Links)
            {
                ends[link] = block.EarliestEnd;
            }

            order[kept++] = id;
            visits += block.Links.Length;
        }

        CollectionsMarshal.SetCount(orders[group], kept);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void SlideUp(int group)
    {
        int[] limits = frontier;
        Array.Fill(limits, Ceiling);
        Span<int> order = CollectionsMarshal.AsSpan(orders[group]);
        for (int at = order.Length - 1; at >= 0; at--)
        {
            ref Block block = ref blocks[order[at]];
            int end = Ceiling;
            foreach (int link in block.Links)
            {
                end = Math.Min(end, limits[link]);
            }

            block.LatestStart = block.IsFixed ? block.LatestStart : end - block.Width;
            foreach (int link in block.Links)
            {
                limits[link] = Math.Min(block.LatestStart, Ceiling);
            }
        }
    }

    private int NewId()
    {
        if (count == blocks.Length)
        {
            Array.Resize(ref blocks, 2 * count);
        }

        return unused.TryPop(out int id) ? id : count++;
    }

    private int Enter(int id, int owner, int[] links, Seat seat, int width, bool isFixed)
    {
        blocks[id] = new()
        {
            Links = links,
            Owner = owner,
            Group = (short)seat.Group,
            LatestStart = seat.Start,
            EarliestEnd = seat.Start + width,
            Width = width,
            IsFixed = isFixed,
        };
        foreach (int link in links)
        {
            blocksOn.Add((link * groups) + seat.Group, id);
        }

        return id;
    }

    /// <summary>Leaves the block in its group's order, for the caller to drop.</summary>
    private Ejected Leave(int id)
    {
        foreach (int link in blocks[id].Links)
        {
            blocksOn.Remove((link * groups) + blocks[id].Group, id);
        }

        blocks[id].Width = 0;
        unused.Push(id);
        return new(blocks[id].Owner, id);
    }

    internal readonly record struct Ejected(int Owner, int Id);

    private struct Block
    {
        public int[] Links;
        public int EarliestEnd;
        public int LatestStart;
        public int Width;
        public int Owner;
        public int Stamp;
        public short Group;
        public bool IsFixed;
    }
}
