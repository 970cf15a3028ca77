namespace RmssaTools.Physics;

/// <param name="Transceiver">The type that has this mode.</param>
/// <param name="Format">The mode's name within its type.</param>
/// <param name="Tuning">Where the type's carriers can lie.</param>
/// <param name="BaudHz">The symbol rate.</param>
/// <param name="SpacingHz">The least distance between carriers.</param>
/// <param name="Gbps">The client rate of one carrier.</param>
/// <param name="RequiredOsnrDb">In 0.1 nm.</param>
/// <param name="TransmitOsnrDb">In 0.1 nm.</param>
internal sealed record TransceiverMode(
    string Transceiver, string Format, Band Tuning, double BaudHz, double SpacingHz, double Gbps, double RequiredOsnrDb, double TransmitOsnrDb)
{
    public string Name => $"{Transceiver} {Format}";

    public double Cost { get; init; } = 1;

    /// <summary>How far above their target the ROADMs send this mode.</summary>
    public double PowerOffsetDb { get; init; }

    public ValueList<PenaltyPoint> DispersionPenalty { get; init; } = ValueList<PenaltyPoint>.None;

    public ValueList<PenaltyPoint> PmdPenalty { get; init; } = ValueList<PenaltyPoint>.None;

    public ValueList<PenaltyPoint> PdlPenalty { get; init; } = ValueList<PenaltyPoint>.None;
}
