namespace RmssaTools.Physics;

/// <summary>A network's designed lines. It boils them down to a <see cref="SignalModel"/>, after which nothing knows of amplifiers.</summary>
internal sealed class LineSystem
{
    // GNPy rounds a GSNR to 0.01 dB before it compares.
    private const double ToleranceDb = 0.005;

    // 0.1 nm, and the step of the flexible grid.
    private const double SlotHz = 12.5e9;

    // Modes are also weighed at each wider spacing up to this, or up to twice their own.
    private const double WidestSpacingHz = 100e9;

    // A channel that reaches a ROADM this little below its target changes no GSNR by more.
    private const double NegligibleShortfallDb = 0.02;

    private readonly IReadOnlyList<Site> sites;
    private readonly DesignRules rules;
    private readonly Band[] passed;
    private readonly ILookup<string, Line> leaving;
    private readonly Propagation propagation = new();

    /// <param name="sites">By node.</param>
    /// <param name="lines">By link, as they are laid out.</param>
    /// <param name="rules">For what the layout leaves open.</param>
    public LineSystem(IReadOnlyList<Site> sites, IReadOnlyList<Line> lines, DesignRules rules)
    {
        (this.sites, this.rules) = (sites, rules);
        Limits.Require(lines.SelectMany(line => line.Elements).OfType<FiberSpan>().Sum(fiber => (long)Spans.Count(fiber.Meters, rules)), Limits.Spans, "spans");
        Lines = [.. lines.Select(line => LineDesign.Of(line, rules))];
        passed = [.. Lines.Select(line => line.Elements.OfType<Amplifier>().Select(amplifier => amplifier.Type!.Band)
            .DefaultIfEmpty(Band.C).Aggregate((common, band) => common.Within(band)))];
        leaving = Lines.ToLookup(line => line.From.Uid);
        if (Lines.FirstOrDefault(line => !line.To.IsRoadm && leaving[line.To.Uid].Any(next => next.To.Uid != line.From.Uid)) is Line through)
        {
            throw new RmssaException(ErrorIds.NotSupported, $"'{through.To.Uid}' joins several sites but is no ROADM, which is not modelled.");
        }
    }

    public IReadOnlyList<Line> Lines { get; }

    /// <summary>What every amplifier passes.</summary>
    public Band Band => passed.Aggregate((common, band) => common.Within(band));

    /// <param name="modes">By modulation.</param>
    /// <param name="measuredDb">By link: a GSNR that replaces the computed one.</param>
    public SignalModel Weigh(IReadOnlyList<TransceiverMode> modes, IReadOnlyList<double?> measuredDb)
    {
        bool dispersionCounts = modes.Any(mode => mode.DispersionPenalty.Count > 0);
        return new(
            new(modes.Select(mode => Weigh(mode, measuredDb))),
            new(Lines.Select(line => ImpairmentsOf(line, dispersionCounts))),
            new(sites.Select(site => new Terminal(Decibels.Ratio(-site.AddDropOsnrDb) / 2, Scaled(0, Half(site.PmdPs), Half(site.PdlDb))))),
            ToleranceDb);
    }

    /// <summary>A path counts each ROADM's square once: half with the line or terminal on either side of it.</summary>
    private static double Half(double impairment) => impairment * impairment / 2;

    private static Impairments Scaled(double dispersion, double pmdSquared, double pdlSquared) => new(
        (long)Math.Round(dispersion * Impairments.Scale), (long)Math.Round(pmdSquared * Impairments.Scale), (long)Math.Round(pdlSquared * Impairments.Scale));

    private static Impairments ImpairmentsOf(Line line, bool dispersionCounts)
    {
        FiberSpan[] spans = [.. line.Elements.OfType<FiberSpan>()];
        AmplifierType[] types = [.. line.Elements.OfType<Amplifier>().Select(amplifier => amplifier.Type!)];
        double psPerNm = spans.Sum(span => span.Glass.Dispersion * span.Meters) * 1e3;
        return psPerNm < 0 && dispersionCounts
            ? throw new RmssaException(ErrorIds.NotSupported, $"The dispersion of {line} is negative, and its penalty is not modelled.")
            : Scaled(
                Math.Max(0, psPerNm),
                spans.Sum(span => Math.Pow(span.PmdCoefficient * 1e12, 2) * span.Meters) + types.Sum(type => type.PmdPs * type.PmdPs)
                    + Half(line.From.PmdPs) + Half(line.To.PmdPs),
                types.Sum(type => type.PdlDb * type.PdlDb) + Half(line.From.PdlDb) + Half(line.To.PdlDb));
    }

    private ModeSignal Weigh(TransceiverMode mode, IReadOnlyList<double?> measuredDb)
    {
        ValueList<long> own = WeightsAt(mode, mode.SpacingHz, measuredDb, out string? fault) ?? throw new RmssaException(ErrorIds.NotSupported, fault!);
        List<SpacedWeights> wider = [];
        for (double hz = (Math.Floor(mode.SpacingHz / SlotHz) + 1) * SlotHz; hz <= Math.Max(WidestSpacingHz, 2 * mode.SpacingHz); hz += SlotHz)
        {
            if (WeightsAt(mode, hz, measuredDb, out _) is ValueList<long> weights)
            {
                wider.Add(new(hz / 1e9, weights));
            }
        }

        return new(own, mode.BaudHz / SlotHz, Decibels.Ratio(-mode.TransmitOsnrDb))
        {
            DispersionPenalty = mode.DispersionPenalty,
            PmdPenalty = mode.PmdPenalty,
            PdlPenalty = mode.PdlPenalty,
            Wider = new(wider),
        };
    }

    /// <summary>Null, with the cause, if the model does not hold at this spacing.</summary>
    private ValueList<long>? WeightsAt(TransceiverMode mode, double spacingHz, IReadOnlyList<double?> measuredDb, out string? fault)
    {
        long[] weights = new long[Lines.Count];
        foreach ((int link, Line line) in Lines.Index())
        {
            var comb = Comb.Of(mode, spacingHz, passed[link]);
            if (comb.Count == 0)
            {
                fault = $"The amplifiers on {line} pass no carrier of '{mode.Name}', which tunes from {mode.Tuning}. Leave it out with -Transceiver.";
                return null;
            }

            (double weight, double outputDbm) = propagation.Through(line, comb, InputDbm(line));
            fault = Shortfall(line.From, rules.TransmitDbm, "a transceiver") ?? Shortfall(line.To, outputDbm, $"'{line.From.Uid}'");
            if (fault is not null)
            {
                return null;
            }

            weight = measuredDb[link] is double db ? double.LogP1(mode.BaudHz / SlotHz * Decibels.Ratio(-db)) : weight;
            weights[link] = (long)Math.Round(Math.Min(weight, ModeSignal.HeaviestWeight) * ModeSignal.WeightScale);
        }

        fault = null;
        return new(weights);

        double InputDbm(Line line) => line.Target?.Invoke(mode.BaudHz, spacingHz) + mode.PowerOffsetDb ?? rules.TransmitDbm;

        // A ROADM can only attenuate. With too little input, a line's noise would depend on where the channel came from.
        string? Shortfall(Site site, double arrivingDbm, string source) =>
            site.IsRoadm && leaving[site.Uid].Select(InputDbm).DefaultIfEmpty(arrivingDbm).Max() is double needed && arrivingDbm < needed - NegligibleShortfallDb
                ? Invariant($"'{mode.Name}' reaches '{site.Uid}' from {source} with {arrivingDbm:0.##} dBm, below its target power of {needed:0.##} dBm. ")
                    + "A ROADM that misses its target is not modelled."
                : null;
    }
}
