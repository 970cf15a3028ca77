using System.Text.RegularExpressions;
using RmssaTools.Formats.Documents;
using RmssaTools.Formats.Equipment;

namespace RmssaTools.Formats.Foreign;

/// <summary>Turns a service's explicit-route-objects into Route, Via and Avoid. Only a designed network knows which link a fibre or amplifier is on.</summary>
internal sealed partial class GnpyRoutes
{
    private readonly Network network;
    private readonly Dictionary<string, string> nodes = [];
    private readonly Lazy<Dictionary<string, Link>> links;

    public GnpyRoutes(Network network)
    {
        this.network = network;
        links = new(LinksByElement);
        foreach ((GnpySite site, string node) in (network.Signal?.Names?.Sites ?? ValueList<GnpySite>.None).Zip(network.Nodes))
        {
            nodes[site.Uid] = nodes[GnpyTopologyWriter.TransceiverOf(site)] = node;
        }
    }

    public string? NodeOf(string uid) => nodes.GetValueOrDefault(uid) ?? network.Names.Find(uid) ?? network.Names.Find(Gnpy.Site(uid));

    public Request Apply(Request request, DocumentNode? objects, Action<string> notHonoured)
    {
        List<string> passed = [];
        List<string> avoided = [];
        List<Link> taken = [];
        foreach (DocumentNode list in objects?.AsMap().Children ?? [])
        {
            foreach (DocumentNode hop in list.Children.OrderBy(hop => hop.Given("index")?.AsNumber()))
            {
                bool excluded = list.Key == "route-object-exclude-always"
                    || hop.Given("explicit-route-usage")?.AsIdentity().Contains("exclude", StringComparison.Ordinal) == true;
                DocumentNode? uid = hop["num-unnum-hop"].Given("node-id");
                if (uid is not null && NodeOf(uid.AsText()) is string node)
                {
                    (excluded ? avoided : passed).Add(node);
                }
                else if (uid is not null && LinkOf(uid.AsText()) is Link link)
                {
                    Take(link, excluded);
                }
                else if (uid is not null && network.Signal?.Names is not null && hop["num-unnum-hop"].Given("hop-type")?.AsIdentity() != "LOOSE")
                {
                    throw uid.Error($"request '{request.Id}' names '{uid.Value}', which is no element of the network.", ErrorIds.UnknownNode);
                }
                else
                {
                    notHonoured("route constraints (explicit-route-objects) that name no known element");
                }
            }
        }

        string[] all = [.. passed.Prepend(request.Source).Append(request.Destination)];
        string[] route = [.. all.Where((node, index) => index == 0 || node != all[index - 1])];
        bool whole = route.Zip(route.Skip(1)).SequenceEqual(taken.Select(link => (link.Source, link.Target)));
        if (taken.Count > 0 && (!whole || taken.Exists(network.HasParallel)))
        {
            notHonoured("route constraints that pick single links, beyond passing both their ends,");
        }

        return request with { Route = whole ? route : [], Via = whole ? [] : route[1..^1], Avoid = avoided };

        void Take(Link link, bool excluded)
        {
            if (excluded)
            {
                notHonoured("route constraints that exclude a link");
            }
            else if (!taken.Contains(link))
            {
                taken.Add(link);
                passed.AddRange([link.Source, link.Target]);
            }
        }
    }

    [GeneratedRegex(@"_\(\d+/\d+\)\z")]
    private static partial Regex SpanNumber();

    /// <summary>The design numbers the spans of a fibre, and names an amplifier that it adds after the fibre beside it.</summary>
    private Link? LinkOf(string uid)
    {
        IEnumerable<string> tails = uid.StartsWith("Edfa_", StringComparison.Ordinal)
            ? Enumerable.Range(1, uid.Length - 1).Where(start => uid[start - 1] == '_').Select(start => uid[start..])
            : [];
        return tails.Prepend(uid).SelectMany(name => new[] { name, SpanNumber().Replace(name, "") })
            .Select(name => links.Value.GetValueOrDefault(name)).FirstOrDefault(link => link is not null);
    }

    private Dictionary<string, Link> LinksByElement() =>
        network.Signal?.Names?.Topology is string topology
            ? GnpyTopology.LayoutOf(GnpyCopy.Parse(topology)).LinesOf(network.Nodes, network.Links).Zip(network.Links)
                .SelectMany(line => line.First.Elements, (line, element) => (GnpyTopology.Uid(element), line.Second)).ToDictionary()
            : network.Links.ToDictionary(GnpyTopologyWriter.FiberOf);
}
