namespace RmssaTools.Solver.Bounds;

/// <summary>The most that a run of slots can earn from lightpaths of given widths, repeats allowed.</summary>
/// <param name="widths">Narrowest first.</param>
/// <param name="values">By width index.</param>
internal sealed class Knapsack(int[] widths, long[] values)
{
    private long[] best = [0];

    /// <summary>Each width is worth itself, so the best value is how full a run can be.</summary>
    public static Knapsack OfSlots(int[] widths) => new(widths, Array.ConvertAll(widths, width => (long)width));

    public long Best(int run)
    {
        if (run >= best.Length)
        {
            Tabulate(Math.Max(run + 1, 2 * best.Length));
        }

        return best[run];
    }

    /// <summary>Adds a best filling of the run to a count for each width.</summary>
    public void Fill(int run, int[] counts)
    {
        for (int index = widths.Length - 1; index >= 0; index--)
        {
            while (widths[index] <= run && Best(run) == Best(run - widths[index]) + values[index])
            {
                counts[index]++;
                run -= widths[index];
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Tabulate(int size)
    {
        var table = new long[size];
        for (int index = 0; index < widths.Length && widths[index] < size; index++)
        {
            // A width that narrower ones already match adds nothing.
            for (int run = table[widths[index]] < values[index] ? widths[index] : size; run < size; run++)
            {
                table[run] = Math.Max(table[run], table[run - widths[index]] + values[index]);
            }
        }

        best = table;
    }
}
