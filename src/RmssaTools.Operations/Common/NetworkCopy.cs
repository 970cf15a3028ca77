namespace RmssaTools.Operations;

/// <summary>Takes a network apart into what makes it, so that a question can be asked of one that differs a little.</summary>
internal static class NetworkCopy
{
    public static LinkRow RowOf(Link link) => new(link.Source, link.Target, link.LengthKm, Invariant($"Link {link.Id}"))
    {
        Plant = LinkPlant.Of(link),
        Pair = FiberPairs.KeyOf(link.Id, link.ReverseId),
    };

    public static NetworkOptions OptionsOf(Network network) => new()
    {
        Cores = network.Cores,
        Granularity = network.Granularity,
        Slots = network.Slots,
        Modulations = network.Modulations,
        SlotGHz = network.SlotGHz,
        CarrierGHz = network.CarrierGHz,
        GuardGHz = network.GuardGHz,
        BandStartTHz = network.BandStartTHz,
        TerminalGsnrDb = network.TerminalGsnrDb,
        MarginDb = network.MarginDb,
        Signal = network.Signal,
    };

    /// <summary>With a second fibre pair like this one, in the same ducts. Its links come after the others, and have no name.</summary>
    public static Network Doubled(Network network, Link link)
    {
        int[] twins = Fibers.LinksOf(link);
        object pair = new();
        IEnumerable<LinkRow> added = twins.Select(id => RowOf(network.Links[id] with { Name = null }) with { Pair = pair });
        SignalModel? signal = network.Signal is not SignalModel known ? null : known with
        {
            Modes = new(known.Modes.Select(mode => mode with
            {
                Weights = Longer(mode.Weights),
                Wider = new(mode.Wider.Select(wider => wider with { Weights = Longer(wider.Weights) })),
            })),
            Links = Longer(known.Links),
            Names = null,
        };
        LinkRow[] links = [.. network.Links.Select(RowOf), .. added];
        return new(network.Name, links, OptionsOf(network) with { Signal = signal }, network.Nodes, network.Coordinates);

        ValueList<T> Longer<T>(ValueList<T> byLink) => new([.. byLink, .. twins.Select(id => byLink[id])]);
    }
}
