namespace RmssaTools.Solver;

/// <summary>
/// Lightpaths under a ceiling, kept as an order within each group and not at fixed slots. Each can slide between its earliest and
/// its latest position, as in a job shop. A newcomer therefore clashes only with those that can get out of its way neither
/// downwards nor upwards, and scattered gaps count as one. Existing spectrum is blocks that cannot slide.
/// </summary>
internal sealed class Packing
{
    /// <summary>The weight of existing spectrum. A start that costs this much or more is not possible.</summary>
    public const uint Immovable = 1 << 22;

    private const int StepsPerVisit = 3;

    private readonly int groups;
    private readonly int legCount;
    private readonly Block[] blocks;
    private readonly int[][] linksOf;
    private readonly Placement[] placements;
    private readonly List<int>[] orders;
    private readonly Buckets blocksOn;
    private readonly StartCosts starts;
    private readonly int[] frontier;
    private readonly List<int> upper = [];
    private int stamp;
    private long visits;

    /// <summary>Takes the legs that are placed. Those that cannot slide under the ceiling go to <paramref name="ejected"/>.</summary>
    public Packing(Instance instance, Placement[] legs, int ceiling, List<int> ejected)
    {
        (groups, legCount, placements) = (instance.Groups, legs.Length, [.. legs]);
        (blocksOn, starts, frontier) = (new(instance.LaneCount), new(ceiling), new int[instance.Graph.LinkCount]);
        var all = new List<(int[] Links, int Group, int Start, int Width)>(legs.Length);
        for (int leg = 0; leg < legs.Length; leg++)
        {
            all.Add(legs[leg].Route is Route route ? (route.Footprint, legs[leg].Group, legs[leg].Start, instance.WidthOf(leg, route)) : ([], 0, 0, 0));
        }

        for (int lane = 0; instance.Existing.Any && lane < instance.LaneCount; lane++)
        {
            foreach ((int start, int end) in instance.Existing.Blocks(lane))
            {
                all.AddRange(start < ceiling ? [([lane / groups], lane % groups, start, end - start)] : []);
            }
        }

        (blocks, linksOf) = (new Block[all.Count], new int[all.Count][]);
        orders = [.. Enumerable.Range(0, groups).Select(_ => new List<int>())];
        int[] byStart = [.. Enumerable.Range(0, all.Count).Where(id => all[id].Width > 0)];
        Array.Sort(Array.ConvertAll(byStart, id => all[id].Start), byStart);
        foreach (int id in byStart)
        {
            (int[] links, int group, int start, int width) = all[id];
            blocks[id] = new() { EarliestEnd = start + width, LatestStart = start, Width = width, Weight = id < legCount ? 1 : Immovable };
            Enter(id, links, group);
            orders[group].Add(id);
        }

        Lower(ceiling, ejected);
    }

    public int Ceiling { get; private set; }

    /// <summary>Keeps a leg's weight so far below <see cref="Immovable"/> that dozens together stay below it.</summary>
    public static uint Weigh(double weight) => (uint)Math.Clamp(weight, 0, Immovable / 64);

    /// <summary>The work done since the last call.</summary>
    public long TakeSteps()
    {
        (long steps, visits) = (visits * StepsPerVisit, 0);
        return steps;
    }

    public Route? RouteOf(int leg) => placements[leg].Route;

    /// <summary>What it costs to eject a leg.</summary>
    public ref uint Weight(int leg) => ref blocks[leg].Weight;

    /// <summary>Each leg at its earliest position.</summary>
    public Placement[] ToPlacements() =>
        [.. placements.Select((placement, leg) => placement with { Start = blocks[leg].EarliestEnd - blocks[leg].Width })];

    public void Lower(int ceiling, List<int> ejected)
    {
        Ceiling = ceiling;
        for (int group = 0; group < groups; group++)
        {
            SlideDown(group, ejected);
            SlideUp(group);
        }
    }

    /// <summary>The least weight that must be ejected to fit a width on these links.</summary>
    public uint LeastCost(int[] links, int group, int width) => starts.TakeLeast(MarkClashes(links, group, width));

