namespace RmssaTools.Solver;

/// <summary>
/// What a lightpath pays to cross each link: a price for each slot and, on some links, a surcharge by width.
/// All are whole numbers, and none falls as the width grows.
/// </summary>
internal sealed class Prices
{
    /// <summary>Every number up to 16 divides it, so an LP's simple fractions come out exact.</summary>
    public const double DearestSlot = 720_720;

    private readonly int[] widths;

    /// <param name="instance">Gives the widths.</param>
    /// <param name="perSlot">By link, on any scale.</param>
    /// <param name="surcharges">By link and width index, on the same scale.</param>
    public Prices(Instance instance, double[] perSlot, double[]?[]? surcharges = null)
    {
        widths = instance.Widths;
        double dearest = 0;
        for (int link = 0; link < perSlot.Length; link++)
        {
            dearest = Math.Max(dearest, perSlot[link]);
            for (int index = 0; index < surcharges?[link]?.Length; index++)
            {
                dearest = Math.Max(dearest, Math.Max(0, perSlot[link]) + (surcharges[link]![index] / widths[index]));
            }
        }

        Unit = dearest > 0 ? dearest / DearestSlot : 1;
        PerSlot = Array.ConvertAll(perSlot, Whole);
        Surcharges = new long[]?[perSlot.Length];
        for (int link = 0; link < perSlot.Length; link++)
        {
            Surcharges[link] = surcharges?[link] is double[] byWidth ? Rising(byWidth) : null;
            HasSurcharges |= Surcharges[link] is not null;
            PricedLinks += IsPriced(link) ? 1 : 0;
        }
    }

    /// <summary>What one whole unit is worth on the scale that the prices were given in.</summary>
    public double Unit { get; }

    public long[] PerSlot { get; }

    public long[]?[] Surcharges { get; }

    public bool HasSurcharges { get; }

    public int PricedLinks { get; }

    public bool IsPriced(int link) => PerSlot[link] > 0 || Surcharges[link] is not null;

    public long Of(int link, int widthIndex) => (PerSlot[link] * widths[widthIndex]) + (Surcharges[link]?[widthIndex] ?? 0);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public long Of(Route route, int widthIndex)
    {
        long perSlot = 0, surcharge = 0;
        foreach (int link in route.Footprint)
        {
            perSlot += PerSlot[link];
            surcharge += Surcharges[link]?[widthIndex] ?? 0;
        }

        return (perSlot * widths[widthIndex]) + surcharge;
    }

    /// <summary>The rows of a proof about this many slots, in lowest terms.</summary>
    public IEnumerable<LinkPrice> ToRows(int ceiling)
    {
        var rows = new List<(int Link, int Width, long Price)>();
        long divisor = 0;
        for (int link = 0; link < PerSlot.Length; link++)
        {
            for (int index = 0; index < widths.Length && widths[index] <= ceiling && IsPriced(link); index++)
            {
                if (Of(link, index) > (index > 0 ? Of(link, index - 1) : 0))
                {
                    rows.Add((link, widths[index], Of(link, index)));
                    divisor = Arithmetic.Gcd(divisor, rows[^1].Price);
                }
            }
        }

        return rows.ConvertAll(row => new LinkPrice(row.Link, row.Width, row.Price / divisor));
    }

    private long Whole(double price) => price > 0 ? (long)Math.Round(price / Unit) : 0;

    private long[]? Rising(double[] byWidth)
    {
        long[] whole = Array.ConvertAll(byWidth, Whole);
        for (int index = 1; index < whole.Length; index++)
        {
            whole[index] = Math.Max(whole[index], whole[index - 1]);
        }

        return whole is [.., > 0] ? whole : null;
    }
}
