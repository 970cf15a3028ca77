using System.Globalization;

namespace RmssaTools.Solver.Published;

/// <summary>The name of a variable or row, such as x_r0_e5_g1. It holds only indices, never users' text, and is spelled out only for export.</summary>
internal readonly record struct Symbol(string Pattern, int First = 0, int Second = 0, int Third = 0, int Fourth = 0)
{
    public override string ToString() => string.Format(CultureInfo.InvariantCulture, Pattern, First, Second, Third, Fourth);
}
