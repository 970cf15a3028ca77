using RmssaTools.Solver.Basics;
using RmssaTools.Solver.Options;
using RmssaTools.Solver.Problem;
using RmssaTools.Solver.Running;

namespace RmssaTools.Solver.Search;

/// <summary>
/// Fits every request under a ceiling and a budget. Each waiting request goes where it ejects the least weight, and a request's weight
/// grows each time it is ejected, so those that are hard to place end up staying and the easy ones move.
/// </summary>
internal sealed class EjectionSearch
{
    // The weight of an average segment: fine enough for whole numbers, and far below that of existing spectrum.
    private const double MeanWeight = 100;

    // Added to every weight, so that ejecting many cheap segments is not free.
    private const double LeastWeight = 10;

    // An ejection adds about this part of the request's own weight.
    private const double Growth = 0.3;

    // The weights fade after this many ejections for each leg, or after what the habits say if that is more.
    private const int EjectionsPerFade = 5;

    // A move tries the cheapest few options and a few others.
    private const int Leading = 3;
    private const int Drawn = 3;

    // Under a budget, a request that spends more than it must is made to wait after this many moves, so that others can have that part.
    private const int MovesPerRelease = 20;

    private readonly Instance instance;
    private readonly SplitMix64 random;
    private readonly Layout layout;
    private readonly List<int> waiting;
    private readonly uint[] weights;
    private readonly uint[] baseWeights;
    private readonly bool[] wanted;
    private readonly List<Candidate> open = [];
    private (int[] Trial, int[] Best) groups;
    private Candidate[][] candidates = [];
    private Placement[]? pinned;
    private Budget? budget;
    private int memory = EjectionHabits.Usual.Memory;
    private long ejections;

    /// <summary>Requests that are not under the ceiling wait. So do those that are not placed, if it <paramref name="placesAll"/>.</summary>
    public EjectionSearch(Instance instance, Placement[] placements, int ceiling, SplitMix64 random, bool placesAll = true, bool slides = true)
    {
        (this.instance, this.random, layout) = (instance, random, new(instance, placements, ceiling, slides, random));
        (weights, baseWeights, groups) = (layout.Packing.Weights, new uint[placements.Length], (Layout.NewGroups(instance), Layout.NewGroups(instance)));
        (wanted, waiting) = (Array.ConvertAll(placements, placement => placesAll || placement.Option is not null), layout.Disturbed);
        waiting.AddRange(Enumerable.Range(0, placements.Length).Where(request => wanted[request] && layout.OptionOf(request) is null));
    }

    public int Ceiling => layout.Packing.Ceiling;

    /// <summary>Lets each request take any group, and any of its demand's options, which must come cheapest first.</summary>
    public void Allow(Option[][] options, OptionCosts costs, EjectionHabits habits)
    {
        memory = habits.Memory;
        double[][] all = Array.ConvertAll(options, ofDemand => Array.ConvertAll(ofDemand, costs.Of));
        double[] least = Array.ConvertAll(all, ofDemand => ofDemand.Length > 0 ? ofDemand.Min() : 0);
        double total = instance.Demands.Sum(demand => least[demand.Index] * demand.Count), scale = total > 0 ? MeanWeight * instance.LegCount / total : 0;
        var byDemand = new Candidate[options.Length][];
        for (int demand = 0; demand < options.Length; demand++)
        {
            byDemand[demand] = new Candidate[options[demand].Length];
            for (int index = 0; index < options[demand].Length; index++)
            {
                byDemand[demand][index] = new(options[demand][index], Packing.Weigh(habits.Thrift * scale * (all[demand][index] - least[demand])));
            }
        }

        (candidates, pinned) = (Array.ConvertAll(instance.DemandOf, demand => byDemand[demand.Index]), null);
        for (int request = 0; request < baseWeights.Length; request++)
        {
            int segments = candidates[request] is [Candidate first, ..] ? first.Option.Segments.Length : 1;
            weights[request] = baseWeights[request] = Packing.Weigh(LeastWeight + (scale * least[instance.DemandOf[request].Index] / segments));
        }
    }

