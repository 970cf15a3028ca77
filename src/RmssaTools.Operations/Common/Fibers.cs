namespace RmssaTools.Operations;

/// <summary>A network's fibre pairs, as planners know them. A one-way link is a pair of its own.</summary>
internal sealed class Fibers(Network network)
{
    /// <summary>The first link of each.</summary>
    public IEnumerable<Link> All => network.Links.Where(link => link.Id == link.PairId);

    public static int[] LinksOf(Link link) => link.ReverseId is int back ? [link.Id, back] : [link.Id];

    public Link FirstOf(int link) => network.Links[network.Links[link].PairId];

    /// <summary>The planner's own name, or else its ends, with the link's id where they do not tell it from another.</summary>
    public string NameOf(int id) => FirstOf(id) is var link && link.Name is string name
        ? name
        : $"{link.Source}-{link.Target}{(network.HasParallel(link) ? Invariant($" (link {link.Id})") : "")}";
}
