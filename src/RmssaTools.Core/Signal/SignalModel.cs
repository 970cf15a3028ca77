namespace RmssaTools;

/// <summary>What adds up along a path besides noise, in whole millionths, so that the order of a sum decides nothing.</summary>
/// <param name="Dispersion">In ps/nm.</param>
/// <param name="PmdSquared">In ps squared.</param>
/// <param name="PdlSquared">In dB squared.</param>
internal readonly record struct Impairments(long Dispersion, long PmdSquared, long PdlSquared)
{
    public const double Scale = 1e6;
}

/// <summary>What a node adds to each lightpath that starts or ends there.</summary>
/// <param name="Noise">An inverse GSNR in 0.1 nm.</param>
/// <param name="Impairments">Beyond those that the links count.</param>
internal readonly record struct Terminal(double Noise, Impairments Impairments);

/// <summary>A corner of a penalty curve. Curves start at or below 0, never fall from 0 on, and are infinite beyond their last corner.</summary>
/// <param name="Value">In ps/nm, ps or dB.</param>
/// <param name="PenaltyDb">Linear between corners.</param>
internal readonly record struct PenaltyPoint(double Value, double PenaltyDb)
{
    public static bool FormCurve(IReadOnlyList<PenaltyPoint> corners) => corners.Count == 0 || (
        corners[0].Value <= 0 && corners[^1].Value >= 0 && corners.All(corner => corner.PenaltyDb >= 0)
        && corners.Zip(corners.Skip(1))
            .All(step => step.First.Value < step.Second.Value && (step.Second.Value <= 0 || step.First.PenaltyDb <= step.Second.PenaltyDb)));
}

/// <summary>How one mode fares on each link.</summary>
/// <param name="Weights">By link, in units of 1 / <see cref="WeightScale"/>. None is negative.</param>
/// <param name="BaudRatio">The baud rate over 12.5 GHz. At 0, the weights are inverse GSNRs that simply add.</param>
/// <param name="TransceiverNoise">An inverse GSNR in 0.1 nm, counted once.</param>
internal sealed record ModeSignal(ValueList<long> Weights, double BaudRatio, double TransceiverNoise)
{
    public const double WeightScale = 1e13;

    /// <summary>Keeps the sum over any path inside 64 bits. No mode works over such a link.</summary>
    public const double HeaviestWeight = 50;

    /// <summary>An empty curve costs nothing, and sets no limit.</summary>
    public ValueList<PenaltyPoint> DispersionPenalty { get; init; } = ValueList<PenaltyPoint>.None;

    public ValueList<PenaltyPoint> PmdPenalty { get; init; } = ValueList<PenaltyPoint>.None;

    public ValueList<PenaltyPoint> PdlPenalty { get; init; } = ValueList<PenaltyPoint>.None;

    /// <summary>Carriers further apart disturb each other less. In rising order of spacing, all above the mode's own width.</summary>
    public ValueList<SpacedWeights> Wider { get; init; } = ValueList<SpacedWeights>.None;

    /// <summary>What holds in place of <see cref="Weights"/> for a request with this <see cref="Request.SpacingGHz"/>.</summary>
    public ValueList<long> WeightsAt(double? spacingGHz) => Wider.LastOrDefault(wider => wider.SpacingGHz <= spacingGHz)?.Weights ?? Weights;
}

/// <summary>A mode's weights, by link, with its carriers this far apart.</summary>
internal sealed record SpacedWeights(double SpacingGHz, ValueList<long> Weights);

/// <summary>
/// All that is known of signal quality once the physics is done. With W the sum of a path's weights and k the baud ratio,
/// 1 / GSNR = (exp(W) - 1) / k + the transceiver's noise + that of both terminals; at k = 0 the first term is W.
/// A mode works if GSNR - penalties - its required GSNR - the network's margin is at least -<see cref="ToleranceDb"/>.
/// </summary>
/// <param name="Modes">By modulation.</param>
/// <param name="Links">By link.</param>
/// <param name="Terminals">By node.</param>
/// <param name="ToleranceDb">What rounding may hide.</param>
internal sealed record SignalModel(ValueList<ModeSignal> Modes, ValueList<Impairments> Links, ValueList<Terminal> Terminals, double ToleranceDb)
{
    // A path that meets its limit exactly, as typed, must not fail on the last bit of a logarithm.
    private const double MeasuredToleranceDb = 1e-6;

    /// <summary>Null unless it comes from equipment.</summary>
    public GnpyNames? Names { get; init; }

    /// <summary>From the links' own GSNR; null if none has one.</summary>
    public static SignalModel? Measured(Network network)
    {
        if (network.Links.All(link => link.GsnrDb is null))
        {
            return null;
        }

        ValueList<long> weights = new(network.Links.Select(link => (long)Math.Round(Inverse(link.GsnrDb) * ModeSignal.WeightScale)));
        var mode = new ModeSignal(weights, 0, Inverse(network.TerminalGsnrDb));
        ValueList<ModeSignal> modes = new(network.Modulations.Select(_ => mode));
        return new(modes, new(new Impairments[weights.Count]), new(new Terminal[network.Nodes.Count]), MeasuredToleranceDb);
    }

    private static double Inverse(double? db) => db is double known ? Math.Pow(10, -known / 10) : 0;
}
