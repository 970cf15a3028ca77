using RmssaTools.Solver.Plant;
using RmssaTools.Solver.Problem;
using RmssaTools.Solver.Published;
using RmssaTools.Solver.Routing;

namespace RmssaTools.Solver.Export;

/// <summary>One request in the stronger formulation: a flow y for each modulation, so that its width on a lane needs no product of variables.</summary>
internal sealed class ModulationFlows
{
    private readonly LinearModel model;
    private readonly Instance instance;
    private readonly NodePair ends;
    private readonly int r;

    public ModulationFlows(LinearModel model, Instance instance, LengthDigits digits, int r, bool laneChanges)
    {
        (this.model, this.instance, this.r, ends) = (model, instance, r, instance.DemandOf[r].Menu.Pair);
        OnLane = [.. Enumerable.Range(0, instance.LaneCount).Select(_ => new List<LinearModel.Term>())];
        foreach (Format format in instance.DemandOf[r].Terms.Formats)
        {
            AddFlow(format, digits, laneChanges);
        }

        model.Plus(Width.Select(term => term.Variable)).Exactly(1, new("modulation_r{0}", r));
        for (int v = 0; v < instance.Graph.NodeCount; v++)
        {
            IEnumerable<int> entering = instance.Graph.Incoming[v].SelectMany(e => Enumerable.Range(e * instance.Groups, instance.Groups));
            model.Plus(entering.SelectMany(lane => OnLane[lane]).Select(term => term.Variable)).AtMost(1, new("in_r{0}_v{1}", r, v));
        }
    }

    /// <summary>The slots that the request takes: a term in u for each modulation.</summary>
    public List<LinearModel.Term> Width { get; } = [];

    /// <summary>The slots that it takes on each lane: a term in y for each modulation that can use the lane.</summary>
    public List<LinearModel.Term>[] OnLane { get; }

    private void AddFlow(Format format, LengthDigits digits, bool laneChanges)
    {
        (Graph graph, int groups, int m, long reach) = (instance.Graph, instance.Groups, format.Reach.Mode, format.Reach.Km);
        int u = model.Binary(new("u_r{0}_m{1}", r, m));
        Width.Add(new(u, format.Width));
        var y = new int[graph.LinkCount][];
        for (int e = 0; e < y.Length; e++)
        {
            y[e] = new int[graph.Length[e] <= reach && graph.Target[e] != ends.Source && graph.Source[e] != ends.Destination ? groups : 0];
            for (int g = 0; g < y[e].Length; g++)
            {
                y[e][g] = model.Binary(new("y_r{0}_m{1}_e{2}_g{3}", r, m, e, g));
                OnLane[(e * groups) + g].Add(new(y[e][g], format.Width));
            }
        }

        model.Plus(Flow(graph.Outgoing[ends.Source], null)).Minus(u).Exactly(0, new("source_r{0}_m{1}", r, m));
        foreach (int v in Enumerable.Range(0, graph.NodeCount).Where(v => v != ends.Source && v != ends.Destination))
        {
            for (int g = 0; g < (laneChanges ? 1 : groups); g++)
            {
                int? group = laneChanges ? null : g;
                model.Plus(Flow(graph.Outgoing[v], group)).Minus(Flow(graph.Incoming[v], group))
                    .Exactly(0, new(laneChanges ? "flow_r{0}_m{1}_v{2}" : "flow_r{0}_m{1}_v{2}_g{3}", r, m, v, g));
            }
        }

        digits.WithinReach(model, new("reach_r{0}_m{1}", r, m), digit => model
            .Plus([.. y.SelectMany((link, e) => link.Select(lane => new LinearModel.Term(lane, digits.Of(graph.Length[e], digit))))])
            .Minus(u, digits.Of(reach, digit)));

        IEnumerable<int> Flow(int[] links, int? group) => links.SelectMany(e => y[e].Where((_, g) => group is null || g == group));
    }
}
