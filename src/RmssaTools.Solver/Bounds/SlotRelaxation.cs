using System.Numerics;
using RmssaTools.Solver.Basics;
using RmssaTools.Solver.Options;
using RmssaTools.Solver.Plant;
using RmssaTools.Solver.Problem;

namespace RmssaTools.Solver.Bounds;

/// <summary>
/// The LP that spreads each request over blocks so that no slot is used more than once. It is far too large for the simplex method,
/// so it is smoothed: requests prefer cheap blocks softly, and each slot's price climbs, with momentum, while it is overused.
/// </summary>
internal sealed class SlotRelaxation
{
    // Each demand spreads over the options of its cheapest legs at the latest scan.
    private const int MostLegs = 5;

    // With longer steps the prices swing, and with less momentum they crawl.
    private const double StepSize = 0.3;
    private const float Momentum = 0.98f;

    // All prices grow by this factor in each round, so that the soft choice sharpens into the cheapest block.
    private const float Sharpening = 1.0001f;

    // A new trial starts from the last one's prices, a little softer.
    private const float Kept = 0.9f;

    private readonly Instance instance;
    private readonly SlotMasks existing;
    private readonly float[][] previous;
    private readonly float[][] sums;
    private readonly float[][] changes;
    private readonly Spreading[] kept;
    private readonly float step;

    /// <summary>Starts from the prices of an earlier trial, if there was one.</summary>
    public SlotRelaxation(Instance instance, int ceiling, float[][]? earlier)
    {
        (this.instance, Ceiling, existing) = (instance, ceiling, instance.NewMasks());
        (Prices, sums, changes) = (Table(), Table(), Table());
        for (int lane = 0; lane < earlier?.Length; lane++)
        {
            int top = earlier[lane].Length - Padding - 1;
            for (int slot = 0; slot < ceiling; slot++)
            {
                // The top of the band is special, so the middle stretches.
                Prices[lane][slot] = Kept * earlier[lane][Math.Clamp(slot < ceiling * 3 / 4 ? slot : top - (ceiling - 1 - slot), 0, top)];
            }
        }

        previous = Array.ConvertAll(Prices, lane => (float[])lane.Clone());
        kept = Array.ConvertAll(instance.Demands, _ => new Spreading([], []));

        // A change in every slot's price adds up over a lightpath's area.
        double[] areas = [.. instance.Demands.SelectMany(demand => Enumerable.Repeat(
            demand.Menu.Legs.Min(leg => (double)leg.Sum(segment => (long)segment.Width * segment.Footprint.Length)), demand.LegCount))];
        step = (float)(StepSize * areas.Sum() / areas.Sum(area => area * area));

        float[][] Table() => [.. Enumerable.Range(0, instance.LaneCount).Select(_ => new float[ceiling + Padding])];
    }

    public int Ceiling { get; }

    /// <summary>By lane and slot.</summary>
    public float[][] Prices { get; }

    /// <summary>The highest use of a slot in the latest round. At 1 the LP is feasible, and no prices can refute the ceiling.</summary>
    public float HighestUse { get; private set; }

    /// <summary>What the requests needed in the latest round, on their kept options, as a part of the supply.</summary>
    public double Need { get; private set; }

    private static int Padding => 1 + Vector<float>.Count;

    /// <summary>Keeps each demand's cheapest options.</summary>
    public void Keep(long[][] costs)
    {
        foreach (Demand demand in instance.Demands)
        {
            SegmentStarts[] known = kept[demand.Index].Segments;
            Segment[][] options = Array.ConvertAll(
                Choice.Ranked(demand.Terms, demand.Menu.Legs, costs[demand.Index], MostLegs), option => option.Segments.ToArray());
            Segment[] distinct = [.. options.SelectMany(segments => segments).Distinct()];
            kept[demand.Index] = new(
                Array.ConvertAll(distinct, segment => Array.Find(known, starts => starts.Segment == segment) ?? new(instance, segment, Ceiling, existing)),
                Array.ConvertAll(options, segments => Array.ConvertAll(segments, segment => Array.IndexOf(distinct, segment))));
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Round(Effort effort)
    {
        double supply = 0, need = 0;
        for (int lane = 0; lane < sums.Length; lane++)
        {
            (float[] sum, float[] price, float total) = (sums[lane], Prices[lane], 0);
            for (int slot = 0; slot < sum.Length; slot++)
            {
                sum[slot] = total;
                total += price[slot];
            }

            supply += total;
        }

        foreach (Demand demand in instance.Demands)
        {
            need += demand.Count * Occupy(demand, kept[demand.Index], effort);
        }

        (Need, HighestUse) = (supply > 0 ? need / supply : 0, 0);
        for (int lane = 0; lane < sums.Length; lane++)
        {
            Climb(Prices[lane], previous[lane], changes[lane]);
        }

        effort.Spend(4L * sums.Length * Ceiling);
    }

    /// <summary>Returns the price of the cheapest option.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double Occupy(Demand demand, Spreading spreading, Effort effort)
    {
        (SegmentStarts[] segments, int[][] options) = spreading;
        foreach (SegmentStarts segment in segments)
        {
            segment.Price(sums);
            effort.Spend(segment.Steps);
        }

        Span<float> shares = stackalloc float[segments.Length];
        (float cheapest, float total) = (float.MaxValue, 0);
        for (int pass = 0; pass < 2; pass++)
        {
            foreach (int[] parts in options)
            {
                (float cost, float mass) = (0, 1);
                foreach (int part in parts)
                {
                    (cost, mass) = (cost + segments[part].Cheapest, mass * segments[part].Mass);
                }

                cheapest = Math.Min(cheapest, cost);
                total += mass = pass == 0 ? 0 : mass * MathF.Exp(cheapest - cost);
                foreach (int part in parts)
                {
                    shares[part] += mass;
                }
            }
        }

        for (int index = 0; index < segments.Length; index++)
        {
            if (shares[index] > total * 1e-4f)
            {
                segments[index].Occupy(demand.Count * shares[index] / total, changes);
            }
        }

        return cheapest;
    }

    /// <summary>A step of Nesterov's method.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Climb(float[] prices, float[] before, float[] change)
    {
        (float use, float highest) = (0, HighestUse);
        for (int slot = 0; slot < Ceiling; slot++)
        {
            use += change[slot];
            highest = use > highest ? use : highest;

            // Like the logarithm of the use, but bounded.
            float next = float.MaxNative(0, (prices[slot] * Sharpening) + (step * 2 * (use - 1) / (use + 1)));
            (prices[slot], before[slot]) = (float.MaxNative(0, next + (Momentum * (next - before[slot]))), next);
        }

        HighestUse = highest;
        Array.Clear(change);
    }

    /// <param name="Segments">Of one demand's options, each once.</param>
    /// <param name="Options">Each as the positions of its segments.</param>
    private sealed record Spreading(SegmentStarts[] Segments, int[][] Options);
}
