namespace RmssaTools;

/// <summary>A forward lightpath has a transceiver for each carrier at each end, and the reverse one uses the same.</summary>
internal static class TransceiverCosts
{
    public static double Of(Network network, IEnumerable<Lightpath> lightpaths)
    {
        var costs = network.Modulations.ToDictionary(mode => mode.Name, mode => Math.Round((decimal)mode.Cost, 6), StringComparer.OrdinalIgnoreCase);
        return (double)lightpaths
            .Where(lightpath => lightpath.Direction == LightpathDirection.Forward)
            .Sum(lightpath => 2m * lightpath.Carriers * costs.GetValueOrDefault(lightpath.Modulation));
    }
}
