using RmssaTools.Solver.Basics;
using RmssaTools.Solver.Options;
using RmssaTools.Solver.Plant;
using RmssaTools.Solver.Problem;
using RmssaTools.Solver.Running;

namespace RmssaTools.Solver.Search;

/// <summary>Requests on a grid of channels, where no two share a cell.</summary>
/// <param name="Widths">By channel.</param>
/// <param name="Options">By request.</param>
/// <param name="Channels">By request and segment.</param>
internal sealed record Settlement(int[] Widths, Option[] Options, int[][] Channels);

/// <summary>Requests on a grid of channels. One that shares a cell is taken up and put back at least cost, until none does.</summary>
internal sealed class Negotiator
{
    // A move tries the cheapest few options and a few others.
    private const int Leading = 3;
    private const int Drawn = 5;
    private const int StepsPerMove = 400;

    private readonly Instance instance;
    private readonly Graph graph;
    private readonly SplitMix64 random;
    private readonly ChannelSearch search;
    private readonly Holding[] held;
    private readonly IndexSet waiting;
    private readonly int[] wideEnough;
    private readonly int[] path;
    private ChannelChoice[] choices = [];
    private (int[] Trial, int[] Best) channels;
    private long sinceFade;

    /// <summary>All requests wait.</summary>
    public Negotiator(Instance instance, int[] widths, SplitMix64 random)
    {
        (this.instance, graph, this.random, Grid) = (instance, instance.Graph, random, new(instance, widths));
        (search, waiting) = (new(graph, Grid, random), new(instance.RequestCount));
        (wideEnough, path) = (new int[instance.Widths[^1] + 1], new int[graph.NodeCount]);
        (held, channels) = (Array.ConvertAll(instance.DemandOf, _ => new Holding()), (Layout.NewGroups(instance), Layout.NewGroups(instance)));
        for (int request = 0; request < held.Length; request++)
        {
            waiting.Set(request, true);
        }

        CountChannels();
    }

    public ChannelGrid Grid { get; }

    public long Moves { get; private set; }

    public void Allow(ChannelRoutes routes)
    {
        choices = routes.Choices;
        Grid.Reprice(routes);
    }

    /// <summary>Lays a settlement on channels that may be narrower, and are still in order of width. What no longer fits waits. The history stays.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Restore(Settlement settled, int[] widths)
    {
        var moved = new List<int>();
        for (int request = 0; request < held.Length; request++)
        {
            (Option option, int[] own, bool fits) = (settled.Options[request], settled.Channels[request], true);
            for (int part = 0; part < own.Length; part++)
            {
                fits &= option.Segments[part].Width <= widths[own[part]];
            }

            if (!fits || held[request].Channels != own)
            {
                Lift(request);
                moved.AddRange(fits ? [request] : []);
            }

            waiting.Set(request, !fits);
        }

        foreach (int request in moved)
        {
            Take(request, settled.Options[request], held[request].Channels = settled.Channels[request]);
        }

        SetWidths(widths);
    }

    /// <summary>Goes on with other widths. The requests in a channel that gets narrower wait.</summary>
    public void Resize(int[] widths)
    {
        for (int request = 0; request < held.Length; request++)
        {
            if (held[request].Cells.Exists(cell => widths[cell % Grid.Stride] < Grid.Widths[cell % Grid.Stride]))
            {
                Lift(request);
                waiting.Set(request, true);
            }
        }

        SetWidths(widths);
    }

    /// <summary>Returns whether every request has cells of its own.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool Run(Effort effort)
    {
        for (int turn = 0; waiting.Count > 0 && (turn % 16 > 0 || effort.Remains); turn++)
        {
            int request = waiting.Pick(random);
            waiting.Set(request, false);
            if (held[request].Cells.Count > 0 && !Grid.AnyIsShared(CollectionsMarshal.AsSpan(held[request].Cells)))
            {
                continue;
            }

            Lift(request);
            Place(request);
            effort.Spend(StepsPerMove + search.TakeSteps());
            Moves++;
            if (++sinceFade > Grid.Temper.MovesPerFade * held.Length)
            {
                Grid.Fade();
                effort.Spend(Grid.Costs.Length);
                sinceFade = 0;
            }
        }

        return waiting.Count == 0;
    }

