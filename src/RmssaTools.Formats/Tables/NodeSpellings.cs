namespace RmssaTools.Formats.Tables;

/// <summary>Repairs node names that people and spreadsheets have altered.</summary>
internal static class NodeSpellings
{
    /// <summary>The network's spelling of a name, or the name as typed if the network has no such node.</summary>
    public static string In(Network network, string typed) => Find(network.Names, typed) ?? typed;

    public static string? Find(NodeNames names, string typed) =>
        names.Find(typed) ?? names.Find(CellText.WithoutZeroFraction(typed)) ?? names.FindNumber(CellText.WithoutZeroFraction(typed));

    /// <summary>Maps each name in a link table to one spelling for its node, so that "berlin" does not become a second Berlin.</summary>
    public static Dictionary<string, string> Unify(IReadOnlyList<string> typed, Table table)
    {
        bool exact = table.IsOurs || table.NodesAreListed;
        Func<string, string> repair = exact ? name => name : WholeNumberRepair(typed);
        Dictionary<string, string> unified = [];
        foreach (IGrouping<string, KeyValuePair<string, int>> node in typed.CountBy(name => name)
            .GroupBy(use => exact ? use.Key : NodeNames.Tidy(repair(use.Key)).TrimEnd('.').ToUpperInvariant()))
        {
            string usual = repair(node.MaxBy(use => (use.Value, use.Key == NodeNames.Tidy(use.Key))).Key);
            foreach ((string name, _) in node)
            {
                unified[name] = usual;
                if (repair(name) != usual)
                {
                    table.Warn($"{table.Label}: '{name}' is read as the node '{usual}'.");
                }
            }
        }

        if (!table.Verbatim && unified.Keys.FirstOrDefault(name => name.Contains('\uFFFD')) is string garbled)
        {
            table.Warn($"{table.Label}: '{garbled}' has lost a letter. Read the file with Import-SdmNetwork, or give Import-Csv its -Encoding.");
        }

        return unified;
    }

    /// <summary>Turns 1.0 into 1, unless names such as 1.1 show that the fraction is part of the name.</summary>
    public static Func<string, string> WholeNumberRepair(IEnumerable<string> names) =>
        names.Any(name => name.AsSpan().ContainsAny('.', ',') && char.IsAsciiDigit(name[0]) && CellText.WithoutZeroFraction(name) == name)
            ? name => name
            : CellText.WithoutZeroFraction;
}
