namespace RmssaTools.Solver.Search;

/// <summary>
/// Chooses how many channels have each width. A size is under strain as far as its channels see more overlaps than the next narrower ones.
/// Spectrum goes from the size with the least strain to that with the most.
/// </summary>
/// <param name="sizes">The widths in use, narrowest first.</param>
/// <param name="random">Makes the copies on other threads try other sizes.</param>
internal sealed class ChannelMix(int[] sizes, SplitMix64 random)
{
    // One channel fewer can turn no strain into a great one, so what was seen is remembered for a while.
    private const double Forgetting = 0.98;

    // A trade unsettles many requests, and must promise this many times less strain.
    private const double Margin = 2;

    // As a part of the most strain.
    private const double Noise = 0.05;

    // By size, and by how many channels were at least that wide.
    private readonly Dictionary<(int Size, int Channels), double> remembered = [];
    private readonly double[] strain = new double[sizes.Length];

    /// <param name="widths">By channel, widest first.</param>
    /// <param name="overlaps">By channel.</param>
    public void Observe(int[] widths, double[] overlaps)
    {
        foreach ((int, int) seen in remembered.Keys)
        {
            remembered[seen] *= Forgetting;
        }

        double narrower = 0;
        for (int size = 0; size < sizes.Length; size++)
        {
            double mean = overlaps.Where((_, channel) => widths[channel] == sizes[size]).DefaultIfEmpty(narrower).Average();
            strain[size] = Math.Max(0, mean - narrower) / (sizes[size] - Below(size));
            remembered[(size, AtLeast(widths, size))] = strain[size];
            narrower = mean;
        }
    }

    /// <summary>Narrows one channel by one size, but keeps one that is <paramref name="leastWidest"/> wide. Returns whether it could.</summary>
    public bool Narrow(int[] widths, int leastWidest)
    {
        if (Easiest(widths, leastWidest, except: -1) is not (int size, _))
        {
            return false;
        }

        widths[AtLeast(widths, size) - 1] = Below(size);
        return true;
    }

    /// <summary>Widens one channel and narrows another, if that promises less strain. Returns whether it did.</summary>
    public bool Trade(int[] widths, int leastWidest)
    {
        int wanted = Array.IndexOf(strain, strain.Max());
        int widened = AtLeast(widths, wanted);
        if (widened == widths.Length || Easiest(widths, leastWidest, except: wanted) is not (int spared, double cost) || Margin * cost >= strain[wanted])
        {
            return false;
        }

        widths[AtLeast(widths, spared) - 1] = Below(spared);
        widths[widened] = sizes[wanted];
        return true;
    }

    private (int Size, double Cost)? Easiest(int[] widths, int leastWidest, int except)
    {
        (int Size, double Cost)? best = null;
        for (int size = 0; size < sizes.Length; size++)
        {
            int count = AtLeast(widths, size);
            double cost = Math.Max(strain[size], remembered.GetValueOrDefault((size, count - 1))) + (Noise * strain.Max() * random.Fraction());
            bool canSpare = size != except && widths.Contains(sizes[size]) && (count > 1 || sizes[size] > leastWidest);
            best = canSpare && !(best?.Cost <= cost) ? (size, cost) : best;
        }

        return best;
    }

    private int AtLeast(int[] widths, int size) => widths.Count(width => width >= sizes[size]);

    private int Below(int size) => size > 0 ? sizes[size - 1] : 0;
}
