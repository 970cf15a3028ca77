using System.Numerics;
using RmssaTools.Solver.Options;
using RmssaTools.Solver.Problem;

namespace RmssaTools.Solver.Search;

/// <summary>How hard requests push each other. No one temper suits every network.</summary>
/// <param name="Penalty">For each request in a cell, in prices of a typical hop.</param>
/// <param name="HistoryStep">What a cell gains when a request leaves it to another.</param>
/// <param name="MovesPerFade">For each request.</param>
internal readonly record struct Temper(float Penalty, float HistoryStep, float MovesPerFade)
{
    public static Temper Usual { get; } = new(10, 0.6f, 0.7f);

    /// <summary>The cooler ones suit networks with short paths, and would never settle wide channels.</summary>
    public static Temper[] ForFixedGrid { get; } = [new(3, 0.1f, 1), Usual, new(5, 1, 0.3f), new(5, 0.2f, 0.5f), new(10, 2, 0.12f), new(20, 0.8f, 4)];
}

/// <summary>
/// The spectrum cut into channels that are the same on every link, widest first. A cell is one channel of one link. It may hold several requests,
/// and costs its link's price, a penalty for each of them, and a history of the overlaps that it has seen. With mixed widths it also pays a toll:
/// the long-run history of its link's channels of that width, since each width has bottlenecks of its own.
/// </summary>
internal sealed class ChannelGrid
{
    /// <summary>The cost of a cell that existing spectrum takes, and of a channel that is too narrow. Sums stop there.</summary>
    public const ushort Barred = ushort.MaxValue;

    // The history of such a cell, which never fades.
    private const float Taken = 1e20f;

    // The dearest cost that the searches must tell apart: this many times the dearest option's price, and some penalties.
    private const float PriceRoom = 4;
    private const float PenaltyRoom = 300;

    private const float Fading = 0.9f;

    // At each fade, a toll keeps this part of itself and gains that part of the history.
    private const float TollKept = 0.98f;
    private const float TollGain = 0.1f;

    // With mixed widths: what a typical hop costs in a channel of the mean width, and the power of the width that it grows with.
    private const double MixedPrice = 2;
    private const double WidthPower = 1.5;

    // To the nearest whole number, and one more.
    private const float Rounding = 1.5f;

    // Below this a history counts as none, before it gets so small that arithmetic on it is slow.
    private const float Forgotten = 1e-6f;

    private readonly bool isMixed;
    private readonly float[] tolls;
    private readonly float[] exact;
    private readonly float[] history;
    private readonly float[] counts;

    // The exclusive or of the requests in each cell, which names a sole holder.
    private readonly int[] holders;
    private readonly float[] factors;
    private float[] prices;
    private float dearest;
    private float scale;
    private Temper temper;

    public ChannelGrid(Instance instance, int[] widths)
    {
        (Widths, Stride) = (widths, ((widths.Length / Vector<ushort>.Count) + 1) * Vector<ushort>.Count);
        int size = instance.Graph.LinkCount * Stride;
        (Costs, exact, history, counts, holders) = (new ushort[size], new float[size], new float[size], new float[size], new int[size]);
        (isMixed, tolls) = (instance.Widths.Length > 1, new float[size]);
        (prices, factors) = (new float[instance.Graph.LinkCount], new float[Stride]);
        Seat[] seats = instance.Existing.Any ? ChannelPlan.Seats(widths, instance.Groups, out _) : [];
        for (int link = 0; link < prices.Length; link++)
        {
            foreach ((int channel, Seat seat) in seats.Index())
            {
                foreach ((int start, int end) in instance.Existing.Blocks((link * instance.Groups) + seat.Group))
                {
                    history[(link * Stride) + channel] += start < seat.Start + widths[channel] && seat.Start < end ? Taken : 0;
                }
            }
        }
    }

    /// <summary>By channel. Whoever changes them then reprices the grid.</summary>
    public int[] Widths { get; }

    /// <summary>The cells of one link, in whole vectors.</summary>
    public int Stride { get; }

    /// <summary>By link x stride + channel, and at least 1. They are rounded to 16 bits, which doubles the speed of the searches.</summary>
    public ushort[] Costs { get; }

