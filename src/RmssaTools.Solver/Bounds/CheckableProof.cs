using RmssaTools.Solver.Basics;
using RmssaTools.Solver.Problem;
using RmssaTools.Solver.Running;

namespace RmssaTools.Solver.Bounds;

/// <summary>A solver can reach the final bound just before the lane patterns would have. Prices are worth a moment more, since users can check them.</summary>
internal static class CheckableProof
{
    // One short try, and only where an LP with patterns on every link is small.
    private const long Work = 40 * Effort.Millisecond;
    private const int MostRows = 1000;

    public static void Seek(Board board, Deadline deadline)
    {
        (Instance instance, Bound bound) = (board.Instance, board.Bound);
        if (!board.IsClosed || !board.HasComplete
            || board.Goal != Goal.Slots || bound[Goal.Slots].Proof is not null || instance.Catalog.IsRestricted
            || instance.Demands.Length + ((long)instance.Graph.LinkCount * instance.Widths.Length) > MostRows)
        {
            return;
        }

        using var generation = new ColumnGeneration(instance, bound, Measure.Slots);
        generation.AddPatterns(Enumerable.Range(0, instance.Graph.LinkCount));
        try
        {
            var effort = new Effort(Work, deadline);
            while (generation.Advance(bound.Slots - 1, effort) && bound[Goal.Slots].Proof is null && generation.AddCuts(effort))
            {
            }
        }
        catch (OperationCanceledException) when (!deadline.Token.IsCancellationRequested)
        {
            // The solver's proof stands.
        }
    }
}