    public Settlement ToSettlement()
    {
        for (int request = 0; request < held.Length; request++)
        {
            (Holding own, Terms terms) = (held[request], instance.DemandOf[request].Terms);
            if (own.Option is null && Route.Over(graph, CollectionsMarshal.AsSpan(own.Path), terms.Pair.Bidirectional) is Route route)
            {
                own.Option = new Leg(route, terms.Roles[0], new Segment(route, own.Format!));
            }

            own.Channels ??= ChannelsOf(request);
        }

        return new([.. Grid.Widths], Array.ConvertAll(held, own => own.Option!), Array.ConvertAll(held, own => own.Channels!));
    }

    /// <summary>Of a request that holds an option.</summary>
    private int[] ChannelsOf(int request)
    {
        (Holding own, int first) = (held[request], 0);
        var found = new int[own.Option!.Segments.Length];
        for (int part = 0; part < found.Length; first += own.Option.Segments[part++].Footprint.Length)
        {
            found[part] = own.Cells[first] % Grid.Stride;
        }

        return found;
    }

    private void SetWidths(int[] widths)
    {
        widths.CopyTo(Grid.Widths);
        CountChannels();
        Grid.Reprice();
    }

    private void CountChannels() => Array.ForEach(instance.Widths, width => wideEnough[width] = Grid.Widths.Count(own => own >= width));

    private void Lift(int request)
    {
        Grid.Leave(CollectionsMarshal.AsSpan(held[request].Cells), request);
        held[request].Cells.Clear();
        (held[request].Option, held[request].Channels) = (null, null);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Place(int request)
    {
        Demand demand = instance.DemandOf[request];
        ChannelChoice choice = choices[demand.Index];
        (Option? best, int least) = CheapestOption(choice.Options);
        if (choice.Corridor is Corridor corridor && wideEnough[corridor.Width] > 0 && TryCorridor(request, demand.Terms, corridor, least))
        {
            return;
        }

        waiting.Set(request, best is null);
        Take(request, best, channels.Best);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private (Option? Option, int Cost) CheapestOption(Option[] ranked)
    {
        (Option? best, int least) = (null, ChannelGrid.Barred);
        var sample = new Sample(ranked.Length, Leading, Drawn, random);
        for (int pick = 0; pick < sample.Count; pick++)
        {
            (Option option, int total) = (ranked[sample[pick]], 0);
            for (int part = 0; part < option.Segments.Length && total < least; part++)
            {
                Segment segment = option.Segments[part];
                (int cost, channels.Trial[part]) = wideEnough[segment.Width] is int count and > 0
                    ? search.Cheapest(segment.Footprint, count)
                    : (ChannelGrid.Barred, 0);
                total += cost;
            }

            (best, least, channels) = total < least ? (option, total, (channels.Best, channels.Trial)) : (best, least, channels);
        }

        return (best, least);
    }

    /// <summary>The corridor does not see lengths, so its path may turn out too long for its channel.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool TryCorridor(int request, Terms terms, Corridor corridor, int below)
    {
        (bool both, Holding own) = (terms.Pair.Bidirectional, held[request]);
        (int cost, int channel) = search.Cheapest(corridor, both, wideEnough[corridor.Width]);
        Span<int> links = cost < below ? search.Path(corridor, both, channel, path) : [];
        long length = graph.Km.Over(links);
        foreach (Format format in links.IsEmpty ? [] : terms.Formats)
        {
            if (length <= format.Reach.Km && format.Width <= Grid.Widths[channel])
            {
                own.Format = format;
                own.Path.Clear();
                own.Path.AddRange(links);
                foreach (int link in links)
                {
                    Enter(request, graph.Counted(link), channel);
                    Enter(request, graph.AlsoCounted(link, both), channel);
                }

                return true;
            }
        }

        return false;
    }

    private void Take(int request, Option? option, int[] inChannels)
    {
        held[request].Option = option;
        for (int part = 0; part < option?.Segments.Length; part++)
        {
            foreach (int link in option.Segments[part].Footprint)
            {
                Enter(request, link, inChannels[part]);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Enter(int request, int link, int channel)
    {
        if (link < 0)
        {
            return;
        }

        int cell = (link * Grid.Stride) + channel;
        held[request].Cells.Add(cell);
        if (Grid.Enter(cell, request, out int alone))
        {
            waiting.Set(request, true);
            waiting.Set(alone < 0 ? request : alone, true);
        }
    }

    /// <summary>A request's cells, segment by segment. They are those of an option, or else of a path in a format.</summary>
    private sealed class Holding
    {
        public List<int> Cells { get; } = [];

        public List<int> Path { get; } = [];

        public Option? Option { get; set; }

        public Format? Format { get; set; }

        /// <summary>Those of a settlement, for as long as the request has not moved.</summary>
        public int[]? Channels { get; set; }
    }
}
