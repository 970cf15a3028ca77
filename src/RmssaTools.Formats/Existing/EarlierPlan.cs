using RmssaTools.Formats.Tables;

namespace RmssaTools.Formats.Existing;

/// <summary>Link ids, groups and slots are mere positions, so those of a plan must mean the same on the network that goes around it.</summary>
internal static class EarlierPlan
{
    public static void Check(Plan plan, Network network, Action<string> warn)
    {
        Network old = plan.TrafficSet.Network;
        var index = new LinkIndex(network);
        IEnumerable<int> used = plan.Lightpaths.SelectMany(lightpath => lightpath.Links).Concat(plan.Existing.SelectMany(range => range.Links));
        Link? moved = Array.Find(new LinkIndex(old).Known(used.Distinct()), link => HasMoved(link, old, network, index));
        string? cause =
            moved is not null ? Invariant($"its link {moved.Id} runs from '{moved.Source}' to '{moved.Target}' over {moved.LengthKm} km. ")
                + "Keep the link table's order, and list new links after the old ones"
            : old.Granularity != network.Granularity ? Invariant($"its granularity is {old.Granularity}, so its groups are other cores")
            : (old.SlotGHz, old.BandStartTHz) != (network.SlotGHz, network.BandStartTHz) ? "its slots are other frequencies (SlotGHz, BandStartTHz)"
            : null;
        if (cause is not null)
        {
            throw new RmssaException(ErrorIds.InvalidExisting, $"The existing plan '{plan.Name}' does not match the network '{network.Name}': {cause}.");
        }

        if (old.Cores != network.Cores)
        {
            warn(Invariant($"The existing plan '{plan.Name}' is for {old.Cores}-core fibre, but the network '{network.Name}' has {network.Cores}-core fibre. ")
                + "Check its -Fiber and -Cores.");
        }
    }

    private static bool HasMoved(Link link, Network old, Network network, LinkIndex index)
    {
        (string, string) ends = (NodeSpellings.In(network, link.Source), NodeSpellings.In(network, link.Target));
        if (index.Known([link.Id]) is not [Link now] || (now.Source, now.Target) != ends)
        {
            return true;
        }

        // Parallel fibres are told apart by name, or else by length. A fibre that was measured again has not moved.
        Link[] parallel = network.LinksBetween(now.Source, now.Target);
        return !string.IsNullOrEmpty(link.Name) && parallel.Any(other => other.Name == link.Name)
            ? now.Name != link.Name
            : index.ParallelNearer(now, link.LengthKm) is Link nearer && (nearer.LengthKm == link.LengthKm || nearer.Id < old.Links.Count);
    }
}
