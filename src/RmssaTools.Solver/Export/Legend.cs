using System.Text.Encodings.Web;

namespace RmssaTools.Solver.Export;

/// <summary>The comment at the head of a model file, which ties the indices in its names to the user's own.</summary>
internal static class Legend
{
    // Keeps lines within what every reader takes.
    private const int LongestName = 100;

    public static IEnumerable<string> Of(TrafficSet traffic, string model, bool asPublished)
    {
        Network network = traffic.Network;
        return
        [
            $"RmssaTools model, version 1: {model}, {(asPublished ? "as published" : "stronger formulation")}, of {Quoted(traffic.Name)}",
            $"After Wang, Chen, Wu, Tan and Shigeno, Sensors 2022, 22(24), 9710.{(asPublished ? " A row's name starts with a word and its equation." : "")}",
            "Fmax is the highest slot index. In names, r is a request, m a modulation, e a link, g a group and v a node; all count from 0.",
            .. network.Modulations.Select((modulation, m) => Invariant($"m{m}: {Quoted(modulation.Name)}, reach {modulation.ReachKm} km")),
            .. network.Nodes.Select((node, v) => Invariant($"v{v}: {Quoted(node)}")),
            .. network.Links.Select(link => Invariant($"e{link.Id}: {Ends(link.Source, link.Target)}, {link.LengthKm} km")),
            .. traffic.Requests.Select((request, r) =>
                Invariant($"r{r}: {Quoted(request.Id)}, {Ends(request.Source, request.Destination)}, {request.Gbps} Gb/s")),
        ];

        string Ends(string from, string to) => Invariant($"v{network.Names.IndexOf(from)} to v{network.Names.IndexOf(to)}");
    }

    /// <summary>Printable ASCII with JSON's escapes, so that no name can end the comment or upset a reader.</summary>
    private static string Quoted(string name)
    {
        string escaped = JavaScriptEncoder.Default.Encode(name).Replace("*", @"\u002A", StringComparison.Ordinal);
        return escaped.Length <= LongestName ? $"\"{escaped}\"" : $"\"{escaped[..LongestName]}...\"";
    }
}
