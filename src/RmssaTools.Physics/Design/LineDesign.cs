namespace RmssaTools.Physics;

/// <summary>Pads a line's spans, and gives each amplifier its type and gain, so that each span gets the launch power that its loss calls for.</summary>
internal sealed class LineDesign
{
    private readonly Line line;
    private readonly DesignRules rules;
    private readonly LineElement[] elements;
    private readonly AmplifierChoice choice;
    private readonly double totalLaunchDbm;

    private LineDesign(Line line, DesignRules rules)
    {
        this.line = line;
        this.rules = rules;
        elements = [.. line.Elements];
        Band band = elements.OfType<Amplifier>().Aggregate(rules.Band, (common, amplifier) => common.Within(amplifier.Type?.Band ?? common));
        int channels = band.Channels(rules.SpacingHz) > 0
            ? (rules.PowerWholeBand ? rules.Band : band).Channels(rules.SpacingHz)
            : throw new RmssaException(ErrorIds.InvalidNetwork, $"The amplifiers on {line} pass no channel of the design band, {rules.Band}.");
        totalLaunchDbm = rules.LaunchDbm + Decibels.Of(channels);
        choice = new(rules, band);
    }

    public static Line Of(Line line, DesignRules rules) => new LineDesign(Spans.Complete(line, rules), rules).Run();

    private static double Rounded(double db, double step) =>
        Math.Round(step, 1) is > 0 and double grid ? Math.Round(Math.Round(db / grid) * grid, 1) : Math.Round(db, 2);

    private Line Run()
    {
        // Offsets are from the launch power.
        double offsetDb = (line.Target?.Invoke(rules.BaudHz, rules.SpacingHz) ?? rules.TransmitDbm) - rules.LaunchDbm;
        double lossDb = PrepareSpan(0);
        for (int at = 0; at < elements.Length; at++)
        {
            if (elements[at] is Amplifier amplifier)
            {
                double nextLossDb = PrepareSpan(at + 1);
                offsetDb = SetUp(at, amplifier, offsetDb, lossDb, nextLossDb);
                lossDb = nextLossDb;
            }
        }

        return line with { Elements = elements };
    }

    /// <summary>Ages and pads what lies between here and the next amplifier, and returns its loss. Neither is done across a splice at that end.</summary>
    private double PrepareSpan(int start)
    {
        int end = Array.FindIndex(elements, start, element => element is Amplifier) is >= 0 and int next ? next : elements.Length;
        if (end > start && elements[end - 1] is FiberSpan last)
        {
            elements[end - 1] = last with { ConnectorOutDb = last.ConnectorOutDb + rules.AgeingDb };
            if (Loss() < rules.PaddingDb && elements[start] is FiberSpan first)
            {
                elements[start] = first with { AttenuatorDb = first.AttenuatorDb + rules.PaddingDb - Loss() };

                // GNPy counts an attenuator that was there already a second time, and sets the next gain by that.
                return Loss() + first.AttenuatorDb;
            }
        }

        return Loss();

        double Loss() => elements[start..end].Sum(element => element is FiberSpan fiber ? fiber.LossDb : ((Splice)element).LossDb);
    }

    /// <summary>Returns the offset of what leaves the amplifier.</summary>
    private double SetUp(int at, Amplifier amplifier, double offsetBeforeDb, double lossDb, double nextLossDb)
    {
        double attenuatorDb = amplifier.OutputAttenuatorDb ?? 0;
        bool feedsRoadm = at == elements.Length - 1 && line.To.IsRoadm;
        double offsetDb = rules.GainMode && amplifier.GainDb is double fixedDb
            ? offsetBeforeDb - lossDb + fixedDb - amplifier.InputAttenuatorDb
            : amplifier.PowerOffsetDb ?? ((feedsRoadm ? 0 : OffsetFor(nextLossDb)) + attenuatorDb);
        double gainDb = lossDb + offsetDb - offsetBeforeDb + amplifier.InputAttenuatorDb;
        double outputDbm = totalLaunchDbm + offsetDb;

        LineElement? before = at > 0 ? elements[at - 1] : null;
        AmplifierType type = amplifier.Type ?? choice.Best(amplifier.Uid, CandidatesFor(at, amplifier), gainDb, outputDbm, before);

        // In gain mode, GNPy gives a named type no credit for its input attenuator.
        double cutDb = Math.Min(0, amplifier.Type is null
            ? choice.HeadroomDb(type, gainDb, outputDbm)
            : type.MaxOutputDbm - outputDbm - (rules.GainMode ? amplifier.InputAttenuatorDb : 0));
        double roomDb = Math.Min(type.MaxOutputDbm - outputDbm, type.GainMaxDb - gainDb - cutDb);
        double spareDb = amplifier.OutputAttenuatorDb is null && type.AutoAttenuator && !rules.GainMode
            ? Math.Max(0, Rounded(roomDb, rules.AttenuatorStepDb) - rules.AttenuatorMarginDb)
            : 0;
        elements[at] = amplifier with { Type = type, GainDb = gainDb + cutDb + spareDb, OutputAttenuatorDb = attenuatorDb + spareDb };
        return offsetDb + cutDb - attenuatorDb;
    }

    private double OffsetFor(double lossDb)
    {
        (double least, double most, double step) = rules.PowerOffsetDb;
        return Math.Min(most, Math.Max(least, Rounded((lossDb - rules.ReferenceLossDb) * rules.PowerSlope, step)));
    }

    private IEnumerable<AmplifierType> CandidatesFor(int at, Amplifier amplifier)
    {
        IReadOnlyList<AmplifierType> listed = amplifier.Candidates.Count > 0 ? amplifier.Candidates
            : at == 0 && line.From.Boosters.Count > 0 ? line.From.Boosters
            : at == elements.Length - 1 ? line.To.Preamplifiers
            : [];
        return rules.Amplifiers.Where(type => listed.Count > 0 ? listed.Contains(type) : type.ForDesign);
    }
}
