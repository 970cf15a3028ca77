namespace RmssaTools;

/// <summary>Looks nodes up by name.</summary>
internal sealed class NodeNames
{
    private readonly IReadOnlyList<string> nodes;
    private readonly Dictionary<string, int> exact = [];
    private readonly ILookup<string, string> loose;
    private readonly ILookup<string, string>? aliases;
    private ILookup<string, string>? numbered;

    /// <param name="nodes">Their names.</param>
    /// <param name="aliases">What else a file calls them, such as their ids. If one is another node's name, none can be trusted.</param>
    public NodeNames(IReadOnlyList<string> nodes, IReadOnlyList<(string Alias, string Node)>? aliases = null)
    {
        this.nodes = nodes;
        loose = nodes.ToLookup(Tidy, StringComparer.OrdinalIgnoreCase);
        foreach (string node in nodes)
        {
            if (!exact.TryAdd(node, exact.Count))
            {
                throw new RmssaException(ErrorIds.InvalidNetwork, $"Two nodes are named '{node}'.");
            }
        }

        if (aliases?.All(other => (Find(other.Alias) ?? FindNumber(other.Alias) ?? other.Node) == other.Node) == true)
        {
            this.aliases = aliases.ToLookup(other => Tidy(other.Alias), other => other.Node, StringComparer.OrdinalIgnoreCase);
        }
    }

    /// <summary>Whole numbers by value, then other names by code point: the same on every machine and in every culture.</summary>
    public static IEnumerable<string> InNaturalOrder(IEnumerable<string> names) =>
        names.OrderBy(name => name.All(char.IsAsciiDigit) ? name.Length : int.MaxValue).ThenBy(name => name, StringComparer.Ordinal);

    public int IndexOf(string node) => exact[node];

    public bool Contains(string node) => exact.ContainsKey(node);

    /// <summary>The node that a typed name or alias means, whatever its letter case and stray spaces; null if none or several fit.</summary>
    public string? Find(string? typed) =>
        typed is null ? null
        : exact.TryGetValue(typed, out int index) ? nodes[index]
        : Tidy(typed) is var tidy && (loose.Contains(tidy) ? loose : aliases)?[tidy].ToArray() is [string only] ? only
        : null;

    /// <summary>The only node that is this whole number but for leading zeros, which a spreadsheet drops.</summary>
    public string? FindNumber(string typed)
    {
        numbered ??= nodes.Where(IsDigits).ToLookup(node => node.TrimStart('0'));
        return IsDigits(typed) && numbered[typed.TrimStart('0')].ToArray() is [string only] ? only : null;

        static bool IsDigits(string name) => name.Length > 0 && name.All(char.IsAsciiDigit);
    }

    /// <summary>The error for a name that <see cref="Find"/> does not know. <paramref name="where"/> is such as "Row 3: Source".</summary>
    public RmssaException Unknown(string? typed, string where) =>
        new(ErrorIds.UnknownNode, $"{where} '{typed}' is not a node of the network.{Hint(typed ?? "")}");

    /// <summary>Evens out spaces, full-width letters, and accents typed as one code point or as two.</summary>
    public static string Tidy(string name) => name.AsSpan().ContainsAnyExceptInRange('!', '~')
        ? string.Join(' ', Spelling.Fold(name).Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries))
        : name;

    // Among numbers the nearest spelling says nothing, but ids from 0 against ids from 1 is a common slip.
    private string Hint(string typed) => nodes.Count > 0 && nodes.Append(typed).All(node => node.Length > 0 && node.All(char.IsAsciiDigit))
        ? $" Its nodes are numbered from {InNaturalOrder(nodes).First()} to {InNaturalOrder(nodes).Last()}."
        : Spelling.Suggest(typed, nodes);
}
