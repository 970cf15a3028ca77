using RmssaTools.Solver.Plant;

namespace RmssaTools.Solver.Options;

/// <summary>What each segment pays, in the form that the searches for options take. For one thread.</summary>
/// <param name="graph">Gives the links.</param>
/// <param name="basis">What the price of a link is for.</param>
/// <param name="price">By link and width index. It never falls as the width grows.</param>
internal sealed class Tariff(Graph graph, Tariff.Per basis, Func<int, int, long> price)
{
    /// <summary>The price of what may not be used or does not exist. A few of them still add up.</summary>
    public const long Impossible = long.MaxValue / 4;

    /// <summary>A search keeps a bit for each.</summary>
    public const int MostCuts = 64;

    private readonly List<Gauge?> fares = [];
    private ulong[]? cutsAt;

    internal enum Per
    {
        Lightpath,
        Slot,

        /// <summary>Each width has prices of its own.</summary>
        Width,
    }

    public Per Basis { get; } = basis;

    /// <summary>No segment may end above it.</summary>
    public int Ceiling { get; set; } = int.MaxValue;

    /// <summary>With these, a segment must also find a free block below the ceiling.</summary>
    public SlotMasks? Taken { get; init; }

    /// <summary>Each is paid for every slot of a segment that it holds.</summary>
    public (Cut Cut, long Price)[] Cuts { get; init; } = [];

    /// <summary>Paid for each step of a format's cost.</summary>
    public long CostWeight { get; init; }

    /// <summary>Under it every option that is possible is free, so a search ends at the first.</summary>
    public static Tariff Free(Graph graph, SlotMasks? taken = null, int ceiling = int.MaxValue) =>
        new(graph, Per.Lightpath, (_, _) => 0) { Taken = taken, Ceiling = ceiling };

    /// <summary>What each hop pays, in units of <see cref="Factor"/>.</summary>
    public Gauge Fares(Format format, bool bidirectional)
    {
        int widthIndex = Basis == Per.Width ? format.WidthIndex : 0, at = (2 * widthIndex) + (bidirectional ? 1 : 0);
        while (fares.Count <= at)
        {
            fares.Add(null);
        }

        return fares[at] ?? Make(at, widthIndex, bidirectional);
    }

    public long Factor(Format format) => Basis == Per.Slot ? format.Width : 1;

    /// <summary>A bit for each cut that a hop touches.</summary>
    public ulong CutsAt(int link, bool bidirectional)
    {
        if (cutsAt is null)
        {
            cutsAt = new ulong[graph.LinkCount];
            for (int cut = 0; cut < Cuts.Length; cut++)
            {
                foreach (int member in Cuts[cut].Cut.Links)
                {
                    cutsAt[member] |= 1UL << cut;
                }
            }
        }

        return cutsAt[graph.Counted(link)] | (graph.AlsoCounted(link, bidirectional) is int other and >= 0 ? cutsAt[other] : 0);
    }

    /// <summary><see cref="Impossible"/> if it does not fit, or would pay the limit or more.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public long Of(Option option, bool bidirectional, long limit = Impossible)
    {
        long total = CostWeight * option.Cost;
        foreach (Segment segment in option.Segments)
        {
            if (segment.Format.LeastEnd > Ceiling)
            {
                return Impossible;
            }

            total += Factor(segment.Format) * Fares(segment.Format, bidirectional).Over(segment.Route.Links);
            foreach ((Cut cut, long perSlot) in Cuts)
            {
                total += cut.Holds(segment.Route) ? perSlot * segment.Width : 0;
            }
        }

        return total < limit && Taken?.HaveRoom(option.Segments, Ceiling) != false ? total : Impossible;
    }

    private Gauge Make(int at, int widthIndex, bool bidirectional) => fares[at] = graph.Fares(link => price(link, widthIndex), bidirectional);
}
