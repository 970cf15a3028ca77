namespace RmssaTools.Physics;

/// <param name="Name">As the equipment file has it.</param>
/// <param name="GainMinDb">Below this, its input is attenuated.</param>
/// <param name="GainMaxDb">The most that is flat across the band.</param>
/// <param name="MaxOutputDbm">Of all channels together.</param>
/// <param name="Noise">Throws if the type is not modelled, so that only its use is refused.</param>
internal sealed record AmplifierType(string Name, double GainMinDb, double GainMaxDb, double MaxOutputDbm, NoiseFigure Noise)
{
    public Band Band { get; init; } = Band.C;

    /// <summary>Whether its first stage is Raman gain in the fibre before it.</summary>
    public bool Raman { get; init; }

    /// <summary>Whether it may be chosen where nothing lists the candidates.</summary>
    public bool ForDesign { get; init; }

    /// <summary>Whether the design runs it at a higher gain, for less noise, and attenuates its output.</summary>
    public bool AutoAttenuator { get; init; }

    public double PmdPs { get; init; }

    public double PdlDb { get; init; }
}
