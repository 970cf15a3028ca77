using Google.OrTools.Sat;
using RmssaTools.Solver.Basics;

namespace RmssaTools.Solver.Models;

/// <summary>The one place that calls CP-SAT, with the settings that make it safe inside a user's shell.</summary>
internal static class CpSat
{
    // Its SIGINT handler would replace the shell's for good, and its inclusion presolve has claimed a false optimum (google/or-tools 5293).
    // Its search for symmetry can throw in presolve, which ends the whole process.
    private const string Safeguards = "catch_sigint_signal:false presolve_inclusion_work_limit:0 symmetry_level:0";

    /// <summary>Stops when the token is cancelled. An interrupted search may have stopped in presolve, so it is never taken as infeasible.</summary>
    public static CpSolverStatus Solve(CpSolver solver, CpModel model, string parameters, CancellationToken token, SolutionCallback? listener = null)
    {
        solver.StringParameters = $"{Safeguards} {parameters}";
        using var stop = new NativeStop(solver.StopSearch, token);
        return solver.Solve(model, listener) switch
        {
            CpSolverStatus.ModelInvalid => throw new RmssaException(ErrorIds.SolverFault, $"CP-SAT refused the model: {solver.Response!.SolutionInfo}"),
            CpSolverStatus.Infeasible when token.IsCancellationRequested => CpSolverStatus.Unknown,
            CpSolverStatus status => status,
        };
    }
}
