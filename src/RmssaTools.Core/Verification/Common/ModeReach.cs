namespace RmssaTools.Verification;

/// <summary>What one direction of a segment has gathered that harms its signal, in the units of <see cref="SignalModel"/>.</summary>
internal readonly record struct Wear(long Weight, long Dispersion, long PmdSquared, long PdlSquared, double TerminalNoise)
{
    public Wear Plus(long weight, Impairments more, double noise) =>
        new(Weight + weight, Dispersion + more.Dispersion, PmdSquared + more.PmdSquared, PdlSquared + more.PdlSquared, TerminalNoise + noise);

    public bool NoWorseThan(in Wear other) =>
        Weight <= other.Weight && Dispersion <= other.Dispersion && PmdSquared <= other.PmdSquared && PdlSquared <= other.PdlSquared
        && TerminalNoise <= other.TerminalNoise;
}

/// <summary>How far one mode goes: by length, and by signal quality if it has a required GSNR.</summary>
internal sealed class ModeReach
{
    private const long HeaviestWeight = (long)(ModeSignal.HeaviestWeight * ModeSignal.WeightScale);

    private readonly SignalModel? model;
    private readonly ModeSignal? signal;
    private readonly double neededDb;

    public ModeReach(Network network, int mode, ValueList<long>? weights, double allowanceDb, bool penalties)
    {
        Length = LinkGraph.Millimetres(network.Modulations[mode].ReachKm);
        if (weights is not null)
        {
            model = network.Signal;
            signal = network.Signal!.Modes[mode];
            signal = penalties ? signal : new(signal.Weights, signal.BaudRatio, signal.TransceiverNoise);
            neededDb = network.Modulations[mode].RequiredGsnrDb!.Value + network.MarginDb - allowanceDb;
            Weights = [.. weights.Select(weight => Math.Min(weight, HeaviestWeight))];
            MostWeight = FindMostWeight();
        }
    }

    /// <summary>In millimetres, or <see cref="LinkGraph.NoLimit"/>.</summary>
    public long Length { get; }

    /// <summary>By link. Null if signal quality does not limit the mode.</summary>
    public long[]? Weights { get; }

    /// <summary>No segment whose weights add up to more works, whatever else it has gathered.</summary>
    public long MostWeight { get; }

    public Wear AfterLink(in Wear wear, int link) => wear.Plus(Weights![link], model!.Links[link], 0);

    public Wear AfterTerminal(in Wear wear, int node) => wear.Plus(0, model!.Terminals[node].Impairments, model.Terminals[node].Noise);

    /// <summary>More wear never mends a segment, so a part of one that fails rules out the whole.</summary>
    public bool Works(in Wear wear) => MarginDb(wear) >= -model!.ToleranceDb;

    /// <summary>Minus infinity beyond the end of a penalty curve.</summary>
    public double MarginDb(in Wear wear)
    {
        double weight = wear.Weight / ModeSignal.WeightScale;
        double noise = (signal!.BaudRatio > 0 ? (Math.Exp(weight) - 1) / signal.BaudRatio : weight) + signal.TransceiverNoise + wear.TerminalNoise;
        double penalty = Penalty(signal.DispersionPenalty, wear.Dispersion / Impairments.Scale)
            + Penalty(signal.PmdPenalty, Math.Sqrt(wear.PmdSquared / Impairments.Scale))
            + Penalty(signal.PdlPenalty, Math.Sqrt(wear.PdlSquared / Impairments.Scale));
        return double.IsFinite(penalty) ? (-10 * Math.Log10(noise)) - penalty - neededDb : double.NegativeInfinity;
    }

    /// <summary>Whether this mode surely works wherever the other does.</summary>
    public bool Covers(ModeReach other) => Length >= other.Length && (signal is null || (ReferenceEquals(signal, other.signal) && neededDb <= other.neededDb));

    private static double Penalty(ValueList<PenaltyPoint> curve, double value)
    {
        for (int corner = 0; corner < curve.Count; corner++)
        {
            if (value <= curve[corner].Value)
            {
                (PenaltyPoint low, PenaltyPoint high) = (curve[Math.Max(corner - 1, 0)], curve[corner]);
                return corner == 0 ? high.PenaltyDb : double.Lerp(low.PenaltyDb, high.PenaltyDb, (value - low.Value) / (high.Value - low.Value));
            }
        }

        return curve.Count == 0 ? 0 : double.PositiveInfinity;
    }

    private long FindMostWeight()
    {
        (long works, long fails) = (-1, HeaviestWeight * Limits.Nodes);
        while (fails - works > 1)
        {
            long middle = works + ((fails - works) / 2);
            (works, fails) = Works(new(middle, 0, 0, 0, 0)) ? (middle, fails) : (works, middle);
        }

        return works;
    }
}
