namespace RmssaTools.Physics;

/// <summary>Something on the way from one site to the next.</summary>
internal abstract record LineElement(string Uid);

/// <summary>A patch or splice that joins its neighbours with no amplifier.</summary>
internal sealed record Splice(string Uid, double LossDb) : LineElement(Uid);

/// <summary>What decides a fibre's nonlinear noise. Dispersion is in s/m², and holds with the area at <paramref name="ReferenceHz"/>.</summary>
internal sealed record Glass(double LossDbPerMeter, double Dispersion, double EffectiveAreaM2, double ReferenceHz)
{
    public const double LightMetersPerSecond = 299_792_458;

    /// <summary>The Kerr coefficient of silica, in m²/W.</summary>
    public const double NonlinearIndex = 2.6e-20;
}

internal sealed record FiberSpan(string Uid, double Meters, Glass Glass) : LineElement(Uid)
{
    /// <summary>In s per root metre.</summary>
    public double PmdCoefficient { get; init; }

    public double ConnectorInDb { get; init; }

    public double ConnectorOutDb { get; init; }

    public double AttenuatorDb { get; init; }

    /// <summary>Of splices along the way.</summary>
    public double LumpedLossDb { get; init; }

    public double LossDb => (Glass.LossDbPerMeter * Meters) + ConnectorInDb + ConnectorOutDb + AttenuatorDb + LumpedLossDb;
}

/// <summary>What is null is left to the design, which fills in the type, the gain and the output attenuator.</summary>
internal sealed record Amplifier(string Uid) : LineElement(Uid)
{
    public AmplifierType? Type { get; init; }

    /// <summary>The types to choose from; empty leaves it to the sites and the rules.</summary>
    public IReadOnlyList<AmplifierType> Candidates { get; init; } = [];

    public double? GainDb { get; init; }

    /// <summary>Of a channel's output, from the launch power.</summary>
    public double? PowerOffsetDb { get; init; }

    public double InputAttenuatorDb { get; init; }

    public double? OutputAttenuatorDb { get; init; }
}
