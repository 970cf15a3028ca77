namespace RmssaTools.Physics;

/// <summary>How far a mode gets in a multi-core fibre before its neighbouring cores disturb it too much.</summary>
internal static class Crosstalk
{
    // Error correction and framing take at least this much on top of the client rate.
    private const double LeastOverhead = 1.1;

    /// <summary>An equipment file does not name a mode's constellation, so it is the smallest that can hold the rate.</summary>
    public static double ReachKm(TransceiverMode mode, Fiber fiber) =>
        Math.Max(Limits.Resolution, FiberPhysics.Of(fiber).ReachKmWith((int)Math.Ceiling(LeastOverhead * mode.Gbps * 1e9 / (2 * mode.BaudHz))));
}