    public Temper Temper
    {
        get => temper;
        set
        {
            temper = value;
            Total(kept: 1);
        }
    }

    /// <summary>A link's price grows faster than a channel's width, so that narrow requests leave the wide channels alone and take the detours.</summary>
    public void Reprice(ChannelRoutes? routes = null)
    {
        (prices, dearest, double mean) = (routes?.Prices ?? prices, routes?.DearestOption ?? dearest, Widths.Where(width => width > 0).Average());
        for (int channel = 0; channel < Widths.Length; channel++)
        {
            factors[channel] = isMixed ? (float)(MixedPrice * Math.Pow(Math.Max(1, Widths[channel]) / mean, WidthPower)) : 1;
        }

        scale = Barred / ((PriceRoom * dearest * factors[0]) + PenaltyRoom);
        Total(kept: 1);
    }

    public void Fade()
    {
        for (int first = 0; isMixed && first < Widths.Length; first += Widths.AsSpan().Count(Widths[first]))
        {
            RaiseTolls(first, Widths.AsSpan().Count(Widths[first]));
        }

        Total(Fading);
    }

    /// <summary>By channel: the history of all its cells.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double[] Overlaps()
    {
        var overlaps = new double[Widths.Length];
        for (int link = 0; link < prices.Length; link++)
        {
            for (int channel = 0; channel < overlaps.Length; channel++)
            {
                overlaps[channel] += history[(link * Stride) + channel];
            }
        }

        return overlaps;
    }

    public bool AnyIsShared(ReadOnlySpan<int> cells)
    {
        foreach (int cell in cells)
        {
            if (counts[cell] > 1)
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Returns whether the cell is now shared. <paramref name="alone"/> had it to itself until now, or is -1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Enter(int cell, int request, out int alone)
    {
        alone = counts[cell] == 1 ? holders[cell] : -1;
        holders[cell] ^= request;
        Change(cell, temper.Penalty);
        return ++counts[cell] > 1;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Leave(ReadOnlySpan<int> cells, int request)
    {
        foreach (int cell in cells)
        {
            holders[cell] ^= request;
            float gain = --counts[cell] > 0 ? temper.HistoryStep : 0;
            history[cell] += gain;
            Change(cell, gain - temper.Penalty);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void RaiseTolls(int firstChannel, int count)
    {
        for (int first = firstChannel; first < tolls.Length; first += Stride)
        {
            float sum = 0;
            for (int cell = first; cell < first + count; cell++)
            {
                sum += (TollKept * tolls[cell]) + (TollGain * history[cell]);
            }

            tolls.AsSpan(first, count).Fill(sum > Forgotten ? sum / count : 0);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Change(int cell, float by)
    {
        exact[cell] += by;
        Costs[cell] = (ushort)float.ConvertToIntegerNative<int>(float.MinNative((exact[cell] * scale) + Rounding, Barred));
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Total(float kept)
    {
        for (int link = 0, cell = 0; link < prices.Length; link++)
        {
            for (int channel = 0; channel < Stride; channel += Vector<ushort>.Count, cell += Vector<ushort>.Count)
            {
                Vector<uint> low = Total(cell, channel, prices[link], kept);
                Vector<uint> high = Total(cell + Vector<float>.Count, channel + Vector<float>.Count, prices[link], kept);
                Vector.Narrow(low, high).CopyTo(Costs, cell);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Vector<uint> Total(int cell, int channel, float price, float kept)
    {
        var old = new Vector<float>(history, cell);
        Vector<float> faded = Vector.ConditionalSelect(Vector.LessThan(old, new(Taken)), old * kept, old);
        faded = Vector.ConditionalSelect(Vector.GreaterThan(faded, new(Forgotten)), faded, Vector<float>.Zero);
        faded.CopyTo(history, cell);
        Vector<float> lasting = (new Vector<float>(factors, channel) * price) + new Vector<float>(tolls, cell);
        Vector<float> total = lasting + faded + (new Vector<float>(counts, cell) * temper.Penalty);
        total.CopyTo(exact, cell);
        return Vector.AsVectorUInt32(Vector.ConvertToInt32Native(Vector.MinNative((total * scale) + new Vector<float>(Rounding), new(Barred))));
    }
}
