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
    private readonly IReadOnlyList<double?> measuredDb;
    private readonly Propagation propagation = new();

    // Modes that differ only in their rate fill the band alike.
    private readonly Dictionary<(Band Tuning, double BaudHz, double OffsetDb, double SpacingHz), Weighing> weighed = [];

    /// <param name="sites">By node.</param>
    /// <param name="lines">By link, as they are laid out.</param>
    /// <param name="rules">For what the layout leaves open.</param>
    /// <param name="measuredDb">By link: a GSNR that replaces the computed one.</param>
    public LineSystem(IReadOnlyList<Site> sites, IReadOnlyList<Line> lines, DesignRules rules, IReadOnlyList<double?> measuredDb)
    {
        (this.sites, this.rules, this.measuredDb) = (sites, rules, measuredDb);
        Limits.Require(lines.SelectMany(line => line.Elements).OfType<FiberSpan>().Sum(fiber => (long)Spans.Count(fiber.Meters, rules)), Limits.Spans, "spans");
        Lines = [.. lines.Select(line => LineDesign.Of(line, rules))];
        passed = [.. Lines.Select(line => line.Elements.OfType<Amplifier>().Select(amplifier => amplifier.Type!.Band)
            .DefaultIfEmpty(Band.C).Aggregate((common, band) => common.Within(band)))];
        ILookup<string, Line> leaving = Lines.ToLookup(line => line.From.Uid);
        if (Lines.FirstOrDefault(line => !line.To.IsRoadm && leaving[line.To.Uid].Any(next => next.To.Uid != line.From.Uid)) is Line through)
        {
            throw new RmssaException(ErrorIds.NotSupported, $"'{through.To.Uid}' joins several sites but is no ROADM, which is not modelled.");
        }
    }

    public IReadOnlyList<Line> Lines { get; }

    /// <summary>What every amplifier passes.</summary>
    public Band Band => passed.Aggregate((common, band) => common.Within(band));

    public SignalModel Weigh(IReadOnlyList<TransceiverMode> modes)
    {
        bool dispersionCounts = modes.Any(mode => mode.DispersionPenalty.Count > 0);
        return new(
            new(modes.Select(Weigh)),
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

    private ModeSignal Weigh(TransceiverMode mode)
    {
        Weighing own = WeighingAt(mode, mode.SpacingHz);
        List<SpacedWeights> wider = [];
        for (double hz = (Math.Floor(mode.SpacingHz / SlotHz) + 1) * SlotHz; hz <= Math.Max(WidestSpacingHz, 2 * mode.SpacingHz); hz += SlotHz)
        {
            if (WeighingAt(mode, hz).Weights is ValueList<long> weights)
            {
                wider.Add(new(hz / 1e9, weights));
            }
        }

        ValueList<long> narrowest = own.Weights ?? throw new RmssaException(ErrorIds.NotSupported, $"'{mode.Name}' {own.Fault}");
        return new(narrowest, mode.BaudHz / SlotHz, Decibels.Ratio(-mode.TransmitOsnrDb))
        {
            DispersionPenalty = mode.DispersionPenalty,
            PmdPenalty = mode.PmdPenalty,
            PdlPenalty = mode.PdlPenalty,
            Wider = new(wider),
        };
    }

    private Weighing WeighingAt(TransceiverMode mode, double spacingHz)
    {
        var key = (mode.Tuning, mode.BaudHz, mode.PowerOffsetDb, spacingHz);
        return weighed.TryGetValue(key, out Weighing? known) ? known : weighed[key] = Propagate(mode, spacingHz);
    }

    private Weighing Propagate(TransceiverMode mode, double spacingHz)
    {
        double[] inputDbm = [.. Lines.Select(line => (line.Target?.Invoke(mode.BaudHz, spacingHz) + mode.PowerOffsetDb) ?? rules.TransmitDbm)];
        Dictionary<string, double> neededDbm = [];
        foreach ((int link, Line line) in Lines.Index().Where(line => line.Item.From.IsRoadm))
        {
            neededDbm[line.From.Uid] = Math.Max(inputDbm[link], neededDbm.GetValueOrDefault(line.From.Uid, double.NegativeInfinity));
        }

        long[] weights = new long[Lines.Count];
        foreach ((int link, Line line) in Lines.Index())
        {
            var comb = Comb.Of(mode, spacingHz, passed[link]);
            if (comb.Count == 0)
            {
                return new(null, $"has no carrier that the amplifiers on {line} pass.");
            }

            (double weight, double outputDbm) = propagation.Through(line, comb, inputDbm[link]);
            if ((Shortfall(line.From, rules.TransmitDbm, null) ?? Shortfall(line.To, outputDbm, line.From)) is string fault)
            {
                return new(null, fault);
            }

            weight = measuredDb[link] is double db ? double.LogP1(mode.BaudHz / SlotHz * Decibels.Ratio(-db)) : weight;
            weights[link] = (long)Math.Round(Math.Min(weight, ModeSignal.HeaviestWeight) * ModeSignal.WeightScale);
        }

        return new(new(weights), null);

        // A ROADM can only attenuate. With too little input, a line's noise would depend on where the channel came from.
        string? Shortfall(Site site, double arrivingDbm, Site? source) =>
            neededDbm.TryGetValue(site.Uid, out double needed) && arrivingDbm < needed - NegligibleShortfallDb
                ? Invariant($"reaches '{site.Uid}' from {(source is null ? "a transceiver" : $"'{source.Uid}'")} with {arrivingDbm:0.##} dBm, ")
                    + Invariant($"below its target power of {needed:0.##} dBm. A ROADM that misses its target is not modelled.")
                : null;
    }

    /// <summary>The weights by link, or else why the model does not hold.</summary>
    private sealed record Weighing(ValueList<long>? Weights, string? Fault);
}
