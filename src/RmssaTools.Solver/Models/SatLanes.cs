using Google.OrTools.Sat;
using RmssaTools.Solver.Plant;
using RmssaTools.Solver.Problem;

namespace RmssaTools.Solver.Models;

/// <summary>What the legs of a CP-SAT model put on each lane, and the top that it all stays below.</summary>
internal sealed class SatLanes(CpModel model, Instance instance, bool spectrum, (int Lowest, int Highest) slots, Prices? duals)
{
    private readonly PriceCuts? cuts = duals is null ? null : new(model, instance, duals, slots.Highest);
    private readonly LinearExprBuilder?[] loads = new LinearExprBuilder?[instance.LaneCount];
    private readonly List<IntervalVar>?[] intervals = new List<IntervalVar>?[instance.LaneCount];

    public IntVar Top { get; } = model.NewIntVar(slots.Lowest, slots.Highest, "");

    public int Highest => slots.Highest;

    /// <summary>Returns the first slot of each of the leg's segments. Without spectrum they are all 0.</summary>
    public IntVar[] Occupy(SatRouting routing, bool bidirectional)
    {
        cuts?.AddChoice(routing.Ways);
        int parts = routing.Ways.Count > 0 ? routing.Ways.Max(way => way.Formats.Length) : 0;
        IntVar[] starts = [.. Enumerable.Range(0, parts)
            .Select(part => spectrum ? NewStart(routing.Ways.FindAll(way => part < way.Formats.Length), part) : model.NewConstant(0))];
        foreach (Way way in routing.Ways)
        {
            way.Stretches.ForEach(stretch => Occupy(stretch, way.Formats[stretch.Part], starts[stretch.Part], bidirectional));
        }

        return starts;
    }

    public void Close()
    {
        for (int lane = 0; lane < loads.Length; lane++)
        {
            if (loads[lane] is LinearExprBuilder load)
            {
                Limit(lane, load);
            }
        }

        cuts?.Close();
    }

    private IntVar NewStart(List<Way> ways, int part)
    {
        IntVar start = model.NewIntVar(0, Highest, "");
        model.Add(start + LinearExpr.WeightedSum(ways.Select(way => way.Chosen), ways.Select(way => way.Formats[part].Width)) <= Top);
        foreach (Way way in ways.Where(way => way.Formats[part].FixedStart is not null))
        {
            model.Add(start == way.Formats[part].FixedStart!.Value).OnlyEnforceIf(way.Chosen);
        }

        return start;
    }

    private void Occupy(Stretch stretch, Format format, IntVar start, bool bidirectional)
    {
        Graph graph = instance.Graph;
        int[] footprint =
            [.. stretch.Links.Select(graph.Counted), .. stretch.Links.Select(link => graph.AlsoCounted(link, bidirectional)).Where(link => link >= 0)];
        for (int group = 0; group < stretch.InGroup.Length; group++)
        {
            if (stretch.InGroup[group] is not ILiteral there)
            {
                continue;
            }

            IntervalVar? interval = spectrum ? model.NewOptionalFixedSizeIntervalVar(start, format.Width, there, "") : null;
            foreach (int lane in footprint.Select(link => (link * instance.Groups) + group))
            {
                (loads[lane] ??= LinearExpr.NewBuilder()).AddTerm(there, format.Width);
                cuts?.AddUse(lane, format, there);
                (intervals[lane] ??= []).AddRange(interval is null ? [] : [interval]);
            }
        }
    }

    private void Limit(int lane, LinearExprBuilder load)
    {
        // Without existing spectrum the first is exact. With it, the second ensures that a solution is within the range.
        model.Add(load <= Top - (slots.Lowest - instance.Existing.FreeBelow(lane, slots.Lowest)));
        model.Add(load <= instance.Existing.FreeBelow(lane, Highest));
        if (spectrum)
        {
            foreach ((int start, int end) in instance.Existing.Blocks(lane))
            {
                intervals[lane]!.AddRange(start < Highest ? [model.NewFixedSizeIntervalVar(start, end - start, "")] : []);
            }

            model.AddNoOverlap(intervals[lane]);
        }
    }
}
