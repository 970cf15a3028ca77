namespace RmssaTools.Verification;

/// <summary>Whether a row, of a plan or of existing spectrum, names only what the network has; and how messages name those things.</summary>
internal static class SpectrumRanges
{
    /// <summary>Null if the network has the links, the group and the slots.</summary>
    public static string? Fault(Network network, ValueList<int> links, int? group, int first, int last) =>
        LinkFault(network, links) ?? BlockFault(network, group, first, last);

    /// <summary>Null if the network has every link.</summary>
    public static string? LinkFault(Network network, ValueList<int> links)
    {
        int count = network.Links.Count;
        for (int i = 0; i < links.Count; i++)
        {
            if (links[i] < 0 || links[i] >= count)
            {
                return Invariant($"link {links[i]} is unknown; the network's link ids are 0 to {count - 1}");
            }
        }

        return null;
    }

    /// <summary>Null if the network has the group and the slots.</summary>
    public static string? BlockFault(Network network, int? group, int first, int last) =>
        group < 0 || group >= network.Groups ? Invariant($"group {group} is out of range; the network's groups are 0 to {network.Groups - 1}")
        : first > last ? Invariant($"FirstSlot {first} is above LastSlot {last}")
        : first < 0 || last >= network.Slots ? Invariant($"slots {first} to {last} are out of range; the network's slots are 0 to {network.Slots - 1}")
        : null;

    public static string LinkName(Network network, int link) => Invariant($"link {link} ({network.Links[link]})");

    /// <summary>Where two runs of slots on one lane meet.</summary>
    public static string Overlap(Network network, int link, int group, (int First, int Last) one, (int First, int Last) other)
    {
        int first = Math.Max(one.First, other.First);
        int last = Math.Min(one.Last, other.Last);
        string slots = first == last ? Invariant($"slot {first}") : Invariant($"slots {first} to {last}");
        return Invariant($"on {LinkName(network, link)}, group {group}, {slots}");
    }
}
