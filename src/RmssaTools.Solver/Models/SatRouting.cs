using Google.OrTools.Sat;
using RmssaTools.Solver.Options;
using RmssaTools.Solver.Plant;
using RmssaTools.Solver.Problem;
using RmssaTools.Solver.Routing;

namespace RmssaTools.Solver.Models;

/// <summary>Links that a leg takes together, in one group and one format, if a literal holds.</summary>
/// <param name="Links">Forwards.</param>
/// <param name="Part">Which of the leg's segments they lie in.</param>
/// <param name="Taken">Whether the leg takes them.</param>
/// <param name="InGroup">By group: whether it lies there. Null where it cannot.</param>
internal sealed record Stretch(int[] Links, int Part, ILiteral Taken, ILiteral?[] InGroup);

/// <summary>One thing that a leg may be: a listed leg, or any path in one format.</summary>
/// <param name="Chosen">Whether it is.</param>
/// <param name="Formats">By segment.</param>
/// <param name="Leg">Null for a flow.</param>
internal sealed record Way(ILiteral Chosen, Format[] Formats, Leg? Leg)
{
    public List<Stretch> Stretches { get; } = [];
}

/// <summary>One leg's choice of route and groups in a CP-SAT model. It may use only the first <paramref name="groupCount"/> groups.</summary>
internal sealed class SatRouting(CpModel model, Menu menu, Role role, bool laneChanges, int groupCount)
{
    private readonly Graph graph = menu.Pair.Graph;
    private readonly NodePair pair = menu.Pair;

    /// <summary>One holds if the request is placed.</summary>
    public List<Way> Ways { get; } = [];

    public SatRouting FromList(Leg[] legs)
    {
        foreach (Leg leg in legs.Where(leg => leg.Role == role))
        {
            Way way = AddWay(model.NewBoolVar(""), leg);
            for (int part = 0; part < leg.Segments.Length; part++)
            {
                foreach (int[] links in laneChanges ? leg.Segments[part].Route.Links.Chunk(1) : [leg.Segments[part].Route.Links])
                {
                    AddStretch(way, links, part, way.Chosen);
                }
            }
        }

        return this;
    }

    /// <summary>The node-type model, over all paths: a unit of flow for one of the formats, within that format's reach. The terms must be plain.</summary>
    public SatRouting AsFlow(int ceiling)
    {
        BoolVar[]? groups = laneChanges || groupCount == 1 ? null : NewLiterals(groupCount);
        model.AddAtMostOne(groups ?? []);
        foreach (Format format in menu.Terms.Formats.Where(format => format.LeastEnd <= ceiling))
        {
            AddFlow(format, groups);
        }

        return this;
    }

    public SatRouting Fixed(Placement placement)
    {
        Way way = AddWay(model.TrueLiteral(), (Leg)placement.Option!);
        foreach ((int part, Seat seat) in placement.Seats.Index())
        {
            foreach (IGrouping<int, (int Index, int Item)> hops in placement.Segments[part].Route.Links.Index().GroupBy(hop => seat.GroupAt(hop.Index)))
            {
                way.Stretches.Add(new([.. hops.Select(hop => hop.Item)], part, way.Chosen, new ILiteral?[hops.Key + 1]));
                way.Stretches[^1].InGroup[hops.Key] = way.Chosen;
            }
        }

        return this;
    }

    /// <summary>Literals that hold where the leg takes a risk. At most one of them holds for each.</summary>
    public IEnumerable<(int Risk, ILiteral Taken)> Risks(Protection kind)
    {
        (int Risk, ILiteral Taken)[] uses = [.. Ways.SelectMany(way => way.Stretches).SelectMany(
            stretch => stretch.Links.SelectMany(link => graph.Risks.Of(link, pair.Destination, kind)), (stretch, risk) => (risk, stretch.Taken)).Distinct()];

        // A flow may take several links of one risk group.
        return kind != Protection.RiskGroup ? uses : uses.GroupBy(use => use.Risk, use => use.Taken, (risk, literals) =>
        {
            ILiteral any = model.NewBoolVar("");
            literals.ToList().ForEach(taken => model.AddImplication(taken, any));
            return (risk, any);
        });
    }

    /// <summary>Follows the links from the source, which drops any cycle apart from the path.</summary>
    public Placement Read(CpSolver solver, int[] starts)
    {
        if (Ways.Find(way => solver.BooleanValue(way.Chosen)) is not Way way)
        {
            return default;
        }

        var leaving = new Dictionary<int, (int Link, int Part, int Group)>();
        foreach (Stretch stretch in way.Stretches)
        {
            int group = Array.FindIndex(stretch.InGroup, literal => literal is not null && solver.BooleanValue(literal));
            Array.ForEach(group < 0 ? [] : stretch.Links, link => leaving.Add(graph.Source[link], (link, stretch.Part, group)));
        }

        var hops = new List<(int Link, int Part, int Group)>();
        for (int node = pair.Source; leaving.Remove(node, out (int Link, int Part, int Group) hop); node = graph.Target[hop.Link])
        {
            hops.Add(hop);
        }

        return new(
            way.Leg ?? menu.Adopt([.. hops.Select(hop => hop.Link)], role, way.Formats[0]),
            [.. hops.GroupBy(hop => hop.Part, hop => hop.Group, (part, groups) => Seat.Over([.. groups], starts[part]))]);
    }

    private Way AddWay(ILiteral chosen, Leg leg)
    {
        Ways.Add(new(chosen, Array.ConvertAll(leg.Segments.ToArray(), segment => segment.Format), leg));
        return Ways[^1];
    }

    private void AddFlow(Format format, BoolVar[]? groups)
    {
        BoolVar chosen = model.NewBoolVar("");
        Ways.Add(new(chosen, [format], null));
        (long reach, var uses) = (Math.Min(format.Reach.Km, graph.Length.Sum()), new BoolVar?[graph.LinkCount]);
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
            backward.AddTerm(used, pair.Bidirectional ? graph.KmBack.ByLink[link] : 0);
            Stretch stretch = AddStretch(Ways[^1], [link], 0, used);
            for (int group = 0; group < groups?.Length; group++)
            {
                model.AddImplication(stretch.InGroup[group], groups[group]);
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

    private Stretch AddStretch(Way way, int[] links, int part, ILiteral taken)
    {
        ILiteral[] inGroup = groupCount == 1 ? [taken] : [.. NewLiterals(groupCount)];
        if (groupCount > 1)
        {
            model.AddExactlyOne([.. inGroup, taken.Not()]);
        }

        way.Stretches.Add(new(links, part, taken, inGroup));
        return way.Stretches[^1];
    }

    private BoolVar[] NewLiterals(int count) => [.. Enumerable.Range(0, count).Select(_ => model.NewBoolVar(""))];
}
