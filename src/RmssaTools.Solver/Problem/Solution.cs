namespace RmssaTools.Solver;

/// <summary>Where a leg lies. Without a route it is not placed.</summary>
/// <param name="Route">The path, which also sets the modulation.</param>
/// <param name="Group">On every link, unless <paramref name="LaneChanges"/> is given.</param>
/// <param name="Start">The first slot. A routing leaves it at 0.</param>
/// <param name="LaneChanges">The group on each link of the route, only for a leg that changes lane.</param>
internal readonly record struct Placement(Route? Route, int Group, int Start = 0, int[]? LaneChanges = null)
{
    /// <summary>The group on the link at a position of the route's footprint.</summary>
    public int GroupAt(int position) => LaneChanges is null ? Group : LaneChanges[position % LaneChanges.Length];
}

/// <summary>A solution of one of the models: a routing, or a routing with spectrum. It is never changed once made.</summary>
internal sealed class Solution
{
    private Solution(Instance instance, Placement[] legs, bool hasSpectrum)
    {
        (Legs, HasSpectrum, IsComplete) = (legs, hasSpectrum, true);
        for (int leg = 0; leg < legs.Length; leg++)
        {
            int sibling = instance.Legs[leg].Sibling;
            if (legs[leg].Route is not Route route || (sibling >= 0 && legs[sibling].Route is null))
            {
                // A request is placed whole or not at all.
                (legs[leg], IsComplete) = (default, false);
                continue;
            }

            Kbps += sibling < leg ? instance.Legs[leg].Kbps : 0;
            ChangesLanes |= legs[leg].LaneChanges is not null;
            Slots = Math.Max(Slots, legs[leg].Start + instance.WidthOf(leg, route));
        }

        Slots = hasSpectrum ? Slots : FullestLane(instance);
    }

    public Placement[] Legs { get; }

    public bool HasSpectrum { get; }

    public bool ChangesLanes { get; }

    public bool IsComplete { get; }

    /// <summary>The objective: the highest slot index plus one, or for a routing the slots that its fullest lane needs.</summary>
    public int Slots { get; }

    public long Kbps { get; }

    /// <summary>Takes ownership of the array.</summary>
    public static Solution WithSpectrum(Instance instance, Placement[] legs) => new(instance, legs, hasSpectrum: true);

    /// <summary>Takes ownership of the array, and ignores its first slots.</summary>
    public static Solution Routing(Instance instance, Placement[] legs) => new(instance, legs, hasSpectrum: false);

    public bool Beats(Solution? other) => other is null || Kbps > other.Kbps || (Kbps == other.Kbps && Slots < other.Slots);

    private int FullestLane(Instance instance)
    {
        var loads = new int[instance.LaneCount];
        for (int leg = 0; leg < Legs.Length; leg++)
        {
            int[] footprint = Legs[leg].Route?.Footprint ?? [];
            for (int position = 0; position < footprint.Length; position++)
            {
                loads[(footprint[position] * instance.Groups) + Legs[leg].GroupAt(position)] += instance.WidthOf(leg, Legs[leg].Route!);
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
