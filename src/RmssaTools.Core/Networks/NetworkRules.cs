namespace RmssaTools;

/// <summary>What every network must satisfy, however it was made.</summary>
internal static class NetworkRules
{
    private const double WidestGHz = 1e6;

    // Keeps a plan's cost, in millionths, inside 64 bits for a million transceivers.
    private const double HighestCost = 1e6;

    public static void CheckLinks(IReadOnlyList<LinkRow> links)
    {
        Limits.Require(links.Count, Limits.Links, "directed links");
        if (links.Count == 0)
        {
            throw new RmssaException(ErrorIds.InvalidNetwork, "A network needs at least one link.");
        }

        foreach (LinkRow link in links)
        {
            link.Validate(allowZeroLength: true);
        }
    }

    public static void CheckEnds(IReadOnlyList<LinkRow> links, NodeNames names)
    {
        foreach (LinkRow link in links)
        {
            if (!names.Contains(link.Source))
            {
                throw names.Unknown(link.Source, $"{link.Origin}: Source");
            }

            if (!names.Contains(link.Target))
            {
                throw names.Unknown(link.Target, $"{link.Origin}: Target");
            }
        }
    }

    public static void CheckSpectrum(Network network)
    {
        Limits.Require(network.Cores, Limits.Cores, "cores");
        Limits.Require(network.Slots, Limits.Slots, "slots");
        RequireRange(network.Cores, 1, Limits.Cores, "Cores");
        RequireRange(network.Slots, 1, Limits.Slots, "Slots");
        RequireRange(network.SlotGHz, Limits.Resolution, WidestGHz, "SlotGHz");
        RequireRange(network.CarrierGHz, Limits.Resolution, WidestGHz, "CarrierGHz");
        RequireRange(network.GuardGHz, 0, WidestGHz, "GuardGHz");
        RequireRange(network.BandStartTHz, 1, 1000, "BandStartTHz");
        RequireRange(network.TerminalGsnrDb ?? 0, 0, PlantRules.HighestDb, "TerminalGsnrDb");
        RequireRange(network.MarginDb, 0, PlantRules.HighestDb, "MarginDb");
        if (network.Granularity < 1 || network.Cores % network.Granularity != 0)
        {
            string divisors = string.Join(", ", Enumerable.Range(1, network.Cores).Where(size => network.Cores % size == 0));
            throw new RmssaException(
                ErrorIds.InvalidGranularity, Invariant($"Granularity {network.Granularity} does not divide the {network.Cores} cores. Use one of {divisors}."));
        }

        Limits.Require((long)network.Links.Count * network.Groups * network.Slots, Limits.LaneSlots, "slots over all links and groups");
        CheckModulations(network.Modulations);
    }

    /// <summary>With no signal quality known, only a reach can say where a mode works.</summary>
    public static void CheckSignal(Network network)
    {
        if (network.Signal is null && network.Modulations.FirstOrDefault(mode => double.IsInfinity(mode.ReachKm)) is Modulation open)
        {
            throw new RmssaException(
                ErrorIds.InvalidModulation,
                $"The mode '{open.Name}' has a RequiredGsnrDb and no ReachKm, but the links have no GsnrDb. Give them one, or give the mode a ReachKm.");
        }
    }

    private static void CheckModulations(ValueList<Modulation> modulations)
    {
        Limits.Require(modulations.Count, Limits.Modulations, "modulations");
        if (modulations.Count == 0)
        {
            throw new RmssaException(ErrorIds.InvalidModulation, "A network needs at least one modulation.");
        }

        var names = new HashSet<string>(StringComparer.OrdinalIgnoreCase);
        foreach ((int index, Modulation modulation) in modulations.Index())
        {
            string row = Invariant($"Modulation row {index + 1}");
            if (string.IsNullOrWhiteSpace(modulation.Name) || !names.Add(modulation.Name))
            {
                throw new RmssaException(ErrorIds.InvalidModulation, $"{row}: the name '{modulation.Name}' is empty or used twice.");
            }

            RequireRange(modulation.GbpsPerCarrier, Limits.Resolution, Limits.Gbps, $"{row}: GbpsPerCarrier", ErrorIds.InvalidModulation);
            RequireRange(modulation.CarrierGHz ?? 1, Limits.Resolution, WidestGHz, $"{row}: CarrierGHz", ErrorIds.InvalidModulation);
            RequireRange(modulation.RequiredGsnrDb ?? 0, 0, PlantRules.HighestDb, $"{row}: RequiredGsnrDb", ErrorIds.InvalidModulation);
            RequireRange(modulation.Cost, 0, HighestCost, $"{row}: Cost", ErrorIds.InvalidModulation);
            if (modulation is not { ReachKm: double.PositiveInfinity, RequiredGsnrDb: not null })
            {
                RequireRange(modulation.ReachKm, Limits.Resolution, Limits.LengthKm, $"{row}: ReachKm", ErrorIds.InvalidModulation);
            }
        }
    }

    private static void RequireRange(double value, double least, double most, string name, string errorId = ErrorIds.InvalidNetwork)
    {
        if (!(value >= least && value <= most))
        {
            throw new RmssaException(errorId, Invariant($"{name} is {value}, but must be from {least:0.######} to {most:N0}."));
        }
    }
}
