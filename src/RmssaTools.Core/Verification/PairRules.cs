namespace RmssaTools.Verification;

/// <summary>The rules between two lightpaths of one request. Each method gives the second one's fault, or null.</summary>
internal sealed class PairRules(Audit audit)
{
    private readonly LinkGraph graph = audit.Graph;
    private readonly Footprint working = new(audit.Graph);

    public string? ReverseFault(Lightpath forward, Lightpath reverse)
    {
        int hops = forward.Links.Count;
        bool mirrored = reverse.Links.Count == hops;
        for (int hop = 0; mirrored && hop < hops; hop++)
        {
            mirrored = reverse.Links[hops - 1 - hop] == graph.Reverse[forward.Links[hop]];
        }

        return !mirrored ? $"its links {reverse.Links} are not the same fibre pairs as the forward direction's links {forward.Links}"
            : reverse.Group != forward.Group ? Invariant($"it is in group {reverse.Group}, but the forward direction is in group {forward.Group}")
            : reverse.FirstSlot != forward.FirstSlot || reverse.LastSlot != forward.LastSlot
                ? Invariant($"it has slots {reverse.FirstSlot} to {reverse.LastSlot}, but the forward direction has {forward.FirstSlot} to {forward.LastSlot}")
            : !string.Equals(reverse.Modulation, forward.Modulation, StringComparison.OrdinalIgnoreCase)
                ? $"its modulation is {reverse.Modulation}, but the forward direction's is {forward.Modulation}"
            : null;
    }

    public string? BackupFault(Lightpath workingPath, Lightpath backup, Protection protection)
    {
        working.Set([.. workingPath.Links]);
        int link = working.FirstShared([.. backup.Links], protection);
        return link == LinkGraph.None ? null
            : working.HasFiberPair(link)
                ? $"it is not disjoint from the working path, as both use the fibre pair of {SpectrumRanges.LinkName(audit.Network, link)}"
            : $"it is not disjoint from the working path, as both pass node '{audit.Network.Links[link].Target}'";
    }
}
