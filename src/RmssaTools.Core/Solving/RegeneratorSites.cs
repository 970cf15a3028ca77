using System.IO.Enumeration;

namespace RmssaTools;

/// <summary>The nodes that <see cref="SolveOptions.RegenerateAt"/> means.</summary>
internal static class RegeneratorSites
{
    /// <summary>In the network's order. A node's own name is never taken for a pattern, and what matches no node is an error.</summary>
    public static ValueList<string> Of(Network network, IReadOnlyList<string> patterns)
    {
        var sites = new HashSet<string>();
        foreach (string pattern in patterns)
        {
            string[] matches = network.Names.Find(pattern) is string node
                ? [node]
                : [.. network.Nodes.Where(name => FileSystemName.MatchesSimpleExpression(pattern?.Trim(), name))];
            sites.UnionWith(matches.Length > 0 ? matches : throw network.Names.Unknown(pattern, nameof(SolveOptions.RegenerateAt)));
        }

        return new(network.Nodes.Where(sites.Contains));
    }
}
