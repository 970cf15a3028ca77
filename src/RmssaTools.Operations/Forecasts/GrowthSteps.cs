namespace RmssaTools.Operations;

/// <summary>
/// Factors on a set's rates, counted in thousandths. A request grows wider only when it needs more carriers, so the factors fall into
/// runs in which the question is the same.
/// </summary>
internal sealed class GrowthSteps(TrafficSet traffic)
{
    /// <summary>The steps in a factor of 1.</summary>
    public const long Today = 1000;

    private readonly decimal[] rates = [.. traffic.Requests.Select(request => (decimal)request.Gbps).Distinct()];

    // What each mode carries in the width of one carrier.
    private readonly decimal[] capacities =
        [.. traffic.Network.Modulations.Select(mode => (decimal)mode.GbpsPerCarrier * traffic.Network.Granularity).Distinct()];

    /// <summary>Beyond it, a rate would pass the limit.</summary>
    public long Most => (long)((decimal)Limits.Gbps * Today / rates.Max());

    public static double Factor(long steps) => (double)steps / Today;

    public long FirstAlike(long steps) => Edges(steps, -1).Max() + 1;

    public long LastAlike(long steps) => Math.Min(Most, Edges(steps, 0).Min());

    public TrafficSet Grown(long steps) => new(traffic.Name, traffic.Network, traffic.Requests.Select(request =>
        request.With(request.Id, Math.Max(Limits.Resolution, (double)((decimal)request.Gbps * steps / Today)))));

    /// <summary>For each rate and mode: the most steps that its carriers hold, if they were more by <paramref name="added"/>.</summary>
    private IEnumerable<long> Edges(long steps, int added) =>
        from rate in rates
        from capacity in capacities
        select (long)((Math.Ceiling(rate * steps / (Today * capacity)) + added) * capacity * Today / rate);
}
