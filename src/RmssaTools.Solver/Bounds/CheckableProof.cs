namespace RmssaTools.Solver;

/// <summary>A solver can reach the final bound just before the lane patterns would have. Prices are worth a moment more, since users can check them.</summary>
internal static class CheckableProof
{
    // One short try, and only where an LP with patterns on every link is small.
    private const long Work = 40 * Effort.Millisecond;
    private const int MostRows = 1000;

    public static void Seek(Board board, Deadline deadline)
    {
        (Instance instance, Bound bound) = (board.Instance, board.Bound);
        if (!board.IsClosed || !board.HasComplete || bound.Proven.Proof is not null || instance.Catalog.IsRestricted
            || instance.Demands.Length + ((long)instance.Graph.LinkCount * instance.Widths.Length) > MostRows)
        {
            return;
        }

        using var generation = new ColumnGeneration(instance, bound, blocking: false);
        generation.AddPatterns(Enumerable.Range(0, instance.Graph.LinkCount));
        try
        {
            generation.Advance(bound.Slots - 1, new(Work, deadline));
        }
        catch (OperationCanceledException) when (!deadline.Token.IsCancellationRequested)
        {
            // The solver's proof stands.
        }
    }
}
