using System.Numerics;

namespace RmssaTools.Solver;

/// <summary>Every free block of one route, in every group, each with a likelihood that falls exponentially with its price.</summary>
internal sealed class SlotOption
{
    private const float Barred = 1e9f;

    // A block this much dearer than the cheapest is as good as never taken.
    private const float Negligible = 12;

    private readonly int width;
    private readonly int groups;

    // Runs of starts, one vector long, in which some start is free.
    private readonly (int Group, int Start, Vector<float> Bars)[] stretches;
    private readonly Vector<float>[] likelihoods;

    public SlotOption(Instance instance, Route route, int width, int ceiling, SlotMasks existing)
    {
        (Route, this.width, groups) = (route, width, instance.Groups);
        var found = new List<(int, int, Vector<float>)>();
        Span<float> bars = stackalloc float[Vector<float>.Count];
        for (int group = 0; group < groups; group++)
        {
            bool[] free = existing.FreeStarts(route, group, width, ceiling);
            for (int start = 0; start < free.Length && (start = Array.IndexOf(free, true, start)) >= 0; start += bars.Length)
            {
                for (int part = 0; part < bars.Length; part++)
                {
                    bars[part] = start + part < free.Length && free[start + part] ? 0 : Barred;
                }

                found.Add((group, start, new(bars)));
            }
        }

        (stretches, likelihoods) = ([.. found], new Vector<float>[found.Count]);
    }

    public Route Route { get; }

    public long Steps => stretches.Length * (10L + (4 * Route.Footprint.Length));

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
            foreach (int link in Route.Footprint)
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
            foreach (int link in use == Vector<float>.Zero ? [] : Route.Footprint)
            {
                float[] change = changes[(link * groups) + group];
                (new Vector<float>(change, start) + use).CopyTo(change, start);
                (new Vector<float>(change, start + width) - use).CopyTo(change, start + width);
            }
        }
    }
}
