using RmssaTools.Solver.Algorithms;
using RmssaTools.Solver.Basics;
using RmssaTools.Solver.Options;
using RmssaTools.Solver.Problem;
using RmssaTools.Solver.Running;

namespace RmssaTools.Tests;

/// <summary>The solver's inner objects, for tests of its parts.</summary>
internal static class Setup
{
    public static Deadline Ample => Deadline.In(60);

    /// <summary>Without <paramref name="list"/>, a small network is treated like a large one.</summary>
    public static Instance InstanceOf(TrafficSet traffic, SolveOptions options = null, bool list = true) =>
        new(MenuCatalog.OfAllPaths(traffic, options ?? new(), Ample, list), options ?? new());

    public static Run RunOf(TrafficSet traffic, SolveOptions options = null, bool list = true, double seconds = 60) =>
        new(InstanceOf(traffic, options, list), options ?? new(), Deadline.In(seconds));

    public static Plan PlanOf(Run run) => PlanBuilder.Build(run, Ample);
}
