using System.Numerics;

namespace RmssaTools.Solver;

/// <summary>
/// The LP that spreads each request over blocks so that no slot is used more than once. It is far too large for the simplex method,
/// so it is smoothed: requests prefer cheap blocks softly, and each slot's price climbs, with momentum, while it is overused.
/// </summary>
internal sealed class SlotRelaxation
{
    // Each demand spreads over its cheapest routes at the latest scan.
    private const int MostRoutes = 5;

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
    private readonly SlotOption[][] options;
    private readonly float step;

    /// <summary>Starts from the prices of an earlier trial, if there was one.</summary>
    public SlotRelaxation(Instance instance, int ceiling, float[][]? earlier)
    {
        (this.instance, Ceiling, existing) = (instance, ceiling, new(instance));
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
        options = Array.ConvertAll(instance.Demands, _ => Array.Empty<SlotOption>());

        // A change in every slot's price adds up over a lightpath's area.
        double[] areas = Array.ConvertAll(
            instance.Legs, leg => leg.Demand.Pair.Routes.Min(route => (double)leg.Demand.WidthOn(route) * route.Footprint.Length));
        step = (float)(StepSize * areas.Sum() / areas.Sum(area => area * area));

        float[][] Table() => [.. Enumerable.Range(0, instance.LaneCount).Select(_ => new float[ceiling + Padding])];
    }

    public int Ceiling { get; }

    /// <summary>By lane and slot.</summary>
    public float[][] Prices { get; }

    /// <summary>The highest use of a slot in the latest round. At 1 the LP is feasible, and no prices can refute the ceiling.</summary>
    public float HighestUse { get; private set; }

    /// <summary>What the requests needed in the latest round, on their kept routes, as a part of the supply.</summary>
    public double Need { get; private set; }

    private static int Padding => 1 + Vector<float>.Count;

    /// <summary>Keeps each demand's cheapest routes.</summary>
    public void Keep(long[][] costs)
    {
        foreach (Demand demand in instance.Demands)
        {
            SlotOption[] known = options[demand.Index];
            options[demand.Index] = Array.ConvertAll(
                Shortlist.Cheapest(instance.Graph, demand, demand.Pair.Routes, costs[demand.Index], MostRoutes),
                route => Array.Find(known, option => option.Route == route) ?? new(instance, route, demand.WidthOn(route), Ceiling, existing));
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
            need += demand.Count * Occupy(demand, options[demand.Index], effort);
        }

        (Need, HighestUse) = (supply > 0 ? need / supply : 0, 0);
        for (int lane = 0; lane < sums.Length; lane++)
        {
            Climb(Prices[lane], previous[lane], changes[lane]);
        }

        effort.Spend(4L * sums.Length * Ceiling);
    }

    /// <summary>Returns the price of the cheapest choice.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double Occupy(Demand demand, SlotOption[] routes, Effort effort)
    {
        foreach (SlotOption route in routes)
        {
            route.Price(sums);
            effort.Spend(route.Steps);
        }

        // A choice is one route, or each ordered pair of disjoint ones.
        Span<float> shares = stackalloc float[routes.Length];
        (float cheapest, float total) = (float.MaxValue, 0);
        for (int pass = 0; pass < 2; pass++)
        {
            for (int first = 0; first < routes.Length; first++)
            {
                for (int second = 0; second < (demand.IsProtected ? routes.Length : 1); second++)
                {
                    if (demand.IsProtected && !instance.Graph.AreDisjoint(routes[first].Route, routes[second].Route, demand.Protection))
                    {
                        continue;
                    }

                    float cost = routes[first].Cheapest + (demand.IsProtected ? routes[second].Cheapest : 0);
                    cheapest = Math.Min(cheapest, cost);
                    float mass = pass == 0 ? 0 : MathF.Exp(cheapest - cost) * routes[first].Mass * (demand.IsProtected ? routes[second].Mass : 1);
                    shares[first] += mass;
                    total += mass;
                }
            }
        }

        for (int index = 0; index < routes.Length; index++)
        {
            if (shares[index] > total * 1e-4f)
            {
                routes[index].Occupy(demand.LegCount * shares[index] / total, changes);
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
}
