namespace RmssaTools.Solver.Plant;

/// <summary>
/// Three links. Any two lightpaths that each take two of them share one, so in each group all such lightpaths need slots of their own.
/// No two of the links are one fibre pair, so a hop takes at most one.
/// </summary>
/// <param name="links">As they stand in footprints.</param>
/// <param name="existing">Leaves a lightpath only the blocks that are free on two of the links.</param>
/// <param name="widths">Of every lightpath that any plan could hold, narrowest first.</param>
internal sealed class Cut(int[] links, ExistingSpectrum existing, int[] widths)
{
    private int[] room = [0];

    public int[] Links { get; } = links;

    public bool Holds(Route route)
    {
        int taken = 0;
        foreach (int link in route.Footprint)
        {
            taken += link == Links[0] || link == Links[1] || link == Links[2] ? 1 : 0;
        }

        return taken >= 2;
    }

    /// <summary>The most slots that its lightpaths can take below a ceiling, in all groups together. Any thread may ask.</summary>
    public int Room(int ceiling)
    {
        int[] known = room;
        return (ceiling < known.Length ? known : room = Tabulate(Math.Max(ceiling + 1, 2 * known.Length)))[ceiling];
    }

    private int[] Tabulate(int size)
    {
        (int[] total, int[] covered) = (new int[size], new int[size]);
        for (int group = 0; group < existing.Groups; group++)
        {
            int[][] runs = Array.ConvertAll(Links, link => FreeRunsEnding((link * existing.Groups) + group, size));
            for (int end = 1; end < size; end++)
            {
                (int a, int b, int c) = (runs[0][end], runs[1][end], runs[2][end]);
                int onTwo = Math.Max(Math.Min(a, b), Math.Min(c, Math.Max(a, b)));
                covered[end] = covered[end - 1];
                for (int index = 0; index < widths.Length && widths[index] <= onTwo; index++)
                {
                    covered[end] = Math.Max(covered[end], covered[end - widths[index]] + widths[index]);
                }

                total[end] += covered[end];
            }
        }

        return total;
    }

    /// <summary>For each ceiling, how many slots right below it are free.</summary>
    private int[] FreeRunsEnding(int lane, int size)
    {
        var runs = new int[size];
        ReadOnlySpan<(int Start, int End)> blocks = existing.Blocks(lane);
        for (int slot = 0; slot + 1 < size; slot++)
        {
            blocks = blocks is [var passed, ..] && passed.End <= slot ? blocks[1..] : blocks;
            runs[slot + 1] = blocks is [var next, ..] && next.Start <= slot ? 0 : runs[slot] + 1;
        }

        return runs;
    }
}
