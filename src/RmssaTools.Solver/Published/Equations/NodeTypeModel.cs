using RmssaTools.Solver.Basics;
using RmssaTools.Solver.Problem;
using RmssaTools.Solver.Running;

namespace RmssaTools.Solver.Published;

/// <summary>RMSSA, RMSA and their SLC forms as the paper prints them. Names follow its Table 2, with q for its r'.</summary>
internal sealed class NodeTypeModel
{
    private readonly Instance instance;
    private readonly LinearModel linear;
    private readonly PathEquations[] paths;
    private readonly int fmax;
    private readonly int[]? f;

    private NodeTypeModel(Instance instance, Model kind, SlotRange range, Deadline deadline)
    {
        (this.instance, linear) = (instance, new(deadline));
        var digits = new LengthDigits(instance.Graph);
        fmax = range.AddFmax(linear);
        paths = [.. instance.DemandOf.Select((_, r) => new PathEquations(linear, instance, digits, r, kind.LaneChanges))];
        if (kind.Spectrum)
        {
            f = range.AddFirstSlots(linear, paths.Length);
            SeparateSpectra(f, range.BigM);
        }
        else
        {
            LimitLaneLoads();
        }
    }

    /// <summary>With Equation 2 or 12 as the objective.</summary>
    public static Formulation LowestFmax(Instance instance, Model kind, SlotRange range, Deadline deadline, Solution? start = null)
    {
        var model = new NodeTypeModel(instance, kind, range, deadline);
        model.linear.Objective.Add(model.fmax);
        return model.From(start);
    }

    /// <summary>The SLC model that a solution came from, with Fmax fixed and Equation 22 as the objective.</summary>
    public static Formulation FewestLaneChanges(Instance instance, Solution start, int slots, Deadline deadline)
    {
        var model = new NodeTypeModel(instance, new(start.HasSpectrum, LaneChanges: true), new(slots, slots), deadline);
        Array.ForEach(model.paths, path => path.MinimizeLaneChanges());
        return model.From(start);
    }

    private Solution Read(int[] values)
    {
        Placement[] placements = [.. paths.Select((path, r) => path.Read(values, f is null ? 0 : values[f[r]]))];
        return f is null ? Solution.Routing(instance, placements) : Solution.WithSpectrum(instance, placements);
    }

    private Formulation From(Solution? start)
    {
        for (int r = 0; r < start?.Placements.Length; r++)
        {
            paths[r].Hint(start.Placements[r]);
            linear.Hint.AddRange(f is null ? [] : [(f[r], start.Placements[r].Seats[0].Start)]);
        }

        return new(linear, Read);
    }

    /// <summary>Equations 9 to 11.</summary>
    private void SeparateSpectra(int[] first, int bigM)
    {
        for (int r = 0; r < paths.Length; r++)
        {
            linear.Plus(first[r]).Plus(paths[r].Width).Minus(fmax).AtMost(1, new("highest11_r{0}", r));
            for (int q = 0; q < r; q++)
            {
                (int below, int above) = SpectrumModel.Order(linear, r, q);
                Separate(r, q, below);
                Separate(q, r, above);
            }
        }

        void Separate(int r, int q, int o)
        {
            for (int lane = 0; lane < instance.LaneCount; lane++)
            {
                linear.Plus(first[r]).Plus(paths[r].Width).Minus(first[q]).Plus(paths[r].X[lane], bigM).Plus(paths[q].X[lane], bigM).Plus(o, bigM)
                    .AtMost(3 * bigM, new("apart10_r{0}_r{1}_e{2}_g{3}", r, q, lane / instance.Groups, lane % instance.Groups));
            }
        }
    }

    /// <summary>Equations 13 to 15, where b is the product of u and x.</summary>
    private void LimitLaneLoads()
    {
        for (int lane = 0; lane < instance.LaneCount; lane++)
        {
            (int e, int g) = Math.DivRem(lane, instance.Groups);
            List<LinearModel.Term> load = [];
            foreach ((int r, PathEquations path) in paths.Index())
            {
                foreach ((int m, (int u, int n)) in path.Width.Index())
                {
                    int b = linear.Binary(new("b_r{0}_m{1}_e{2}_g{3}", r, m, e, g));
                    linear.Plus(b, 2).Minus(u).Minus(path.X[lane]).AtMost(0, new("product13_r{0}_m{1}_e{2}_g{3}", r, m, e, g));
                    linear.Plus(u).Plus(path.X[lane]).Minus(b).AtMost(1, new("product14_r{0}_m{1}_e{2}_g{3}", r, m, e, g));
                    load.Add(new(b, n));
                }
            }

            linear.Plus([.. load]).Minus(fmax).AtMost(1, new("load15_e{0}_g{1}", e, g));
        }
    }
}
