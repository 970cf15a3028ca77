namespace RmssaTools.Operations;

/// <summary>One thing that can fail.</summary>
/// <param name="Kind">What it is.</param>
/// <param name="Name">For users.</param>
/// <param name="Links">The ids of the links that go down with it.</param>
internal sealed record Failure(FailureKind Kind, string Name, int[] Links)
{
    public static IEnumerable<Failure> AllOf(Network network, FailureKind kind)
    {
        var fibers = new Fibers(network);
        return kind switch
        {
            FailureKind.Link => fibers.All.Select(link => new Failure(kind, fibers.NameOf(link.Id), Fibers.LinksOf(link))),
            FailureKind.Node => network.Nodes.Select(node =>
                new Failure(kind, node, [.. network.Links.Where(link => link.Source == node || link.Target == node).Select(link => link.Id)])),
            FailureKind.RiskGroup =>
                from link in network.Links
                from risk in link.RiskGroups
                group link.Id by risk into members
                select new Failure(kind, members.Key, [.. members]),
            _ => throw new RmssaException(ErrorIds.InvalidOption, $"Failure is {kind}, but must be Link, Node or RiskGroup."),
        };
    }

    public bool TakesAnEndOf(Request request) => Kind == FailureKind.Node && (request.Source == Name || request.Destination == Name);

    /// <summary>The same spectrum, with the failed links held whole by a row of their own.</summary>
    public List<OccupiedSpectrum> Closing(Network network, IEnumerable<OccupiedSpectrum> existing)
    {
        List<OccupiedSpectrum> ranges = [new(Links, null, 0, network.Slots - 1)];
        foreach (OccupiedSpectrum range in existing)
        {
            if (range.LinksOn(network).Where(link => !Links.Contains(link)).ToArray() is [_, ..] others)
            {
                ranges.Add(others.Length == range.Links.Count ? range : new(others, range.Group, range.FirstSlot, range.LastSlot));
            }
        }

        return ranges;
    }
}
