namespace RmssaTools;

/// <summary>A solve's state, reported when a stage starts or ends and when the plan or the bound improves.</summary>
/// <param name="Stage">The name of the stage that is running.</param>
/// <param name="LowerBound">The best bound so far.</param>
/// <param name="MaxSlotIndex">Of the best plan so far.</param>
/// <param name="Finished">Set in the one report that ends a stage.</param>
internal sealed record SolveProgress(string Stage, int LowerBound, int? MaxSlotIndex, Stage? Finished = null);
