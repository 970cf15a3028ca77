using Google.OrTools.Sat;

namespace RmssaTools.Solver;

/// <summary>Links that a leg takes together, in one group and at one width, if a literal holds.</summary>
/// <param name="Links">Forwards.</param>
/// <param name="Width">In slots.</param>
/// <param name="InGroup">By group: whether it lies there. Null where it cannot.</param>
internal sealed record Segment(int[] Links, int Width, ILiteral?[] InGroup);

/// <summary>One leg's choice of route and groups in a CP-SAT model. It may use only the first <paramref name="groupCount"/> groups.</summary>
internal sealed class SatRouting(CpModel model, Instance instance, Demand demand, bool laneChanges, int groupCount)
{
    private readonly Graph graph = instance.Graph;

    public List<Segment> Segments { get; } = [];

    /// <summary>The leg's possible widths. One holds if the leg is placed.</summary>
    public List<(int Width, ILiteral Chosen)> Modes { get; } = [];

    public SatRouting FromList(Route[] routes)
    {
        foreach (Route route in routes)
        {
            BoolVar chosen = model.NewBoolVar("");
            Modes.Add((demand.WidthOn(route), chosen));
            foreach (int[] links in laneChanges ? route.Links.Chunk(1) : [route.Links])
            {
                AddSegment(links, demand.WidthOn(route), chosen);
            }
        }

        return this;
    }

    /// <summary>The node-type model, over all paths: a unit of flow for one of the widths, within that width's reach.</summary>
    public SatRouting AsFlow(int ceiling)
    {
        BoolVar[]? groups = laneChanges || groupCount == 1 ? null : NewLiterals(groupCount);
        model.AddAtMostOne(groups ?? []);
        for (int level = demand.Pair.LowestLevel; level < graph.Reach.Length && demand.Widths[level] <= ceiling; level++)
        {
            if (level + 1 == graph.Reach.Length || demand.Widths[level + 1] > demand.Widths[level])
            {
                AddFlow(demand.Widths[level], graph.Reach[level], groups);
            }
        }

        return this;
    }

    public SatRouting Fixed(Placement placement)
    {
        Modes.Add((demand.WidthOn(placement.Route!), model.TrueLiteral()));
        foreach (IGrouping<int, (int Index, int Item)> hops in placement.Route!.Links.Index().GroupBy(hop => placement.GroupAt(hop.Index)))
        {
            Segments.Add(new([.. hops.Select(hop => hop.Item)], Modes[0].Width, new ILiteral?[instance.Groups]));
            Segments[^1].InGroup[hops.Key] = Modes[0].Chosen;
        }

        return this;
    }

    /// <summary>Follows the links from the source, which drops any cycle apart from the path.</summary>
    public Placement Read(CpSolver solver, int start)
    {
        var leaving = new Dictionary<int, (int Link, int Group)>();
        foreach (Segment segment in Segments)
        {
            int group = Array.FindIndex(segment.InGroup, literal => literal is not null && solver.BooleanValue(literal));
            Array.ForEach(group < 0 ? [] : segment.Links, link => leaving.Add(graph.Source[link], (link, group)));
        }

        var hops = new List<(int Link, int Group)>();
        for (int node = demand.Pair.Source; leaving.Remove(node, out (int Link, int Group) hop); node = graph.Target[hop.Link])
        {
            hops.Add(hop);
        }

        int[] groups = [.. hops.Select(hop => hop.Group)];
        return hops.Count == 0 ? default
            : new(demand.Pair.Add([.. hops.Select(hop => hop.Link)]), groups[0], start, groups.Distinct().Count() > 1 ? groups : null);
    }

    private void AddFlow(int width, long reach, BoolVar[]? groups)
    {
        NodePair pair = demand.Pair;
        BoolVar chosen = model.NewBoolVar("");
        Modes.Add((width, chosen));
        var uses = new BoolVar?[graph.LinkCount];
        (LinearExprBuilder forward, LinearExprBuilder backward) = (LinearExpr.NewBuilder(), LinearExpr.NewBuilder());
        for (int link = 0; link < uses.Length; link++)
        {
            if (graph.Length[link] > reach || graph.Target[link] == pair.Source || graph.Source[link] == pair.Destination
                || (pair.Bidirectional && graph.Reverse[link] < 0))
            {
                continue;
            }

            BoolVar used = uses[link] = model.NewBoolVar("");
            forward.AddTerm(used, graph.Length[link]);
            backward.AddTerm(used, pair.Bidirectional ? graph.Length[graph.Reverse[link]] : 0);
            Segment segment = AddSegment([link], width, used);
            for (int group = 0; group < groups?.Length; group++)
            {
                model.AddImplication(segment.InGroup[group], groups[group]);
            }
        }

        model.Add(forward <= reach * chosen);
        model.Add(backward <= reach * chosen);
        for (int node = 0; node < graph.NodeCount; node++)
        {
            LinearExpr entering = LinearExpr.Sum(graph.Incoming[node].Select(link => uses[link]).OfType<BoolVar>());
            LinearExpr leaving = LinearExpr.Sum(graph.Outgoing[node].Select(link => uses[link]).OfType<BoolVar>());
            model.Add(leaving - entering == (node == pair.Source ? 1 : node == pair.Destination ? -1 : 0) * chosen);
            model.Add(entering <= chosen);
        }
    }

    private Segment AddSegment(int[] links, int width, BoolVar taken)
    {
        BoolVar[] inGroup = groupCount == 1 ? [taken] : NewLiterals(groupCount);
        if (groupCount > 1)
        {
            model.AddExactlyOne([.. inGroup, taken.Not()]);
        }

        Segments.Add(new(links, width, inGroup));
        return Segments[^1];
    }

    private BoolVar[] NewLiterals(int count) => [.. Enumerable.Range(0, count).Select(_ => model.NewBoolVar(""))];
}
