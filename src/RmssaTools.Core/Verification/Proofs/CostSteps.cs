namespace RmssaTools.Verification;

/// <summary>Every plan's cost is a whole number of steps: the greatest common divisor of what two transceivers of a mode cost.</summary>
internal sealed class CostSteps
{
    // By mode, in millionths.
    private readonly long[] bothEnds;
    private readonly long step;

    public CostSteps(Network network)
    {
        bothEnds = [.. network.Modulations.Select(mode => long.CreateSaturating(2 * WholeNumbers.Millionths(mode.Cost)))];
        step = Math.Max(bothEnds.Aggregate(WholeNumbers.GreatestCommonDivisor), 1);
    }

    public Int128 OfSegment(int mode, long carriers) => Math.BigMul(bothEnds[mode] / step, carriers);

    /// <summary>The most steps that cost less than this; -1 if nothing does.</summary>
    public Int128 Below(double cost) => WholeNumbers.DivideUp(Int128.Max(WholeNumbers.Millionths(cost), 0), step) - 1;
}
