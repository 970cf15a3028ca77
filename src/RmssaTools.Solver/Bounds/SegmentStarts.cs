using System.Numerics;
using RmssaTools.Solver.Options;
using RmssaTools.Solver.Plant;
using RmssaTools.Solver.Problem;

namespace RmssaTools.Solver.Bounds;

/// <summary>Every free block of one segment, in every group, each with a likelihood that falls exponentially with its price.</summary>
internal sealed class SegmentStarts
{
    private const float Barred = 1e9f;

    // A block this much dearer than the cheapest is as good as never taken.
    private const float Negligible = 12;

    private readonly int width;
    private readonly int groups;

    // Runs of starts, one vector long, in which some start is free.
    private readonly (int Group, int Start, Vector<float> Bars)[] stretches;
    private readonly Vector<float>[] likelihoods;

    public SegmentStarts(Instance instance, Segment segment, int ceiling, SlotMasks existing)
    {
        (Segment, width, groups) = (segment, segment.Width, instance.Groups);
        ulong[] free = existing.FreeStarts(segment.Footprint, segment.Format, ceiling);
        var found = new List<(int, int, Vector<float>)>();
        Span<float> bars = stackalloc float[Vector<float>.Count];
        for (int group = 0; group < groups; group++)
        {
            for (int start = 0; start < ceiling; start += IsFree(group, start) ? bars.Length : 1)
            {
                if (!IsFree(group, start))
                {
                    continue;
                }

                for (int part = 0; part < bars.Length; part++)
                {
                    bars[part] = IsFree(group, start + part) ? 0 : Barred;
                }

                found.Add((group, start, new(bars)));
            }
        }

        (stretches, likelihoods) = ([.. found], new Vector<float>[found.Count]);

        bool IsFree(int group, int start) => start < ceiling && ((free[(group * free.Length / groups) + (start / 64)] >> start) & 1) != 0;
    }

    public Segment Segment { get; }

    public long Steps => stretches.Length * (10L + (4 * Segment.Footprint.Length));

    public float Cheapest { get; private set; }

    /// <summary>The sum of the likelihoods, that of the cheapest block being 1.</summary>
    public float Mass { get; private set; }

    /// <param name="sums">By lane: the total price of the slots before each.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Price(float[][] sums)
    {
        var least = new Vector<float>(Barred);
        for (int index = 0; index < stretches.Length; index++)
        {
            (int group, int start, Vector<float> cost) = stretches[index];
            foreach (int link in Segment.Footprint)
            {
                float[] sum = sums[(link * groups) + group];
                cost += new Vector<float>(sum, start + width) - new Vector<float>(sum, start);
            }

            least = Vector.Min(least, likelihoods[index] = cost);
        }

        Cheapest = Barred;
        for (int part = 0; part < Vector<float>.Count; part++)
        {
            Cheapest = Math.Min(Cheapest, least[part]);
        }

        Vector<float> mass = Vector<float>.Zero, limit = new(-Negligible);
        foreach (ref Vector<float> likelihood in likelihoods.AsSpan())
        {
            Vector<float> exponent = new Vector<float>(Cheapest) - likelihood;
            mass += likelihood = Vector.GreaterThanAny(exponent, limit)
                ? Vector.ConditionalSelect(Vector.GreaterThan(exponent, limit), Vector.Exp(Vector.Max(exponent, limit)), Vector<float>.Zero)
                : Vector<float>.Zero;
        }

        Mass = Vector.Sum(mass);
    }

    /// <summary>Spreads this many lightpaths over the blocks by their likelihood.</summary>
    /// <param name="count">May be a fraction.</param>
    /// <param name="changes">By lane: how the use changes from each slot to the next.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Occupy(float count, float[][] changes)
    {
        for (int index = 0; index < stretches.Length; index++)
        {
            (int group, int start, _) = stretches[index];
            Vector<float> use = likelihoods[index] * (count / Mass);
            foreach (int link in use == Vector<float>.Zero ? [] : Segment.Footprint)
            {
                float[] change = changes[(link * groups) + group];
                (new Vector<float>(change, start) + use).CopyTo(change, start);
                (new Vector<float>(change, start + width) - use).CopyTo(change, start + width);
            }
        }
    }
}
