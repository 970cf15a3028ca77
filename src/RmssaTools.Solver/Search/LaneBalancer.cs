using RmssaTools.Solver.Basics;
using RmssaTools.Solver.Options;
using RmssaTools.Solver.Plant;
using RmssaTools.Solver.Problem;
using RmssaTools.Solver.Running;

namespace RmssaTools.Solver.Search;

/// <summary>
/// Chooses each segment's route and group so that no lane holds more than a ceiling: a local search that unloads one overloaded
/// lane at a time, and raises the weight of a lane that it cannot unload. One segment of each request may change its route.
/// </summary>
internal sealed class LaneBalancer
{
    // A wasted slot of the dearest link counts as this many slots of overload, since it must cause one somewhere.
    private const double TollFactor = 2;

    // The weights are halved this often, so that they describe the present.
    private const int StepsBetweenRelaxing = 600;

    // The segments are laid widest and dearest first, shuffled by up to this part of their size.
    private const double OrderNoise = 0.3;

    private readonly int groups;
    private readonly SplitMix64 random;
    private readonly LaneAssignment assignment;
    private readonly LaneMoves moves;

    // By request: its options, the first being its start; its first segment's number; and that of the segment which may change.
    private readonly (Option[] Options, int First, int Varied)[] requests;

    /// <param name="instance">Gives the requests.</param>
    /// <param name="options">By demand, cheapest first. Null keeps every request to its start.</param>
    /// <param name="start">The ceiling, an option for each request and perhaps its groups.</param>
    /// <param name="costs">Keep the segments from drifting to routes that waste scarce slots.</param>
    /// <param name="random">Breaks ties.</param>
    public LaneBalancer(Instance instance, Option[][]? options, Suggestion start, OptionCosts costs, SplitMix64 random)
    {
        (groups, this.random, requests) = (instance.Groups, random, new (Option[], int, int)[instance.RequestCount]);
        (var spots, var choices) = (new List<Spot>(), new List<Spot[]>());
        for (int request = 0; request < requests.Length; request++)
        {
            Option first = start.Options[request];
            Option[] all = options is null || instance.RivalsOf(request).Length > 0 ? [first] : [first, .. options[instance.DemandOf[request].Index]];
            int varied = first.Segments.Length > 1 ? random.Below(first.Segments.Length) : 0;
            requests[request] = (all, spots.Count, spots.Count + varied);
            for (int part = 0; part < first.Segments.Length; part++)
            {
                spots.Add(SpotOf(first.Segments[part], first, 0, costs) with { Group = start.Seats?[request][part].Group ?? 0 });
                choices.Add(part == varied && Alternatives(all, varied, costs) is [_, ..] others ? others : [spots[^1]]);
            }
        }

        assignment = new(instance, start.Slots, [.. spots]);
        moves = new(assignment, [.. choices], groups, random);
        int[] order = [.. Enumerable.Range(0, spots.Count)];
        Array.Sort([.. spots.ConvertAll(spot => -(spot.Toll + spot.Width) * (1 + (OrderNoise * random.Fraction())))], order);
        Array.ForEach(order, part => assignment.Lay(part, start.Seats is null ? spots[part] with { Group = RoomiestGroup(part) } : spots[part]));
    }

    public Placement[] Routing => Array.ConvertAll(requests, request =>
    {
        Option option = request.Options[assignment[request.Varied].Choice];
        var seats = new Seat[option.Segments.Length];
        for (int part = 0; part < seats.Length; part++)
        {
            int at = request.First;
            while (assignment[at].Route != option.Segments[part].Route)
            {
                at++;
            }

            seats[part] = new(assignment[at].Group);
        }

        return new Placement(option, seats);
    });

    /// <summary>Returns whether no lane is overloaded.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool Run(Effort effort)
    {
        while (assignment.Overloaded.Count > 0 && effort.Remains)
        {
            int lane = assignment.Overloaded.Pick(random);
            effort.Spend(200 + moves.Search(lane));
            if (moves.Change >= 0)
            {
                assignment.Loads.Stress(lane);
            }

            foreach ((int part, Spot to) in moves.Change <= 0 ? moves.Best : [])
            {
                assignment.Move(part, to);
            }

            if (++assignment.Step % StepsBetweenRelaxing == 0)
            {
                assignment.Loads.Relax();
            }
        }

        return assignment.Overloaded.Count == 0;
    }

    private static Spot SpotOf(Segment segment, Option option, int choice, OptionCosts costs) =>
        new(segment.Route, 0, segment.Width, (float)(TollFactor * costs.Of(option)), choice);

    /// <summary>The segments that could stand in for one of the first option's: those of the options that have all its others.</summary>
    private static Spot[] Alternatives(Option[] options, int varied, OptionCosts costs)
    {
        ReadOnlySpan<Segment> first = options[0].Segments;
        Segment[] fixedParts = [.. first[..varied], .. first[(varied + 1)..]];
        var spots = new List<Spot>(options.Length);
        for (int choice = 1; choice < options.Length; choice++)
        {
            ReadOnlySpan<Segment> segments = options[choice].Segments;
            (int others, int last) = (0, 0);
            for (int part = 0; part < segments.Length; part++)
            {
                (others, last) = Array.IndexOf(fixedParts, segments[part]) < 0 ? (others + 1, part) : (others, last);
            }

            if (others == 1 && segments.Length == first.Length)
            {
                spots.Add(SpotOf(segments[last], options[choice], choice, costs));
            }
        }

        return [.. spots];
    }

    private int RoomiestGroup(int part)
    {
        (int best, long least) = (0, long.MaxValue);
        for (int turn = 0, first = random.Below(groups); turn < groups; turn++)
        {
            Spot spot = assignment[part] with { Group = (first + turn) % groups };
            long cost = assignment.Loads.Cost(spot, out _);
            (best, least) = cost < least ? (spot.Group, cost) : (best, least);
        }

        return best;
    }
}
