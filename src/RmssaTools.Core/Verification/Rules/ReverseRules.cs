namespace RmssaTools.Verification;

/// <summary>The rule between the two directions of a segment.</summary>
internal static class ReverseRules
{
    /// <summary>The reverse lightpath's fault, or null.</summary>
    public static string? Fault(LinkGraph graph, Lightpath forward, Lightpath reverse)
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
}
