using RmssaTools.Solver.Basics;
using RmssaTools.Solver.Options;
using RmssaTools.Solver.Problem;
using RmssaTools.Solver.Running;
using RmssaTools.Solver.Search;
using Status = Google.OrTools.LinearSolver.Solver.ResultStatus;

namespace RmssaTools.Solver.Models;

/// <summary>
/// Refutes ceilings at and above the bound with <see cref="RoutingMip"/>, or finds options that fit under it for the
/// balancer to put in groups.
/// </summary>
internal sealed class IntegerRouting(Board board, Guide guide, SplitMix64 random) : Tactic("Integer routing")
{
    // Beyond these SCIP takes far longer than the searches have.
    private const int MostDemands = 2000;
    private const int MostArcs = 40_000;

    private readonly Instance instance = board.Instance;
    private readonly bool[] binned = new bool[board.Instance.Graph.LinkCount];
    private int fitsAt = int.MaxValue;

    // With wide requests the bound can be dozens of slots too low, so each refutation doubles the next step.
    private int leap;

    public override bool IsDone => fitsAt <= board.Lowest;

    public override bool IsReady => instance.IsListed && instance.Demands.Length <= MostDemands
        && guide.Duals is not null && board.HasGap && !IsDone;

    // Most plans meet the LP's bound before SCIP would have started. Lane patterns go first too, since users can check their proof.
    public override long Delay => Effort.Millisecond + (100_000L * instance.LegCount);

    public override double Share => 1.5;

    public override bool Overruns => true;

    public override long TurnAfter(long spent) => Math.Max(Effort.Second / 2, spent);

    public override void Work(Effort effort)
    {
        (int ceiling, Prices duals) = (Math.Min(board.Lowest + leap, Math.Min(board.Highest, fitsAt - 1)), guide.Duals!);
        int stride = Math.Max(0, ceiling - board.Lowest);
        leap = stride / 2;
        Leg[][] legs = Shortlist.Usable(instance, duals, ceiling, board.Model == Model.Rmssa);
        if (Array.Exists(legs, ofDemand => ofDemand.Length == 0))
        {
            Refute(ceiling, stride);
            return;
        }

        for (int link = 0; link < binned.Length; link++)
        {
            binned[link] |= duals.IsPriced(link) && HasRoomForBins(ceiling);
        }

        using var mip = new RoutingMip(instance, legs, ceiling, binned);
        Status status = mip.Solve(effort, random.Below(int.MaxValue / 2));
        if (status == Status.INFEASIBLE && !effort.Deadline.Passed)
        {
            Refute(ceiling, stride);
        }
        else if (status is Status.OPTIMAL or Status.FEASIBLE)
        {
            Option[]? found = mip.ReadOptions();
            fitsAt = found is not null && BinOverfullLinks(found, ceiling) ? fitsAt : ceiling;
            guide.Suggestion = found is null ? guide.Suggestion : new(found, null, ceiling);
        }
    }

    private void Refute(int ceiling, int stride)
    {
        board.Bound.Raise(ceiling + 1);
        leap = (2 * stride) + 1;
    }

    private bool HasRoomForBins(int ceiling) => (binned.Count(true) + 1L) * ceiling * instance.Widths.Length <= MostArcs;

    /// <summary>Gives bins to the links whose lightpaths best fit decreasing cannot pack. Returns whether there were any.</summary>
    private bool BinOverfullLinks(Option[] options, int ceiling)
    {
        ILookup<int, int> widthsOn = options.SelectMany(option => option.Segments.ToArray())
            .SelectMany(segment => segment.Footprint.Select(link => (Link: link, segment.Width)))
            .ToLookup(use => use.Link, use => use.Width);
        var runs = new List<int>();
        bool any = false;
        foreach (IGrouping<int, int> link in widthsOn.Where(link => !binned[link.Key] && HasRoomForBins(ceiling)))
        {
            instance.FreeRuns(link.Key, ceiling, runs);
            foreach (int width in link.OrderDescending())
            {
                runs.Sort();
                int run = runs.FindIndex(free => free >= width);
                if (run < 0)
                {
                    any = binned[link.Key] = true;
                    break;
                }

                runs[run] -= width;
            }
        }

        return any;
    }
}
