namespace RmssaTools.Physics;

/// <summary>How an operator lays out and powers its lines, and the amplifiers that it chooses from.</summary>
internal sealed record DesignRules
{
    public required IReadOnlyList<AmplifierType> Amplifiers { get; init; }

    /// <summary>The comb that lines are powered for.</summary>
    public required Band Band { get; init; }

    public required double SpacingHz { get; init; }

    public required double BaudHz { get; init; }

    /// <summary>Whether every line is powered for the whole of <see cref="Band"/>, even if its amplifiers pass less.</summary>
    public required bool PowerWholeBand { get; init; }

    /// <summary>Of one channel, into a span of <see cref="ReferenceLossDb"/>.</summary>
    public required double LaunchDbm { get; init; }

    public required double TransmitDbm { get; init; }

    public required double MarginDb { get; init; }

    /// <summary>Whether amplifiers keep the gain that the topology gives them, and not an output power.</summary>
    public required bool GainMode { get; init; }

    public required double ReferenceLossDb { get; init; }

    /// <summary>More launch power for each dB that a span has above the reference.</summary>
    public required double PowerSlope { get; init; }

    public required (double Least, double Most, double Step) PowerOffsetDb { get; init; }

    public required double MaxSpanMeters { get; init; }

    /// <summary>The least loss of a span.</summary>
    public required double PaddingDb { get; init; }

    public required double AgeingDb { get; init; }

    public required double ConnectorInDb { get; init; }

    public required double ConnectorOutDb { get; init; }

    /// <summary>How far above its flat gain an amplifier may be run.</summary>
    public required double ExtendedGainDb { get; init; }

    public required double MaxRamanLossDbPerMeter { get; init; }

    public required double AttenuatorMarginDb { get; init; }

    public required double AttenuatorStepDb { get; init; }
}
