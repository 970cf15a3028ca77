namespace RmssaTools.Solver;

/// <summary>
/// Fits every leg under a ceiling. Each waiting leg goes where it ejects the least weight, and a leg's weight grows
/// each time it is ejected, so the legs that are hard to place end up staying and the easy ones move.
/// </summary>
internal sealed class EjectionSearch
{
    // The weight of an average leg: fine enough for whole numbers, and far below that of existing spectrum.
    private const double MeanWeight = 100;

    // Added to every leg's weight, so that ejecting many cheap legs is not free.
    private const double LeastWeight = 10;

    // An ejection adds about this part of the leg's own weight.
    private const double Growth = 0.3;

    // The weights fade after this many ejections for each leg. A small instance needs the longer memory to get a heavy leg moving.
    private const int EjectionsPerFade = 5;
    private const int FewestEjectionsPerFade = 5000;

    private readonly Instance instance;
    private readonly SplitMix64 random;
    private readonly Packing packing;
    private readonly Reinsertion reinsertion;
    private readonly List<int> waiting = [];
    private readonly uint[] baseWeights;
    private RouteOption[][] options = [];
    private Placement[]? pinned;
    private long ejections;

    /// <summary>Legs that are not under the ceiling wait. So do those that are not placed, if it <paramref name="placesAll"/>.</summary>
    public EjectionSearch(Instance instance, Placement[] legs, int ceiling, SplitMix64 random, bool placesAll = true)
    {
        (this.instance, this.random, baseWeights) = (instance, random, new uint[legs.Length]);
        waiting.AddRange(Enumerable.Range(0, legs.Length).Where(leg => placesAll && legs[leg].Route is null));
        packing = new(instance, legs, ceiling, waiting);
        reinsertion = new(instance, packing, random);
    }

    public int Ceiling => packing.Ceiling;

    /// <summary>Lets each leg take any group, and any of its demand's routes, which must come cheapest first.</summary>
    public void Allow(Route[][] routes, RouteCosts costs)
    {
        (options, pinned) = (RouteOption.ByLeg(instance, routes, costs, MeanWeight, out double[] cheapest), null);
        for (int leg = 0; leg < baseWeights.Length; leg++)
        {
            packing.Weight(leg) = baseWeights[leg] = Packing.Weigh(LeastWeight + cheapest[instance.Legs[leg].Demand.Index]);
        }
    }

    /// <summary>Keeps each leg to the route and group of a routing.</summary>
    public void Pin(Placement[] routing)
    {
        (options, pinned) = (Array.ConvertAll(routing, placement => new RouteOption[] { new(placement.Route!, 0) }), routing);
        for (int leg = 0; leg < baseWeights.Length; leg++)
        {
            packing.Weight(leg) = baseWeights[leg] = Packing.Weigh((double)instance.WidthOf(leg, routing[leg].Route!) * routing[leg].Route!.Links.Length);
        }
    }

    public void Lower(int ceiling) => packing.Lower(ceiling, waiting);

    /// <summary>Returns whether every leg is placed.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool Run(Effort effort)
    {
        while (waiting.Count > 0 && effort.Remains)
        {
            int at = random.Below(waiting.Count), leg = waiting[at];
            waiting[at] = waiting[^1];
            waiting.RemoveAt(waiting.Count - 1);
            int first = waiting.Count;
            if (!reinsertion.Apply(leg, reinsertion.Cheapest(leg, options[leg], pinned?[leg].Group), waiting))
            {
                waiting.Add(leg);
            }

            foreach (int ejected in CollectionsMarshal.AsSpan(waiting)[first..])
            {
                packing.Weight(ejected) = Packing.Weigh(packing.Weight(ejected) + 1 + (Growth * (0.5 + random.Fraction()) * baseWeights[ejected]));
                if (++ejections >= Math.Max(FewestEjectionsPerFade, EjectionsPerFade * baseWeights.Length))
                {
                    Forget();
                }
            }

            effort.Spend(200 + packing.TakeSteps());
        }

        return waiting.Count == 0;
    }

    public Solution ToSolution() => Solution.WithSpectrum(instance, packing.ToPlacements());

    /// <summary>Halves what the weights have gained, so that old ejections count less than new ones.</summary>
    private void Forget()
    {
        ejections = 0;
        for (int leg = 0; leg < baseWeights.Length; leg++)
        {
            packing.Weight(leg) = (packing.Weight(leg) + baseWeights[leg]) / 2;
        }
    }
}
