using RmssaTools.Solver.Basics;
using RmssaTools.Solver.Problem;
using RmssaTools.Solver.Running;

namespace RmssaTools.Solver.Models;

/// <summary>Runs a <see cref="LearningSearch"/> on a few requests of mixed widths, whose gap comes from how they fit together.</summary>
/// <param name="board">Of the whole problem.</param>
/// <param name="random">Seeds each search.</param>
/// <param name="threads">How many the portfolio has.</param>
/// <param name="probes">Tries ceilings within the gap, which are refuted sooner. Otherwise it keeps just below the best plan.</param>
internal sealed class ClauseLearning(Board board, SplitMix64 random, int threads, bool probes) : Tactic("Clause learning")
{
    // A probe that is still open after this much work moves halfway down to the bound.
    private const long Patience = 400 * Effort.Millisecond;

    private SmallInstance? instance;
    private Bottleneck[]? cuts;
    private LearningSearch? search;
    private long spentOnProbe;

    public override bool IsReady => board.HasGap;

    // The searches and the LP close most such instances sooner.
    public override long Delay => 30 * Effort.Millisecond;

    // Only the ceiling just below the best plan ends the work, so it has a thread to itself if another is left.
    public override double Share => !probes && threads > 1 ? 100 : 6;

    public static bool Suits(Instance instance) =>
        instance.Objective == Measure.Slots && SmallInstance.Describes(instance) && instance.Demands.DistinctBy(demand => demand.NarrowestWidth).Count() > 1;

    public override void Work(Effort effort)
    {
        (int lowest, int highest) = (board.Lowest, board.Highest);
        if (lowest > highest)
        {
            return;
        }

        instance ??= new(board.Instance);
        cuts ??= Bottleneck.Find(instance, lowest);

        // What was learnt under one ceiling does not hold under a higher one.
        if (search is null || search.Ceiling < lowest)
        {
            (search, spentOnProbe) = (new(instance, cuts, random), Patience);
        }

        if (probes && spentOnProbe >= Patience)
        {
            search.Lower((lowest + Math.Min(highest, search.Ceiling)) / 2);
            spentOnProbe = 0;
        }

        search.Lower(highest);
        if (search.Run(effort, board.Best) is Solution plan)
        {
            Offer(board, plan);
        }
        else if (search.IsRefuted)
        {
            board.Bound.Raise(search.Ceiling + 1);
        }

        spentOnProbe += effort.Spent;
    }
}
