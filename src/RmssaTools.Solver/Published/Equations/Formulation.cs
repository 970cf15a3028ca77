using RmssaTools.Solver.Problem;

namespace RmssaTools.Solver.Published;

/// <summary>One of the paper's models, written out, with the way back from its variables' values to a solution.</summary>
internal sealed record Formulation(LinearModel Linear, Func<int[], Solution> Read);
