using RmssaTools.Solver.Published;
using RmssaTools.Solver.Running;

namespace RmssaTools.Solver.Algorithms;

/// <summary>The flow charts of Wang et al., Figures 3 to 5. Each stage takes a share of the time left, and the last takes all of it.</summary>
internal sealed class PaperAlgorithms(Run run, IPaperModels models)
{
    // Routing decides the bound and nearly all of the plan, so it gets the most; spectrum assignment is quick or hopeless.
    private const double RoutingShare = 0.5;
    private const double LaneChangeShare = 0.3;
    private const double SpectrumShare = 0.3;
    private const double RelaxedWholeShare = 0.4;

    public void Solve()
    {
        Action flow = run.Options.Algorithm switch
        {
            Algorithm.Dmd => Dmd,
            Algorithm.AslcMd => AslcMd,
            Algorithm.SslcMd => SslcMd,
            _ => Rmssa,
        };
        flow();
    }

    private void Dmd()
    {
        Rmsa();
        Sa();
        Rmssa();
    }

    private void AslcMd()
    {
        SlcRmsa();
        Sa();
        StageResult relaxed = run.Stage("SLC-RMSSA", RelaxedWholeShare, deadline => models.SolveWhole(laneChanges: true, deadline));
        FewestLaneChanges(relaxed);
        if (!run.Board.IsClosed)
        {
            Dmd();
        }
    }

    private void SslcMd()
    {
        FewestLaneChanges(SlcRmsa());
        if (!models.KeepsLanes && !run.Board.IsClosed)
        {
            // The paper holds that this cannot happen. It can, and the SLC value is then only a bound.
            Rmsa();
        }

        Sa();
        Rmssa();
    }

    private StageResult SlcRmsa() => run.Stage("SLC-RMSA", RoutingShare, deadline => models.Route(laneChanges: true, deadline));

    private void Rmsa() => run.Stage("RMSA", RoutingShare, deadline => models.Route(laneChanges: false, deadline));

    private void Sa() => run.Stage("SA", SpectrumShare, models.AssignSpectrum);

    private void Rmssa() => run.Stage("RMSSA", 1, deadline => models.SolveWhole(laneChanges: false, deadline));

    private void FewestLaneChanges(StageResult relaxed) =>
        run.Stage("Fewest lane changes", LaneChangeShare, models.RemoveLaneChanges, needed: relaxed.Slots is not null && !models.KeepsLanes);
}
