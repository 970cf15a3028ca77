using RmssaTools.Solver.Basics;
using RmssaTools.Solver.Options;
using RmssaTools.Solver.Plant;
using RmssaTools.Solver.Problem;

namespace RmssaTools.Solver.Search;

/// <summary>Requests in a packing. Each holds an option, and blocks for all of its segments or for those that were not ejected.</summary>
internal sealed class Layout
{
    /// <summary>In place of a group: the segment stays where it is.</summary>
    private const int Stays = -1;
    private const int Missing = -1;

    // With more groups than this, a move tries a random few; the next tries others.
    private const int MostGroups = 6;

    private readonly Instance instance;
    private readonly SplitMix64 random;
    private readonly Option?[] options;
    private readonly int[][] blocksOf;
    private readonly bool[] whole;
    private readonly List<Packing.Ejected> ejected = [];
    private readonly int[] kept;

    /// <summary>Starts from the placements that keep to one group. Those that do not fit under the ceiling are <see cref="Disturbed"/>.</summary>
    public Layout(Instance instance, Placement[] placements, int ceiling, bool slides, SplitMix64 random)
    {
        (this.instance, this.random, Packing, kept) = (instance, random, new(instance, ceiling, slides), NewGroups(instance));
        (options, blocksOf, whole) = (new Option?[placements.Length], new int[placements.Length][], new bool[placements.Length]);
        for (int request = 0; request < placements.Length; request++)
        {
            Placement placement = placements[request].ChangesLanes ? default : placements[request];
            blocksOf[request] = new int[placement.Segments.Length];
            for (int part = 0; part < placement.Segments.Length; part++)
            {
                blocksOf[request][part] = Packing.Lay(request, placement.Segments[part], placement.Seats[part]);
            }

            (options[request], whole[request], Cost) = (placement.Option, placement.Option is not null, Cost + (placement.Option?.Cost ?? 0));
        }

        Lower(ceiling);
    }

    public Packing Packing { get; }

    /// <summary>The requests that were whole and have lost a block. The owner takes them from here.</summary>
    public List<int> Disturbed { get; } = [];

    /// <summary>Of the options held, whole or not.</summary>
    public long Cost { get; private set; }

    /// <summary>Room for a group for each segment of any option.</summary>
    public static int[] NewGroups(Instance instance) => new int[2 * instance.Graph.NodeCount];

    public Option? OptionOf(int request) => options[request];

    public bool IsWhole(int request) => whole[request];

    /// <summary>Whether the request holds a block that this option could keep.</summary>
    public bool CouldKeep(int request, Option? option)
    {
        foreach (Segment segment in option is null ? [] : option.Segments)
        {
            if (PartHolding(request, segment) >= 0)
            {
                return true;
            }
        }

        return false;
    }

    public void Lower(int ceiling)
    {
        Packing.Lower(ceiling, ejected);
        NoteEjected();
    }

    /// <summary>The least weight that an option must eject, which is <see cref="Packing.Immovable"/> or more if it cannot be had.</summary>
    /// <param name="request">Its own blocks weigh nothing.</param>
    /// <param name="option">To take.</param>
    /// <param name="keeps">Whether the segments that the request holds stay where they are.</param>
    /// <param name="limit">No exact answer is needed from here on.</param>
    /// <param name="groups">Gets the group of each segment, for <see cref="Take"/>.</param>
    /// <param name="only">The groups to keep to.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public long Weigh(int request, Option option, bool keeps, long limit, int[] groups, Seat[]? only = null)
    {
        (long total, uint[] weights) = (0, Packing.Weights);
        foreach (int rival in instance.RivalsOf(request))
        {
            total += instance.Clash(request, option, rival, options[rival]) ? weights[rival] : 0;
        }

        (uint own, weights[request]) = (weights[request], 0);
        ReadOnlySpan<Segment> segments = option.Segments;
        for (int part = 0; part < segments.Length && total < limit; part++)
        {
            groups[part] = Stays;
            uint least = keeps && PartHolding(request, segments[part]) >= 0 ? 0 : Packing.Immovable;
            var sample = new Sample(only is null ? instance.Groups : 1, 0, MostGroups, random);
            bool fits = segments[part].Format.LeastEnd <= Packing.Ceiling;
            for (int turn = 0, first = random.Below(sample.Count); fits && turn < sample.Count && least > 0; turn++)
            {
                int group = only?[part].Group ?? sample[(first + turn) % sample.Count];
                uint cost = Packing.LeastCost(segments[part], group);
                (least, groups[part]) = cost < least ? (cost, group) : (least, groups[part]);
            }

            total += least;
        }

        weights[request] = own;
        return total;
    }

    /// <summary>Gives a request an option as it was weighed, and ejects what is in the way. Returns whether the request is whole.</summary>
    public bool Take(int request, Option option, int[] groups)
    {
        ReadOnlySpan<Segment> segments = option.Segments;
        for (int part = 0; part < segments.Length; part++)
        {
            int held = groups[part] == Stays ? PartHolding(request, segments[part]) : -1;
            kept[part] = held < 0 ? Missing : blocksOf[request][held];
            if (held >= 0)
            {
                blocksOf[request][held] = Missing;
            }
        }

        Release(request);
        foreach (int rival in instance.RivalsOf(request))
        {
            if (instance.Clash(request, option, rival, options[rival]))
            {
                Disturb(rival);
                Release(rival);
            }
        }

        int[] blocks = blocksOf[request] = blocksOf[request].Length == segments.Length ? blocksOf[request] : new int[segments.Length];
        kept.AsSpan(0, blocks.Length).CopyTo(blocks);
        (options[request], Cost) = (option, Cost + option.Cost);
        for (int part = 0; part < segments.Length; part++)
        {
            int id = blocks[part] == Missing ? Packing.Insert(request, segments[part], groups[part], random, ejected) : blocks[part];
            NoteEjected();
            blocks[part] = id;
        }

        return whole[request] = !blocks.AsSpan().Contains(Missing);
    }

    /// <summary>Takes away a request's option and all its blocks.</summary>
    public void Release(int request)
    {
        foreach (ref int id in blocksOf[request].AsSpan())
        {
            if (id != Missing)
            {
                Packing.Remove(id, ejected);
                id = Missing;
            }
        }

        (Cost, options[request], whole[request]) = (Cost - (options[request]?.Cost ?? 0), null, false);
    }

    /// <summary>Of the requests that are whole.</summary>
    public Solution ToSolution() => Solution.WithSpectrum(
        instance,
        [.. options.Select((option, request) => whole[request] ? new Placement(option, Array.ConvertAll(blocksOf[request], Packing.SeatOf)) : default)]);

    private int PartHolding(int request, Segment segment)
    {
        int[] blocks = blocksOf[request];
        for (int part = 0; part < blocks.Length; part++)
        {
            if (blocks[part] != Missing && options[request]!.Segments[part] == segment)
            {
                return part;
            }
        }

        return -1;
    }

    private void NoteEjected()
    {
        foreach ((int owner, int id) in ejected)
        {
            blocksOf[owner][Array.IndexOf(blocksOf[owner], id)] = Missing;
            Disturb(owner);
        }

        ejected.Clear();
    }

    private void Disturb(int request)
    {
        if (whole[request])
        {
            Disturbed.Add(request);
            whole[request] = false;
        }
    }
}
