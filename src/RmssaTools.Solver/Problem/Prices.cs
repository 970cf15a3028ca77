using RmssaTools.Solver.Basics;
using RmssaTools.Solver.Options;
using RmssaTools.Solver.Plant;

namespace RmssaTools.Solver.Problem;

/// <summary>
/// What a lightpath pays: for each slot on each link and in each cut, on some links a surcharge by width, and perhaps for its cost.
/// All are whole numbers, and none falls as the width grows.
/// </summary>
internal sealed class Prices
{
    /// <summary>Every number up to 16 divides it, so an LP's simple fractions come out exact.</summary>
    public const double DearestSlot = 720_720;

    // What cost may add to one segment, and a slot cost at most, so that every sum stays far inside 64 bits.
    private const double DearestCost = 1L << 44;
    private const double DearestScaledSlot = 1 << 28;

    private readonly Graph graph;
    private readonly int[] widths;

    public Prices(Instance instance, Duals duals)
    {
        (graph, widths, (double[] perSlot, double[]?[] surcharges)) = (instance.Graph, instance.Widths, (duals.PerSlot, duals.Surcharges));
        double dearest = duals.Cuts.Length > 0 ? duals.Cuts.Max(cut => cut.Price) : 0;
        for (int link = 0; link < perSlot.Length; link++)
        {
            dearest = Math.Max(dearest, perSlot[link]);
            for (int index = 0; index < surcharges[link]?.Length; index++)
            {
                dearest = Math.Max(dearest, Math.Max(0, perSlot[link]) + (surcharges[link]![index] / widths[index]));
            }
        }

        Unit = dearest > 0 ? dearest / DearestSlot : 1;
        if (duals.CostWeight > 0)
        {
            CostWeight = (long)Math.Clamp(dearest > 0 ? Math.Ceiling(duals.CostWeight / Unit) : 1, 1, DearestCost / Math.Max(1, instance.HighestCost));
            Unit = duals.CostWeight / CostWeight;
        }

        PerSlot = Array.ConvertAll(perSlot, Whole);
        Cuts = duals.Cuts.Length == 0 ? []
            : [.. duals.Cuts.Select(cut => (cut.Cut, Price: Whole(cut.Price))).Where(cut => cut.Price > 0)
                .OrderByDescending(cut => cut.Price).Take(Tariff.MostCuts)];
        Surcharges = new long[]?[perSlot.Length];
        for (int link = 0; link < perSlot.Length; link++)
        {
            Surcharges[link] = surcharges[link] is double[] byWidth ? Rising(byWidth) : null;
            HasSurcharges |= Surcharges[link] is not null;
            Size += IsPriced(link) ? 1 : 0;
        }

        // A proof with cuts is harder to read than any without.
        Size += Cuts.Length * perSlot.Length;
    }

    /// <summary>What one whole unit is worth on the scale that the prices were given in.</summary>
    public double Unit { get; }

    public long[] PerSlot { get; }

    public long[]?[] Surcharges { get; }

    public (Cut Cut, long Price)[] Cuts { get; }

    public long CostWeight { get; }

    public bool HasSurcharges { get; }

    /// <summary>How much there is to read: 0 if no spectrum has a price.</summary>
    public int Size { get; }

    public static Prices None(Instance instance) => new(instance, new(new double[instance.Graph.LinkCount]));

    public bool IsPriced(int link) => PerSlot[link] > 0 || Surcharges[link] is not null;

    public long Of(int link, int widthIndex) => (PerSlot[link] * widths[widthIndex]) + (Surcharges[link]?[widthIndex] ?? 0);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public long Of(Option option)
    {
        long total = CostWeight * option.Cost;
        foreach (Segment segment in option.Segments)
        {
            long perSlot = 0;
            foreach (int link in segment.Footprint)
            {
                perSlot += PerSlot[link];
                total += Surcharges[link]?[segment.Format.WidthIndex] ?? 0;
            }

            foreach ((Cut cut, long price) in Cuts)
            {
                perSlot += cut.Holds(segment.Route) ? price : 0;
            }

            total += perSlot * segment.Width;
        }

        return total;
    }

    public Tariff ToTariff(int ceiling, SlotMasks? taken) =>
        new(graph, HasSurcharges ? Tariff.Per.Width : Tariff.Per.Slot, HasSurcharges ? Of : (link, _) => PerSlot[link])
        {
            Ceiling = ceiling,
            Taken = taken,
            Cuts = Cuts,
            CostWeight = CostWeight,
        };

    /// <summary>A proof about this many slots, in lowest terms.</summary>
    public Proof ToProof(int ceiling)
    {
        var rows = new List<(int Link, int Width, long Price)>();
        long divisor = Cuts.Aggregate(CostWeight, (all, cut) => Arithmetic.Gcd(all, cut.Price));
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

        return new(ProofKind.Prices, rows.ConvertAll(row => new LinkPrice(row.Link, row.Width, row.Price / divisor)))
        {
            Cuts = new(Cuts.Select(cut => new CutPrice(cut.Cut.Links, cut.Price / divisor)), "cut"),
            CostWeight = CostWeight / Math.Max(1, divisor),
        };
    }

    private long Whole(double price) => price > 0 ? (long)Math.Min(Math.Round(price / Unit), DearestScaledSlot) : 0;

    private long[]? Rising(double[] byWidth)
    {
        long[] whole = Array.ConvertAll(byWidth, price => price > 0 ? (long)Math.Round(price / Unit) : 0);
        for (int index = 1; index < whole.Length; index++)
        {
            whole[index] = Math.Max(whole[index], whole[index - 1]);
        }

        return whole is [.., > 0] ? whole : null;
    }
}
