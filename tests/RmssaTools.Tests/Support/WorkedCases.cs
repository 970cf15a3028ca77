using static System.FormattableString;

namespace RmssaTools.Tests;

/// <summary>Instances small enough to work out on paper.</summary>
internal static class WorkedCases
{
    /// <summary>Three two-hop requests of 4 slots on a one-way triangle with two groups: Fmax is 3 with a lane change, and 7 without.</summary>
    public static TrafficSet Triangle(int slots = 320) => Set(
        Network.FromLinks("triangle", [("a", "b", 100), ("b", "c", 100), ("c", "a", 100)], directed: true, new() { Cores = 2, Slots = slots }),
        ("a", "c", 200), ("b", "a", 200), ("c", "b", 200));

    /// <summary>
    /// Five two-hop requests of 4 slots on a one-way ring of five with one group. Each link carries two, so the routing bound is 7;
    /// but they clash in an odd cycle, which takes three layers, so the optimum is 11.
    /// </summary>
    public static TrafficSet Pentagon() => Set(
        Network.FromLinks("pentagon", Enumerable.Range(0, 5).Select(v => (Node(v), Node(v + 1), 100.0)), directed: true, new() { Cores = 1 }),
        [.. Enumerable.Range(0, 5).Select(v => (Node(v), Node(v + 2), 200.0))]);

    /// <summary>One request of 200 Gb/s over three links. It takes 4 slots if they come to at most 600 km, and else 7.</summary>
    public static TrafficSet Line(double lastKm) => Set(
        Network.FromLinks("line", [("a", "b", 199.999999), ("b", "c", 200.999999), ("c", "d", lastKm)], options: new() { Cores = 1 }), ("a", "d", 200));

    public static TrafficSet Set(Network network, params (string Source, string Destination, double Gbps)[] requests) =>
        new(network.Name, network, requests.Select((row, index) => new Request(Invariant($"{index + 1}"), row.Source, row.Destination, row.Gbps)));

    private static string Node(int index) => Invariant($"{index % 5}");
}
