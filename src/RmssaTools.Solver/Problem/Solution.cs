using RmssaTools.Solver.Options;
using RmssaTools.Solver.Plant;

namespace RmssaTools.Solver.Problem;

/// <summary>Where one segment lies.</summary>
/// <param name="Group">On every link, unless <paramref name="LaneChanges"/> is given.</param>
/// <param name="Start">The first slot. A routing leaves it at 0.</param>
/// <param name="LaneChanges">The group on each link of the segment, only if it changes lane.</param>
internal readonly record struct Seat(int Group, int Start = 0, int[]? LaneChanges = null)
{
    public static Seat Over(int[] groups, int start) => new(groups[0], start, groups.AsSpan().ContainsAnyExcept(groups[0]) ? groups : null);

    /// <summary>The group on the link at a position of the footprint.</summary>
    public int GroupAt(int position) => LaneChanges is null ? Group : LaneChanges[position % LaneChanges.Length];
}

/// <summary>How a request is carried. Without an option it is not.</summary>
/// <param name="Option">Gives the segments.</param>
/// <param name="Seats">One for each.</param>
internal readonly record struct Placement(Option? Option, Seat[] Seats)
{
    public ReadOnlySpan<Segment> Segments => Option is null ? [] : Option.Segments;

    public bool ChangesLanes => Option is not null && Array.Exists(Seats, seat => seat.LaneChanges is not null);

    /// <summary>Of one leg, or of two.</summary>
    public static Placement Of(IReadOnlyList<Placement> legs) =>
        legs.Count == 1 ? legs[0] : new(new((Leg)legs[0].Option!, (Leg)legs[1].Option!), [.. legs[0].Seats, .. legs[1].Seats]);

    /// <summary>The working leg first.</summary>
    public Placement[] Legs() => Option is Leg ? [this]
        : Option!.Legs is [Leg working, Leg backup] ? [new(working, Seats[..working.Segments.Length]), new(backup, Seats[working.Segments.Length..])]
        : [];

    /// <summary>Takes its blocks if they are free, or frees them if they are taken.</summary>
    public void Flip(SlotMasks masks)
    {
        for (int part = 0; part < Segments.Length; part++)
        {
            masks.Flip(Segments[part], Seats[part].Group, Seats[part].Start);
        }
    }
}

/// <summary>A solution of one of the models: a routing, or a routing with spectrum. It is never changed once made.</summary>
internal sealed class Solution
{
    private Solution(Instance instance, Placement[] placements, bool hasSpectrum)
    {
        (Placements, HasSpectrum, IsComplete) = (placements, hasSpectrum, true);
        for (int request = 0; request < placements.Length; request++)
        {
            // Some relaxations do not see diversity groups, and what they propose must not pass for a solution.
            if (placements[request] is not { Option: Option option } placement || ClashesWithEarlier(instance, request, option))
            {
                (placements[request], IsComplete) = (default, false);
                continue;
            }

            (Worth, Cost) = (Worth + instance.DemandOf[request].Worth, Cost + option.Cost);
            for (int part = 0; part < placement.Seats.Length; part++)
            {
                ChangesLanes |= placement.Seats[part].LaneChanges is not null;
                Slots = Math.Max(Slots, placement.Seats[part].Start + option.Segments[part].Width);
            }
        }

        Slots = hasSpectrum ? Slots : FullestLane(instance);
    }

    /// <summary>By request.</summary>
    public Placement[] Placements { get; }

    public bool HasSpectrum { get; }

    public bool ChangesLanes { get; }

    public bool IsComplete { get; }

    /// <summary>The highest slot index plus one, or for a routing the slots that its fullest lane needs.</summary>
    public int Slots { get; }

    public long Cost { get; }

    /// <summary>Of the requests that it carries.</summary>
    public long Worth { get; }

    /// <summary>Takes ownership of the array.</summary>
    public static Solution WithSpectrum(Instance instance, Placement[] placements) => new(instance, placements, hasSpectrum: true);

    /// <summary>Takes ownership of the array, and ignores its first slots.</summary>
    public static Solution Routing(Instance instance, Placement[] placements) => new(instance, placements, hasSpectrum: false);

    /// <summary>By slots or by cost.</summary>
    public long ValueOf(Measure objective) => objective == Measure.Cost ? Cost : Slots;

    private bool ClashesWithEarlier(Instance instance, int request, Option option)
    {
        foreach (int rival in instance.RivalsOf(request))
        {
            if (rival < request && instance.Clash(request, option, rival, Placements[rival].Option))
            {
                return true;
            }
        }

        return false;
    }

    private int FullestLane(Instance instance)
    {
        var loads = new int[instance.LaneCount];
        foreach (Placement placement in Placements)
        {
            for (int part = 0; part < placement.Segments.Length; part++)
            {
                Segment segment = placement.Segments[part];
                for (int position = 0; position < segment.Footprint.Length; position++)
                {
                    loads[(segment.Footprint[position] * instance.Groups) + placement.Seats[part].GroupAt(position)] += segment.Width;
                }
            }
        }

        int fullest = 0;
        for (int lane = 0; lane < loads.Length; lane++)
        {
            fullest = Math.Max(fullest, instance.Existing.CeilingFor(lane, loads[lane]));
        }

        return fullest;
    }
}
