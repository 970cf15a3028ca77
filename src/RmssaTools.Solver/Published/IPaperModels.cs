using RmssaTools.Solver.Basics;
using RmssaTools.Solver.Plant;
using RmssaTools.Solver.Running;

namespace RmssaTools.Solver.Published;

/// <summary>
/// A way to solve the paper's models. Each starts from the run's bound and from the solution of the model before it,
/// raises the run's bound where its own holds for the whole problem, and offers the run every plan that it finds.
/// </summary>
internal interface IPaperModels
{
    /// <summary>Whether the latest model left a solution that fits the band and changes no lane.</summary>
    bool KeepsLanes { get; }

    /// <summary>RMSA, or SLC-RMSA.</summary>
    StageResult Route(bool laneChanges, Deadline deadline);

    /// <summary>SA, for the latest routing. Its bound holds for that routing only.</summary>
    StageResult AssignSpectrum(Deadline deadline);

    /// <summary>RMSSA, or SLC-RMSSA.</summary>
    StageResult SolveWhole(bool laneChanges, Deadline deadline);

    /// <summary>Equations 22 to 24 on the latest model, at its solution's Fmax.</summary>
    StageResult RemoveLaneChanges(Deadline deadline);
}
