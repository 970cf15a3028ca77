namespace RmssaTools;

/// <summary>Makes lightpaths whose nodes and length follow from their links.</summary>
internal static class LightpathMaker
{
    /// <summary>The same request, role, segment and mode at another place, which may be on another network.</summary>
    public static Lightpath At(this Lightpath like, Network network, IReadOnlyList<int> links, int group, int firstSlot, int lastSlot)
    {
        string[] nodes = network.NodesAlong(links);
        return new(network, group, firstSlot, lastSlot)
        {
            RequestId = like.RequestId,
            Source = nodes[0],
            Destination = nodes[^1],
            Gbps = like.Gbps,
            Role = like.Role,
            Direction = like.Direction,
            Path = new(nodes),
            Links = new(links),
            LengthKm = links.Sum(link => Math.Round(network.Links[link].LengthKm * 1e6)) / 1e6,
            Modulation = like.Modulation,
            Carriers = like.Carriers,
            Segment = like.Segment,
        };
    }

    /// <summary>A forward lightpath, and then its reverse if the request has one. Its links must then be fibre pairs.</summary>
    public static Lightpath[] WithReverse(this Lightpath forward, Network network, bool bidirectional)
    {
        if (!bidirectional)
        {
            return [forward];
        }

        int[] back = [.. forward.Links.Reverse().Select(link => network.Links[link].ReverseId!.Value)];
        Lightpath reverse = forward.At(network, back, forward.Group, forward.FirstSlot, forward.LastSlot);
        return [forward, reverse with { Direction = LightpathDirection.Reverse }];
    }
}
