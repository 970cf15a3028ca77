using RmssaTools.Formats.Tables;

namespace RmssaTools.Formats.Existing;

/// <summary>Finds a network's links by the ids, names and lengths that a planner's rows give.</summary>
internal sealed class LinkIndex(Network network)
{
    private readonly ILookup<string, Link> byName =
        network.Links.Where(link => !string.IsNullOrEmpty(link.Name)).ToLookup(link => Key(link.Name!), StringComparer.OrdinalIgnoreCase);

    public bool HasNames => byName.Count > 0;

    /// <summary>Both directions of a fibre pair have its name.</summary>
    public Link[] Named(string name) => [.. byName[Key(name)]];

    public string? FindName(string typed) => byName[Key(typed)].FirstOrDefault()?.Name;

    /// <summary>Ids that the network lacks are left to <see cref="ExistingRules"/>.</summary>
    public Link[] Known(IEnumerable<int> ids) => [.. ids.Where(network.HasLink).Select(id => network.Links[id])];

    /// <summary>A fibre beside this one that is nearer to a length, which suggests that the two have changed places in the link table.</summary>
    public Link? ParallelNearer(Link link, double lengthKm) =>
        network.LinksBetween(link.Source, link.Target).Where(other => Math.Abs(other.LengthKm - lengthKm) < Math.Abs(link.LengthKm - lengthKm))
            .MinBy(other => Math.Abs(other.LengthKm - lengthKm));

    /// <summary>Those of the links that lead from one site to the other, in order; null if they do not.</summary>
    public static List<Link>? Chain(IEnumerable<Link> links, string source, string target)
    {
        ILookup<string, Link> leaving = links.ToLookup(link => link.Source);
        Dictionary<string, List<Link>> reached = new() { [source] = [] };
        for (Queue<string> next = new([source]); next.TryDequeue(out string? site);)
        {
            foreach (Link link in leaving[site].Where(link => !reached.ContainsKey(link.Target)))
            {
                reached[link.Target] = [.. reached[site], link];
                next.Enqueue(link.Target);
            }
        }

        return reached.GetValueOrDefault(target);
    }

    private static string Key(string name) => CellText.WithoutZeroFraction(NodeNames.Tidy(name));
}
