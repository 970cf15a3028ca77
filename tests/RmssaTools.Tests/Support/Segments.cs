namespace RmssaTools.Tests;

/// <summary>A transparent path in one mode. <paramref name="Back"/> is the reverse path of a bidirectional request, and else empty.</summary>
internal sealed record Stretch(Link[] Links, Link[] Back, Modulation Modulation, int Carriers, int Width)
{
    public int[] LinkIds { get; } = [.. Links.Concat(Back).Select(link => link.Id)];

    public decimal Cost { get; } = 2 * Carriers * (decimal)Modulation.Cost;
}

/// <summary>Every way to light a path, straight from the definitions. It shares no code with the solver or the checker.</summary>
internal static class Segments
{
    /// <summary>In each mode that works and that the request allows, narrowest first, unless another is as narrow and as cheap.</summary>
    public static List<Stretch> Over(Network network, Request request, Link[] path)
    {
        Link[] back = Back(network, request, path);
        List<Stretch> kept = [];
        foreach (Stretch segment in network.Modulations
            .Where(mode => request.Modulations.Count == 0 || request.Modulations.Contains(mode.Name))
            .Where(mode => Works(network, request, mode, path) && (back.Length == 0 || Works(network, request, mode, back)))
            .Select(mode => new Stretch(path, back, mode, Carriers(request, mode), Width(network, request, mode)))
            .OrderBy(segment => (segment.Width, segment.Cost, -segment.Modulation.GbpsPerCarrier)))
        {
            if (kept.Count == 0 || segment.Cost < kept[^1].Cost)
            {
                kept.Add(segment);
            }
        }

        return kept;
    }

    public static int Width(Network network, Request request, Modulation mode)
    {
        decimal carrierGHz = (decimal)Math.Max(mode.CarrierGHz ?? network.CarrierGHz, request.SpacingGHz ?? 0);
        decimal ghz = (Math.Ceiling((decimal)Carriers(request, mode) / network.Granularity) * carrierGHz) + (2 * (decimal)network.GuardGHz);
        return (int)Math.Ceiling(ghz / (decimal)network.SlotGHz);
    }

    public static Link[] Back(Network network, Request request, Link[] path) =>
        request.Bidirectional ? [.. Enumerable.Reverse(path).Select(link => network.Links[link.ReverseId.Value])] : [];

    public static decimal Km(IEnumerable<Link> path) => path.Sum(link => (decimal)link.LengthKm);

    /// <summary>The segment's lightpath, and its reverse if it has one.</summary>
    public static IEnumerable<Lightpath> Light(Network network, Request request, Stretch segment, LightpathRole role, int number, int group, int firstSlot) =>
        new[] { segment.Links, segment.Back }.Where(links => links.Length > 0).Select((links, direction) =>
            new Lightpath(network, group, firstSlot, firstSlot + segment.Width - 1)
            {
                RequestId = request.Id,
                Source = links[0].Source,
                Destination = links[^1].Target,
                Gbps = request.Gbps,
                Role = role,
                Direction = (LightpathDirection)direction,
                Path = new(links.Select(link => link.Target).Prepend(links[0].Source)),
                Links = new(links.Select(link => link.Id)),
                LengthKm = links.Sum(link => link.LengthKm),
                Modulation = segment.Modulation.Name,
                Carriers = segment.Carriers,
                Segment = number,
            });

    private static int Carriers(Request request, Modulation mode) => (int)Math.Ceiling((decimal)request.Gbps / (decimal)mode.GbpsPerCarrier);

    private static bool Works(Network network, Request request, Modulation mode, Link[] path) =>
        (double.IsInfinity(mode.ReachKm) || Km(path) <= (decimal)mode.ReachKm)
        && (mode.RequiredGsnrDb is not double required || network.Signal is null
            || UsableGsnrDb(network, request, mode, path) >= required + network.MarginDb - network.Signal.ToleranceDb);

    /// <summary>After penalties.</summary>
    private static double UsableGsnrDb(Network network, Request request, Modulation mode, Link[] path)
    {
        if (path[0].GsnrDb is not null)
        {
            return -10 * Math.Log10(path.Select(link => link.GsnrDb).Append(network.TerminalGsnrDb).OfType<double>().Sum(db => Math.Pow(10, -db / 10)));
        }

        ModeSignal signal = network.Signal.Modes[network.Modulations.IndexOf(mode)];
        Terminal[] ends = [.. new[] { path[0].Source, path[^1].Target }.Select(node => network.Signal.Terminals[network.Nodes.IndexOf(node)])];
        Impairments[] parts = [.. path.Select(link => network.Signal.Links[link.Id]), .. ends.Select(end => end.Impairments)];
        double weight = path.Sum(link => signal.WeightsAt(request.SpacingGHz)[link.Id]) / ModeSignal.WeightScale;
        double noise = (signal.BaudRatio == 0 ? weight : (Math.Exp(weight) - 1) / signal.BaudRatio) + signal.TransceiverNoise + ends.Sum(end => end.Noise);
        return (-10 * Math.Log10(noise))
            - Penalty(signal.DispersionPenalty, parts.Sum(part => part.Dispersion) / Impairments.Scale)
            - Penalty(signal.PmdPenalty, Math.Sqrt(parts.Sum(part => part.PmdSquared) / Impairments.Scale))
            - Penalty(signal.PdlPenalty, Math.Sqrt(parts.Sum(part => part.PdlSquared) / Impairments.Scale));
    }

    private static double Penalty(ValueList<PenaltyPoint> curve, double value) => curve.Count == 0
        ? 0
        : curve.Zip(curve.Skip(1), (low, high) => (Low: low, High: high))
            .Where(piece => piece.Low.Value <= value && value <= piece.High.Value)
            .Select(piece => piece.Low.PenaltyDb
                + ((piece.High.PenaltyDb - piece.Low.PenaltyDb) * (value - piece.Low.Value) / (piece.High.Value - piece.Low.Value)))
            .FirstOrDefault(double.PositiveInfinity);
}
