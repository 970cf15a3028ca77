using RmssaTools.Solver.Plant;
using RmssaTools.Solver.Routing;

namespace RmssaTools.Solver.Options;

/// <summary>The least that a partial leg must still pay, and whether it can still arrive at all.</summary>
internal sealed class LegOutlook
{
    private readonly Tariff tariff;
    private readonly NodePair pair;
    private readonly long[] kmToGo;
    private readonly long[] leanestToGo;
    private readonly long leanestFactor;
    private readonly long longest;
    private readonly long leastOpening = Tariff.Impossible;
    private readonly double openingPerLength = double.MaxValue;

    /// <param name="pair">The ends.</param>
    /// <param name="formats">At least one, narrowest first.</param>
    /// <param name="tariff">Sets the prices.</param>
    public LegOutlook(NodePair pair, Format[] formats, Tariff tariff)
    {
        (this.pair, this.tariff, kmToGo) = (pair, tariff, pair.Graph.Km.To(pair.Destination));
        (leanestToGo, leanestFactor) = (tariff.Fares(formats[0], pair.Bidirectional).To(pair.Destination), tariff.Factor(formats[0]));
        foreach (Format format in formats)
        {
            long opening = tariff.CostWeight * format.Cost;
            (longest, leastOpening) = (Math.Max(longest, format.Reach.Km), Math.Min(leastOpening, opening));

            // Rounding must not lift an estimate above the truth.
            openingPerLength = Math.Min(openingPerLength, opening * (1 - 1e-9) / Math.Max(1, format.Reach.Km));
        }
    }

    public long LengthFrom(int node) => kmToGo[node];

    /// <param name="node">Where it stands.</param>
    /// <param name="format">Of its open segment.</param>
    /// <param name="length">Of that segment.</param>
    /// <param name="regenerators">How many it may still use.</param>
    public long PriceFrom(int node, Format format, long length, int regenerators)
    {
        long beyond = Math.Max(0, kmToGo[node] - (format.Reach.Km - length)), more = beyond == 0 ? 0 : ((beyond - 1) / Math.Max(1, longest)) + 1;
        return leanestToGo[node] >= Gauge.Far || more > regenerators ? Tariff.Impossible
            : regenerators == 0 ? tariff.Factor(format) * tariff.Fares(format, pair.Bidirectional).To(pair.Destination)[node]
            : (leanestFactor * leanestToGo[node]) + Math.Max(more * leastOpening, (long)(beyond * openingPerLength));
    }
}
