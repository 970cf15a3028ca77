using RmssaTools.Solver.Basics;
using RmssaTools.Solver.Problem;
using RmssaTools.Solver.Published;
using RmssaTools.Solver.Running;

namespace RmssaTools.Solver.Export;

/// <summary>RMSSA, RMSA and their SLC forms with the printed models' optima, but fewer rows and a far tighter relaxation.</summary>
internal static class StrongModel
{
    public static LinearModel Build(Instance instance, Model kind, SlotRange range, Deadline deadline)
    {
        var model = new LinearModel(deadline);
        var digits = new LengthDigits(instance.Graph);
        int fmax = range.AddFmax(model);
        model.Objective.Add(fmax);
        ModulationFlows[] flows = [.. instance.DemandOf.Select((_, r) => new ModulationFlows(model, instance, digits, r, kind.LaneChanges))];

        // Whole solutions of RMSSA meet these rows anyway, but its relaxation has no other reason to spread the load.
        for (int lane = 0; lane < instance.LaneCount; lane++)
        {
            model.Plus([.. flows.SelectMany(flow => flow.OnLane[lane])]).Minus(fmax)
                .AtMost(1, new("load_e{0}_g{1}", lane / instance.Groups, lane % instance.Groups));
        }

        int[] f = kind.Spectrum ? range.AddFirstSlots(model, flows.Length) : [];
        for (int r = 0; r < flows.Length; r++)
        {
            model.Plus(kind.Spectrum ? [f[r]] : Array.Empty<int>()).Plus([.. flows[r].Width]).Minus(fmax).AtMost(1, new("highest_r{0}", r));
        }

        if (kind.Spectrum)
        {
            SeparateSpectra(model, flows, f, instance.Groups, range.BigM);
        }

        return model;
    }

    /// <summary>Two requests meet if they share any lane, and only then does their order bind.</summary>
    private static void SeparateSpectra(LinearModel model, ModulationFlows[] flows, int[] f, int groups, int bigM)
    {
        int?[][] x = [.. flows.Select((flow, r) => flow.OnLane.Select((terms, lane) => Uses(model, terms, r, lane / groups, lane % groups)).ToArray())];
        for (int r = 0; r < flows.Length; r++)
        {
            for (int q = 0; q < r; q++)
            {
                (int meet, int o) = (model.Binary(new("meet_r{0}_r{1}", r, q)), model.Binary(new("o_r{0}_r{1}", r, q)));
                for (int lane = 0; lane < x[r].Length; lane++)
                {
                    if (x[r][lane] is int one && x[q][lane] is int other)
                    {
                        model.Plus(one).Plus(other).Minus(meet).AtMost(1, new("share_r{0}_r{1}_e{2}_g{3}", r, q, lane / groups, lane % groups));
                    }
                }

                model.Plus(f[r]).Plus([.. flows[r].Width]).Minus(f[q]).Plus(meet, bigM).Plus(o, bigM).AtMost(2 * bigM, new("apart_r{0}_r{1}", r, q));
                model.Plus(f[q]).Plus([.. flows[q].Width]).Minus(f[r]).Plus(meet, bigM).Minus(o, bigM).AtMost(bigM, new("apart_r{0}_r{1}", q, r));
            }
        }
    }

    /// <summary>The paper's x, as the sum of the flows on a lane; null where the request cannot go.</summary>
    private static int? Uses(LinearModel model, List<LinearModel.Term> flows, int r, int e, int g)
    {
        if (flows.Count == 0)
        {
            return null;
        }

        int x = model.Binary(new("x_r{0}_e{1}_g{2}", r, e, g));
        model.Plus(flows.Select(flow => flow.Variable)).Minus(x).Exactly(0, new("uses_r{0}_e{1}_g{2}", r, e, g));
        return x;
    }
}
