namespace RmssaTools.Solver.Search;

/// <summary>What a layout may cost. A request that holds no option has its least cost set aside.</summary>
/// <param name="layout">Holds the options.</param>
/// <param name="least">By request.</param>
/// <param name="most">For all together.</param>
internal sealed class Budget(Layout layout, long[] least, long most)
{
    /// <summary>Negative while the layout costs too much.</summary>
    public long Spare
    {
        get
        {
            long spare = most - layout.Cost;
            foreach (int request in layout.Disturbed)
            {
                spare -= layout.OptionOf(request) is null ? least[request] : 0;
            }

            return spare;
        }
    }

    /// <summary>The dearest option that a request can afford. It must no longer be among those that wait.</summary>
    public long MostFor(int request) => Math.Max(least[request], Spare + (layout.OptionOf(request)?.Cost ?? 0));

    /// <summary>Makes a request that spends more than it must give its option up and wait. Returns whether there was one.</summary>
    public bool ReleaseOne(SplitMix64 random)
    {
        for (int turn = 0, first = random.Below(least.Length); turn < least.Length; turn++)
        {
            int request = (first + turn) % least.Length;
            if (layout.OptionOf(request)?.Cost > least[request])
            {
                layout.Disturbed.AddRange(layout.IsWhole(request) ? [request] : []);
                layout.Release(request);
                return true;
            }
        }

        return false;
    }
}
