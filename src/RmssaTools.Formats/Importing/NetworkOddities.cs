using System.Text.RegularExpressions;
using RmssaTools.Formats.Tables;

namespace RmssaTools.Formats.Importing;

/// <summary>Warns of what is allowed in a network, but is more likely a slip of the pen or of the unit.</summary>
internal static partial class NetworkOddities
{
    // Half way round the Earth.
    private const double LongestLinkKm = 20_000;

    // The finest grid in use is 3.125 GHz, and the whole C band is under 5,000.
    private const double NarrowestGHz = 1;
    private const double NarrowestGuardGHz = 0.1;
    private const double WidestGHz = 1000;

    private const int LongestComparedName = 64;

    /// <param name="network">To look at.</param>
    /// <param name="namesAreTyped">Whether the nodes come from the ends of the links alone, so that a misspelt end becomes a node.</param>
    /// <param name="warn">Takes each cause.</param>
    public static void Report(Network network, bool namesAreTyped, Action<string> warn)
    {
        Links(
            network.Links.Where(link => link.LengthKm > LongestLinkKm),
            Invariant($"are longer than {LongestLinkKm:N0} km, half way round the Earth. Are their lengths in metres?"));
        Links(network.Links.Where(link => link.Cores < network.Granularity), "have fewer cores than are switched together, so they carry nothing.");
        Width(nameof(Network.SlotGHz), network.SlotGHz, NarrowestGHz);
        Width(nameof(Network.CarrierGHz), network.CarrierGHz, NarrowestGHz);
        Width(nameof(Network.GuardGHz), network.GuardGHz, NarrowestGuardGHz);
        foreach (Modulation mode in network.Modulations)
        {
            Width($"CarrierGHz of '{mode.Name}'", mode.CarrierGHz ?? 0, NarrowestGHz);
        }

        ReportIdleSignal(network, warn);
        if (namesAreTyped && NearMisses(network) is { Count: > 0 } misses)
        {
            warn($"a site that has one neighbour is nearly another's name, and is kept as a node of its own: {string.Join("; ", misses.Take(20))}.");
        }

        void Links(IEnumerable<Link> odd, string cause)
        {
            odd = odd.DistinctBy(link => link.PairId);
            if (odd.Select(link => Invariant($"{link}, {link.LengthKm:#,0.###} km")).ToList() is { Count: > 0 } listed)
            {
                warn($"the links {CellText.List(listed)} {cause}");
            }
        }

        void Width(string name, double ghz, double least)
        {
            if ((ghz > 0 && ghz < least) || ghz > WidestGHz)
            {
                (string unit, double factor) = ghz < least ? ("THz", 1e3) : ("MHz", 1e-3);
                warn(Invariant($"{name} is {ghz:0.######} GHz. If that is in {unit}, give {Units.Scale(ghz, factor)}."));
            }
        }
    }

    /// <summary>For each node, the far end of each fibre pair or one-way link, whichever way it runs.</summary>
    public static Dictionary<string, List<string>> Neighbours(Network network)
    {
        Dictionary<string, List<string>> neighbours = network.Nodes.ToDictionary(node => node, _ => new List<string>());
        foreach (Link link in network.Links.Where(link => link.Id == link.PairId))
        {
            neighbours[link.Source].Add(link.Target);
            neighbours[link.Target].Add(link.Source);
        }

        return neighbours;
    }

    private static void ReportIdleSignal(Network network, Action<string> warn)
    {
        string[] demanding = [.. network.Modulations.Where(mode => mode.RequiredGsnrDb is not null).Select(mode => mode.Name)];
        if (network.Signal is null && demanding.Length > 0)
        {
            warn($"the links have no GsnrDb, so ReachKm alone limits the modes {CellText.List(demanding)}, and their RequiredGsnrDb is not checked.");
        }
        else if (network.Signal is null && network is not { TerminalGsnrDb: null, MarginDb: 0 })
        {
            warn("TerminalGsnrDb and MarginDb have no effect, because the links have no GsnrDb.");
        }
        else if (network.Signal is not null && demanding.Length == 0)
        {
            warn("no mode has a RequiredGsnrDb, so signal quality limits no route.");
        }
    }

    /// <summary>Two names are one slip apart if they are the same once a letter is taken from either or from both.</summary>
    private static List<string> NearMisses(Network network)
    {
        Dictionary<string, List<string>> neighbours = Neighbours(network);
        string[] leaves = [.. network.Nodes.Where(node => neighbours[node] is [string first, ..] all && all.TrueForAll(other => other == first))];
        if (leaves.Length == 0)
        {
            return [];
        }

        ILookup<string, string> near = network.Nodes.SelectMany(node => Shortened(node).Select(key => (key, node))).ToLookup(use => use.key, use => use.node);
        HashSet<string> reported = [];
        List<string> misses = [];
        foreach (string node in leaves)
        {
            if (Shortened(node).SelectMany(key => near[key]).FirstOrDefault(other => other != node && !neighbours[node].Contains(other)) is string meant
                && !reported.Contains(meant) && reported.Add(node))
            {
                misses.Add($"'{node}' and '{meant}'");
            }
        }

        return misses;
    }

    // Digits, initials and short words are what tells sites such as LON1 and LON2, or Leeds East and Leeds West, apart.
    private static IEnumerable<string> Shortened(string name) => name.Length > LongestComparedName ? [] : Word().Matches(name)
        .SelectMany(word => Enumerable.Range(word.Index + 1, word.Length - 1))
        .Select(at => name.Remove(at, 1).ToUpperInvariant()).Append(CellText.Key(name).ToUpperInvariant()).Append(name.ToUpperInvariant());

    [GeneratedRegex(@"\p{L}\p{Ll}{3,}|\p{Lu}{6,}")]
    private static partial Regex Word();
}