    /// <summary>Places a leg at a start of least cost, and ejects what is in its way. Fails only if existing spectrum is.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool Insert(int leg, Route route, int group, int width, SplitMix64 random, List<int> ejected)
    {
        int start = starts.TakeCheapest(MarkClashes(route.Footprint, group, width), random);
        int first = ejected.Count;
        foreach (int link in route.Footprint)
        {
            foreach (int id in blocksOn[(link * groups) + group])
            {
                if (blocks[id].EarliestEnd > start && blocks[id].LatestStart < start + width && ejected.IndexOf(id, first) < 0)
                {
                    ejected.Add(id);
                }
            }
        }

        foreach (int id in CollectionsMarshal.AsSpan(ejected)[first..])
        {
            if (id >= legCount)
            {
                CollectionsMarshal.SetCount(ejected, first);
                return false;
            }
        }

        foreach (int id in CollectionsMarshal.AsSpan(ejected)[first..])
        {
            Leave(id);
        }

        PutInOrder(leg, group, start);
        (blocks[leg].Width, placements[leg]) = (width, new(route, group));
        Enter(leg, route.Footprint, group);
        SlideDown(group, ejected);
        SlideUp(group);
        return true;
    }

    public void Remove(int leg, List<int> ejected)
    {
        int group = placements[leg].Group;
        Leave(leg);
        orders[group].Remove(leg);
        ejected.Add(leg);
        SlideDown(group, ejected);
        SlideUp(group);
    }

    /// <summary>Returns the number of starts.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int MarkClashes(int[] links, int group, int width)
    {
        (int count, int seen, Block[] all, StartCosts costs) = (Ceiling - width + 1, ++stamp, blocks, starts);
        foreach (int link in links)
        {
            ReadOnlySpan<int> lane = blocksOn[(link * groups) + group];
            visits += lane.Length;
            foreach (int id in lane)
            {
                ref Block block = ref all[id];
                int from = Math.Max(block.LatestStart - width + 1, 0), until = Math.Min(block.EarliestEnd, count);
                if (from < until && block.Stamp != seen)
                {
                    block.Stamp = seen;
                    costs.Add(from, until, block.Weight);
                }
            }
        }

        visits += count / 8;
        return count;
    }

    /// <summary>After all that can end by its start, and before the rest. Both parts keep their order, so it stays a valid one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void PutInOrder(int leg, int group, int start)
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
        order.Add(leg);
        order.AddRange(CollectionsMarshal.AsSpan(upper));
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void SlideDown(int group, List<int> ejected)
    {
        (int[] ends, int kept) = (frontier, 0);
        Array.Clear(ends);
        Span<int> order = CollectionsMarshal.AsSpan(orders[group]);
        foreach (int id in order)
        {
            ref Block block = ref blocks[id];
            int[] links = linksOf[id];
            if (id < legCount)
            {
                int start = 0;
                foreach (int link in links)
                {
                    start = Math.Max(start, ends[link]);
                }

                if ((block.EarliestEnd = start + block.Width) > Ceiling)
                {
                    Leave(id);
                    ejected.Add(id);
                    continue;
                }
            }

            foreach (int link in links)
            {
                ends[link] = block.EarliestEnd;
            }

            order[kept++] = id;
            visits += links.Length;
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
            int[] links = linksOf[order[at]];
            int end = Ceiling;
            foreach (int link in links)
            {
                end = Math.Min(end, limits[link]);
            }

            block.LatestStart = order[at] < legCount ? end - block.Width : block.LatestStart;
            foreach (int link in links)
            {
                limits[link] = Math.Min(block.LatestStart, Ceiling);
            }
        }
    }

    private void Enter(int id, int[] links, int group)
    {
        linksOf[id] = links;
        foreach (int link in links)
        {
            blocksOn.Add((link * groups) + group, id);
        }
    }

    /// <summary>Leaves the leg in its group's order, for the caller to drop.</summary>
    private void Leave(int leg)
    {
        foreach (int link in linksOf[leg])
        {
            blocksOn.Remove((link * groups) + placements[leg].Group, leg);
        }

        (placements[leg], blocks[leg].Width) = (default, 0);
    }

    private struct Block
    {
        public int EarliestEnd;
        public int LatestStart;
        public int Width;
        public uint Weight;
        public int Stamp;
    }
}
