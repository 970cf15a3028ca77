namespace RmssaTools.Physics;

/// <summary>Picks the quietest amplifier that can give a gain and an output power across a band.</summary>
internal sealed class AmplifierChoice(DesignRules rules, Band band)
{
    // An amplifier may be attenuated at its input by less than this.
    private const double MostPaddingDb = 3;

    // Where none has the power, those this close to the strongest still compete on noise.
    private const double NearlyAsStrongDb = 0.3;

    // Noise figures that depend on the input are compared with 1 mW spread over 88 channels.
    private static readonly double TrialInputDbm = -Decibels.Of(88);

    /// <summary>Negative if the power must be lowered to fit.</summary>
    public double HeadroomDb(AmplifierType type, double gainDb, double outputDbm) =>
        Math.Min(outputDbm - gainDb + type.GainMaxDb + rules.ExtendedGainDb, type.MaxOutputDbm) - outputDbm;

    public AmplifierType Best(string uid, IEnumerable<AmplifierType> candidates, double gainDb, double outputDbm, LineElement? before)
    {
        bool canPump = before is FiberSpan fiber && fiber.Glass.LossDbPerMeter < rules.MaxRamanLossDbPerMeter;
        AmplifierType[] usable = [.. candidates.Where(type => type.Band.Covers(band) && (canPump || !type.Raman)).OrderBy(type => type.Raman)];
        AmplifierType[] inRange = Array.FindAll(usable, type => gainDb + (type.Raman ? 0 : MostPaddingDb) > type.GainMinDb);
        inRange = inRange.Length > 0 ? inRange : Array.FindAll(usable, type => !type.Raman);
        if (inRange.Length == 0)
        {
            throw new RmssaException(
                ErrorIds.InvalidNetwork, Invariant($"No amplifier that is allowed at '{uid}' gives {gainDb:0.#} dB from {band}. See allowed_for_design."));
        }

        double most = inRange.Max(type => HeadroomDb(type, gainDb, outputDbm));
        return inRange.Where(type => HeadroomDb(type, gainDb, outputDbm) > (most > 0 ? 0 : most - NearlyAsStrongDb))
            .MinBy(type => type.Noise(gainDb, TrialInputDbm))!;
    }
}