    /// <summary>Keeps each request to the option and groups of a complete routing.</summary>
    public void Pin(Placement[] routing)
    {
        (candidates, pinned) = (Array.ConvertAll(routing, placement => new Candidate[] { new(placement.Option!, 0) }), routing);
        for (int request = 0; request < baseWeights.Length; request++)
        {
            Option option = routing[request].Option!;
            double area = option.Sum(part => (long)part.Width * part.Route.Links.Length);
            weights[request] = baseWeights[request] = Packing.Weigh(area / option.Segments.Length);
        }
    }

    /// <summary>Sets the most slots or the most cost. The options must be set first.</summary>
    public void Limit(Measure measure, long most)
    {
        if (measure == Measure.Slots)
        {
            layout.Lower((int)most);
            return;
        }

        budget = new(layout, [.. candidates.Select((own, request) => wanted[request] && own.Length > 0 ? own.Min(one => one.Option.Cost) : 0)], most);
        while (budget.Spare < 0 && budget.ReleaseOne(random))
        {
        }
    }

    /// <summary>Returns whether every request is placed within the limits.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool Run(Effort effort)
    {
        while (waiting.Count > 0 && effort.Remains)
        {
            int at = random.Below(waiting.Count), request = waiting[at];
            waiting[at] = waiting[^1];
            waiting.RemoveAt(waiting.Count - 1);
            int first = waiting.Count;
            if (Cheapest(request) is not Option option || !layout.Take(request, option, groups.Best))
            {
                waiting.Add(request);
            }

            foreach (int ejected in CollectionsMarshal.AsSpan(waiting)[first..])
            {
                weights[ejected] = Packing.Weigh(weights[ejected] + 1 + (Growth * (0.5 + random.Fraction()) * baseWeights[ejected]));
                if (++ejections >= Math.Max(memory, EjectionsPerFade * instance.LegCount))
                {
                    Forget();
                }
            }

            if (budget is not null && waiting.Count > 0 && random.Below(MovesPerRelease) == 0)
            {
                budget.ReleaseOne(random);
            }

            effort.Spend(200 + layout.Packing.TakeSteps());
        }

        return waiting.Count == 0 && !(budget?.Spare < 0);
    }

    public Solution ToSolution() => layout.ToSolution();

    /// <summary>Counts a dearer option as weight too. A request that still holds blocks mostly tries the options that keep them.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Option? Cheapest(int request)
    {
        (Option? Option, long Weight) best = (null, Packing.Immovable);
        ReadOnlySpan<Candidate> all = candidates[request];
        long most = budget?.MostFor(request) ?? long.MaxValue;
        bool holds = layout.CouldKeep(request, layout.OptionOf(request));
        if (holds)
        {
            Try(request, Open(request, all, most, keeping: true), Leading, ref best);
        }

        Try(request, budget is null ? all : Open(request, all, most, keeping: false), holds && best.Option is not null ? 0 : Leading, ref best);
        return best.Option;
    }

    private ReadOnlySpan<Candidate> Open(int request, ReadOnlySpan<Candidate> all, long mostCost, bool keeping)
    {
        open.Clear();
        foreach (Candidate candidate in all)
        {
            if (candidate.Option.Cost <= mostCost && (!keeping || layout.CouldKeep(request, candidate.Option)))
            {
                open.Add(candidate);
            }
        }

        return CollectionsMarshal.AsSpan(open);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Try(int request, ReadOnlySpan<Candidate> ranked, int leading, ref (Option? Option, long Weight) best)
    {
        var sample = new Sample(ranked.Length, leading, leading > 0 ? Drawn : 1, random);
        for (int pick = 0; pick < sample.Count; pick++)
        {
            (Option option, uint detour) = ranked[sample[pick]];
            long weight = detour + layout.Weigh(request, option, keeps: true, best.Weight - detour, groups.Trial, pinned?[request].Seats);
            if (weight < best.Weight)
            {
                (best, groups) = ((option, weight), (groups.Best, groups.Trial));
            }
        }
    }

    /// <summary>Halves what the weights have gained, so that old ejections count less than new ones.</summary>
    private void Forget()
    {
        ejections = 0;
        for (int request = 0; request < baseWeights.Length; request++)
        {
            weights[request] = (weights[request] + baseWeights[request]) / 2;
        }
    }

    /// <summary>An option, and the weight that it counts as for costing more than its demand's cheapest.</summary>
    private readonly record struct Candidate(Option Option, uint Detour);
}
