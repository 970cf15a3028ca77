namespace RmssaTools.Solver.Plant;

/// <summary>One way to send a request's rate over a transparent path.</summary>
/// <param name="reach">Of its mode.</param>
/// <param name="width">In slots.</param>
/// <param name="cost">In steps of <see cref="Transmission.CostStep"/>, or 0 if cost is not the objective.</param>
/// <param name="fixedStart">The only first slot that it may take.</param>
internal sealed class Format(Reach reach, int width, long cost, int? fixedStart)
{
    public Reach Reach { get; } = reach;

    public int Width { get; } = width;

    public long Cost { get; } = cost;

    public int? FixedStart { get; } = fixedStart;

    /// <summary>The lowest ceiling under which it fits an empty lane.</summary>
    public int LeastEnd { get; } = Math.Min((fixedStart ?? 0) + width, Transmission.MostSlots + 1);

    /// <summary>The width's rank among all that are in use. It is set once those are known.</summary>
    public int WidthIndex { get; set; }

    public bool IsNoWorseThan(Format other) => Width <= other.Width && Cost <= other.Cost;
}

/// <summary>A transparent stretch of a route, which becomes one lightpath in each direction that the request runs.</summary>
internal readonly record struct Segment(Route Route, Format Format)
{
    public int Width => Format.Width;

    public int[] Footprint => Route.Footprint;

    public bool Equals(Segment other) => Route == other.Route && Format == other.Format;

    public override int GetHashCode() => HashCode.Combine(Route, Format);
}
