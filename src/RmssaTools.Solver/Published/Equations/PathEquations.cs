using RmssaTools.Solver.Options;
using RmssaTools.Solver.Plant;
using RmssaTools.Solver.Problem;
using RmssaTools.Solver.Routing;

namespace RmssaTools.Solver.Published;

/// <summary>Equations 3 to 8 and 21 for one request: its path and group x, and its modulation u.</summary>
internal sealed class PathEquations
{
    private readonly LinearModel model;
    private readonly Instance instance;
    private readonly Graph graph;
    private readonly NodePair ends;
    private readonly int r;

    public PathEquations(LinearModel model, Instance instance, LengthDigits digits, int r, bool laneChanges)
    {
        (this.model, this.instance, this.r, graph) = (model, instance, r, instance.Graph);
        (ends, Request request) = (instance.DemandOf[r].Menu.Pair, instance.Traffic.Requests[instance.Positions[r]]);
        X = [.. Enumerable.Range(0, instance.LaneCount).Select(lane => model.Binary(new("x_r{0}_e{1}_g{2}", r, lane / Groups, lane % Groups)))];
        U = [.. Modulations.Select((_, m) => model.Binary(new("u_r{0}_m{1}", r, m)))];
        Width = [.. Modulations.Select((_, m) => new LinearModel.Term(U[m], instance.Catalog.Transmission.SettingOf(request, m).Width))];
        for (int v = 0; v < graph.NodeCount; v++)
        {
            ConserveFlow(v, laneChanges);
            model.Plus(Lanes(graph.Incoming[v])).AtMost(1, new("in4_r{0}_v{1}", r, v));
            model.Plus(Lanes(graph.Outgoing[v])).AtMost(1, new("out5_r{0}_v{1}", r, v));
        }

        StayWithinReach(digits);
        model.Plus(U).Exactly(1, new("modulation8_r{0}", r));
    }

    /// <summary>By lane: link times groups plus group.</summary>
    public int[] X { get; }

    /// <summary>By modulation.</summary>
    public int[] U { get; }

    /// <summary>The slots that the request takes: the sum of n times u over the modulations.</summary>
    public LinearModel.Term[] Width { get; }

    private int Groups => instance.Groups;

    private ValueList<Modulation> Modulations => instance.Traffic.Network.Modulations;

    /// <summary>Equations 22 to 24.</summary>
    public void MinimizeLaneChanges()
    {
        foreach (int v in Enumerable.Range(0, graph.NodeCount).Where(v => v != ends.Source && v != ends.Destination))
        {
            int changes = model.Binary(new("slc_r{0}_v{1}", r, v));
            model.Objective.Add(changes);
            for (int g = 0; g < Groups; g++)
            {
                model.Plus(Lanes(graph.Outgoing[v], g)).Minus(Lanes(graph.Incoming[v], g)).Minus(changes).AtMost(0, new("join23_r{0}_v{1}_g{2}", r, v, g));
                model.Plus(Lanes(graph.Incoming[v], g)).Minus(Lanes(graph.Outgoing[v], g)).Minus(changes).AtMost(0, new("leave24_r{0}_v{1}_g{2}", r, v, g));
            }
        }
    }

    public void Hint(Placement placement)
    {
        HashSet<int> lanes = [.. RoutedRequest.Of(instance, placement).Lanes];
        model.Hint.AddRange(X.Select((x, lane) => (x, lanes.Contains(lane) ? 1 : 0)));
        model.Hint.AddRange(U.Select((u, m) => (u, m == placement.Segments[0].Format.Reach.Mode ? 1 : 0)));
    }

    /// <summary>Follows the flow from the source, which drops any cycle beside the path. The route takes its narrowest modulation.</summary>
    public Placement Read(int[] values, int start)
    {
        (List<int> links, List<int> groups) = ([], []);
        for (int v = ends.Source; v != ends.Destination; v = graph.Target[links[^1]])
        {
            int lane = Lanes(graph.Outgoing[v]).First(x => values[x] == 1) - X[0];
            links.Add(lane / Groups);
            groups.Add(lane % Groups);
        }

        Menu menu = instance.DemandOf[r].Menu;
        return new(menu.Adopt([.. links], Role.Either, menu.Terms.Formats[^1]), [Seat.Over([.. groups], start)]);
    }

    private IEnumerable<int> Lanes(int[] links) => links.SelectMany(e => X[(e * Groups)..((e + 1) * Groups)]);

    private IEnumerable<int> Lanes(int[] links, int g) => links.Select(e => X[(e * Groups) + g]);

    /// <summary>Equation 3 or 21. As printed, Equation 3 sends a unit in every group; here the groups share one unit at the two ends.</summary>
    private void ConserveFlow(int v, bool laneChanges)
    {
        int supply = v == ends.Source ? 1 : v == ends.Destination ? -1 : 0;
        if (laneChanges || supply != 0)
        {
            model.Plus(Lanes(graph.Outgoing[v])).Minus(Lanes(graph.Incoming[v]))
                .Exactly(supply, new(laneChanges ? "flow21_r{0}_v{1}" : "flow3_r{0}_v{1}", r, v));
            return;
        }

        for (int g = 0; g < Groups; g++)
        {
            model.Plus(Lanes(graph.Outgoing[v], g)).Minus(Lanes(graph.Incoming[v], g)).Exactly(0, new("flow3_r{0}_v{1}_g{2}", r, v, g));
        }
    }

    /// <summary>Equations 6 and 7.</summary>
    private void StayWithinReach(LengthDigits digits) => digits.WithinReach(model, new("reach7_r{0}", r), digit =>
    {
        int h = model.Integer(0, graph.Length.Sum(length => digits.Of(length, digit)), new("h_r{0}" + digits.Suffix, r, Third: digit));
        model.Plus([.. X.Select((x, lane) => new LinearModel.Term(x, digits.Of(graph.Length[lane / Groups], digit)))])
            .Minus(h).AtMost(0, new("length6_r{0}" + digits.Suffix, r, Third: digit));
        model.Plus(h).Plus([.. U.Select((u, m) => new LinearModel.Term(u, -digits.Of(Graph.Millimetres(Modulations[m].ReachKm), digit)))]);
    });
}
