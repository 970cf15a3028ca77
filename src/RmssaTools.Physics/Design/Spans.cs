namespace RmssaTools.Physics;

/// <summary>Cuts long fibres, and places amplifiers where a line lacks them. What is added gets the uid that GNPy would give it.</summary>
internal static class Spans
{
    private const double AimMeters = 90_000;
    private const double ShortestMeters = 50_000;

    // A span shorter than the padding's worth of this fibre would only be attenuated.
    private const double UsualLossDbPerKm = 0.2;

    public static Line Complete(Line line, DesignRules rules)
    {
        List<LineElement> cut = [.. line.Elements.SelectMany(element => element is FiberSpan fiber ? Cut(fiber, rules) : [element])];
        List<LineElement> all = [];
        if (line.From.IsRoadm && cut is [] or [FiberSpan, ..])
        {
            all.Add(new Amplifier($"Edfa_booster_{line.From.Uid}_to_{cut.FirstOrDefault()?.Uid ?? line.To.Uid}"));
        }

        foreach (LineElement element in cut)
        {
            if (element is FiberSpan && all is [.., FiberSpan before])
            {
                all.Add(new Amplifier($"Edfa_{before.Uid}"));
            }

            all.Add(element);
        }

        if (line.To.IsRoadm && all is [.., FiberSpan last])
        {
            all.Add(new Amplifier($"Edfa_preamp_{line.To.Uid}_from_{last.Uid}"));
        }

        return line with { Elements = all };
    }

    /// <summary>Of the two counts around the aim, the one whose spans are in range; if both or neither, the nearer.</summary>
    public static int Count(double meters, DesignRules rules)
    {
        if (meters < rules.MaxSpanMeters)
        {
            return 1;
        }

        double shortest = Math.Max(Math.Floor(rules.PaddingDb / UsualLossDbPerKm * 1000), ShortestMeters);
        double aim = Math.Max(shortest, Math.Min(rules.MaxSpanMeters, AimMeters));
        int fewer = Math.Max(1, (int)(meters / aim));
        (double longer, double shorter) = (meters / fewer, meters / (fewer + 1));
        bool takeLonger = InRange(longer) != InRange(shorter) ? InRange(longer) : longer <= rules.MaxSpanMeters && longer - aim <= aim - shorter;
        return takeLonger ? fewer : fewer + 1;

        bool InRange(double span) => span >= shortest && span <= rules.MaxSpanMeters;
    }

    private static IEnumerable<LineElement> Cut(FiberSpan fiber, DesignRules rules) => Count(fiber.Meters, rules) is > 1 and int count
        ? Enumerable.Range(1, count).Select(span => fiber with { Uid = Invariant($"{fiber.Uid}_({span}/{count})"), Meters = fiber.Meters / count })
        : [fiber];
}
