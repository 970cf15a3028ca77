using Google.OrTools.Sat;
using RmssaTools.Solver.Basics;
using RmssaTools.Solver.Models;

namespace RmssaTools.Solver.Published;

/// <summary>Hands a <see cref="LinearModel"/> to CP-SAT, which measures better than SCIP on the printed models (docs/model.md).</summary>
internal static class CpSatBackEnd
{
    // By default the flow rows stay out of the LP, and the bound stays at 0. The first setting is for one worker, the second for more.
    private const string FullRelaxation = "linearization_level:2 extra_subsolvers:'max_lp'";

    /// <summary>Searches until the deadline's token is cancelled, and passes each solution to <paramref name="found"/>, which must not throw.</summary>
    /// <returns>A lower bound on the objective: positive infinity if there is no solution, and negative infinity if nothing is proven.</returns>
    public static double Solve(LinearModel model, int workers, int seed, Deadline deadline, Action<int[]> found)
    {
        CpModel loaded = Load(model, deadline);
        using var solver = new CpSolver();
        using var listener = new Listener(found);
        string parameters = Invariant($"{FullRelaxation} num_workers:{workers} random_seed:{seed & int.MaxValue}");
        return CpSat.Solve(solver, loaded, parameters, deadline.Token, listener) switch
        {
            CpSolverStatus.Optimal or CpSolverStatus.Feasible => solver.BestObjectiveBound,
            CpSolverStatus.Infeasible => double.PositiveInfinity,
            _ => double.NegativeInfinity,
        };
    }

    private static CpModel Load(LinearModel model, Deadline deadline)
    {
        var loaded = new CpModel();
        CpModelProto proto = loaded.Model;
        proto.Variables.AddRange(model.Variables.Select(variable => new IntegerVariableProto { Domain = { variable.Lower, variable.Upper } }));
        proto.Objective = new() { Vars = { model.Objective }, Coeffs = { model.Objective.Select(_ => 1L) } };
        if (model.Hint.Count > 0)
        {
            proto.SolutionHint = new() { Vars = { model.Hint.Select(hint => hint.Variable) }, Values = { model.Hint.Select(hint => (long)hint.Value) } };
        }

        foreach (LinearModel.Row row in model.Rows)
        {
            deadline.ThrowIfPassed();
            var linear = new LinearConstraintProto();
            linear.Vars.Capacity = linear.Coeffs.Capacity = row.End - row.Start;
            foreach (LinearModel.Term term in model.TermsOf(row))
            {
                linear.Vars.Add(term.Variable);
                linear.Coeffs.Add(term.Factor);
            }

            linear.Domain.Capacity = 2;
            linear.Domain.Add(row.IsEquation ? row.Limit : long.MinValue);
            linear.Domain.Add(row.Limit);
            proto.Constraints.Add(new ConstraintProto { Linear = linear });
        }

        return loaded;
    }

    private sealed class Listener(Action<int[]> found) : CpSolverSolutionCallback
    {
        public override void OnSolutionCallback() => found([.. Response().Solution.Select(value => (int)value)]);
    }
}
