using static System.FormattableString;

namespace RmssaTools.Tests;

/// <summary>Networks in which very many paths tie.</summary>
internal static class Meshes
{
    /// <summary>Each node has four neighbours, 150 km away.</summary>
    public static Network Torus(int side, NetworkOptions options) => Network.FromLinks(
        "torus",
        from x in Enumerable.Range(0, side)
        from y in Enumerable.Range(0, side)
        from next in new[] { Invariant($"{(x + 1) % side}.{y}"), Invariant($"{x}.{(y + 1) % side}") }
        select (Invariant($"{x}.{y}"), next, 150.0),
        options: options);
}
