namespace RmssaTools.Solver.Plant;

/// <summary>Where one mode works: within its kilometres, and wherever the signal is good enough. No path works if a part of it does not.</summary>
internal sealed class Reach
{
    /// <summary>As the end of a path that will go on.</summary>
    public const int Anywhere = -1;

    private readonly SignalModel? model;
    private readonly ModeSignal? signal;
    private readonly double leastDb;
    private readonly int perDirection;

    public Reach(Network network, Graph graph, int mode, bool bidirectional, double? spacingGHz)
    {
        (Mode, Km, Gauges) = (mode, Graph.Millimetres(network.Modulations[mode].ReachKm), [graph.Km]);
        if (network.Modulations[mode].RequiredGsnrDb is double required && (model = network.Signal) is not null)
        {
            signal = model.Modes[mode] with { Weights = model.Modes[mode].WeightsAt(spacingGHz) };
            leastDb = required + network.MarginDb - model.ToleranceDb;
            Gauges = [graph.Km, new(graph, [.. signal.Weights])];
            if (signal.DispersionPenalty.Count + signal.PmdPenalty.Count + signal.PdlPenalty.Count > 0)
            {
                Gauges = [.. Gauges, Of(link => link.Dispersion), Of(link => link.PmdSquared), Of(link => link.PdlSquared)];
            }
        }

        perDirection = Gauges.Length;
        Gauge[] back = bidirectional ? [graph.KmBack, .. Gauges[1..].Select(gauge => gauge.Backwards())] : Gauges;
        Gauges = back.SequenceEqual(Gauges) ? Gauges : [.. Gauges, .. back];

        Gauge Of(Func<Impairments, long> part) => new(graph, [.. model!.Links.Select(part)]);
    }

    public int Mode { get; }

    /// <summary>In millimetres.</summary>
    public long Km { get; }

    /// <summary>All that decides it, forward length first.</summary>
    public Gauge[] Gauges { get; }

    public bool BySignal => signal is not null;

    public bool Carries(Route route) =>
        route.Length <= Km && (!BySignal || Holds(Array.ConvertAll(Gauges, gauge => gauge.Over(route.Links)), route.Source, route.Destination));

    /// <summary>False only if no path between the nodes works.</summary>
    public bool MayJoin(int source, int destination) => Holds(Array.ConvertAll(Gauges, gauge => gauge.To(destination)[source]), source, destination);

    /// <summary>Whether it is sure to work wherever the other does.</summary>
    public bool Covers(Reach other) => Km >= other.Km && (!BySignal || (leastDb <= other.leastDb && signal == other.signal));

    /// <summary>Whether it makes no difference at which of two nodes a lightpath starts.</summary>
    public bool StartsAlike(int node, int other) => !BySignal || node == other || model!.Terminals[node] == model.Terminals[other];

    /// <summary>For a path with these sums of the gauges.</summary>
    public bool Holds(ReadOnlySpan<long> sums, int source, int destination)
    {
        for (int first = 0; first < Gauges.Length; first += perDirection)
        {
            if (sums[first] > Km || (BySignal && QualityDb(sums.Slice(first, perDirection), source, destination) < leastDb))
            {
                return false;
            }
        }

        return true;
    }

    private static double Penalty(ValueList<PenaltyPoint> curve, double value)
    {
        for (int corner = 0; corner < curve.Count; corner++)
        {
            (PenaltyPoint from, PenaltyPoint to) = (curve[Math.Max(0, corner - 1)], curve[corner]);
            if (value <= to.Value)
            {
                return corner == 0 ? to.PenaltyDb : double.Lerp(from.PenaltyDb, to.PenaltyDb, (value - from.Value) / (to.Value - from.Value));
            }
        }

        return curve.Count == 0 ? 0 : double.PositiveInfinity;
    }

    /// <summary>The GSNR less the penalties.</summary>
    private double QualityDb(ReadOnlySpan<long> sums, int source, int destination)
    {
        (Terminal first, Terminal last) = (model!.Terminals[source], destination == Anywhere ? default : model.Terminals[destination]);
        double weight = sums[1] / ModeSignal.WeightScale;
        double line = signal!.BaudRatio > 0 ? double.ExpM1(weight) / signal.BaudRatio : weight;
        double gsnr = -10 * Math.Log10(line + signal.TransceiverNoise + first.Noise + last.Noise);
        (Impairments a, Impairments b) = (first.Impairments, last.Impairments);
        double penalties = sums.Length == 2 ? 0
            : Penalty(signal.DispersionPenalty, (sums[2] + a.Dispersion + b.Dispersion) / Impairments.Scale)
            + Penalty(signal.PmdPenalty, Math.Sqrt((sums[3] + a.PmdSquared + b.PmdSquared) / Impairments.Scale))
            + Penalty(signal.PdlPenalty, Math.Sqrt((sums[4] + a.PdlSquared + b.PdlSquared) / Impairments.Scale));
        return double.IsFinite(penalties) ? gsnr - penalties : double.NegativeInfinity;
    }
}
