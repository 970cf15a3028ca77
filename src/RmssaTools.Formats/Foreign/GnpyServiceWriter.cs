using RmssaTools.Formats.Documents;
using RmssaTools.Formats.Files;
using RmssaTools.Formats.Tables;

namespace RmssaTools.Formats.Foreign;

/// <summary>Writes a plan as a GNPy service file in which every route, mode and slot is fixed, so that GNPy only checks it.</summary>
internal sealed class GnpyServiceWriter
{
    private readonly Plan plan;
    private readonly Network network;
    private readonly GnpyNames names;
    private readonly string file;
    private readonly Dictionary<string, Request> requests;
    private readonly HashSet<string> ids;
    private readonly Dictionary<(string Links, int Mode), int> alike = [];

    private GnpyServiceWriter(string file, Plan plan)
    {
        (this.file, this.plan, network) = (file, plan, plan.TrafficSet.Network);
        names = network.Signal?.Names ?? throw Refusal("GNPy needs each lightpath's transceiver. Make the network with -Equipment");
        requests = plan.TrafficSet.Requests.ToDictionary(request => request.Id);
        ids = [.. requests.Keys];
    }

    public static void Write(string path, Plan plan, Action<string> warn)
    {
        var writer = new GnpyServiceWriter(Path.GetFileName(path), plan);
        Lightpath[] forward = [.. plan.Lightpaths.Where(lightpath => lightpath.Direction == LightpathDirection.Forward)];
        DocumentWriter.Write(path, OutputFormat.Json, [("path-request", writer.Services(forward))]);
        foreach ((string what, IEnumerable<string> concerned) in writer.Caveats(forward).Where(caveat => caveat.Ids.Any()))
        {
            warn($"{writer.file}: {what}: {CellText.List(concerned.Distinct())}.");
        }
    }

    private RmssaException Refusal(string cause) => new(ErrorIds.NotSupported, $"'{file}' is not written: {cause}.");

    /// <summary>GNPy has neither protection nor regenerators, so each transparent segment is a service.</summary>
    private List<Map> Services(Lightpath[] forward)
    {
        if (network.Cores > 1)
        {
            throw Refusal(Invariant($"GNPy plans one core, and the network has {network.Cores}"));
        }

        ILookup<(string, LightpathRole), Lightpath> routes = forward.ToLookup(lightpath => (lightpath.RequestId, lightpath.Role));
        return [.. forward.Select(lightpath => Service(lightpath, IdOf(lightpath, routes[(lightpath.RequestId, lightpath.Role)].Count() > 1)))];
    }

    private string IdOf(Lightpath lightpath, bool regenerated)
    {
        string id = lightpath.RequestId + (lightpath.Role == LightpathRole.Backup ? " backup" : "")
            + (regenerated ? Invariant($" segment {lightpath.Segment}") : "");
        return id == lightpath.RequestId ? id : Gnpy.Unique(id, ids);
    }

    private Map Service(Lightpath lightpath, string id)
    {
        if (!requests.TryGetValue(lightpath.RequestId, out Request? request) || network.ModeIndex(lightpath.Modulation) is not int mode
            || lightpath.Links.Count == 0 || !lightpath.Links.All(network.HasLink))
        {
            throw new RmssaException(ErrorIds.InvalidPlan, $"'{file}' is not written: the lightpath '{lightpath}' is not valid. Test-RmssaPlan says why.");
        }

        double spacingGHz = Math.Max(network.Modulations[mode].CarrierGHz ?? network.CarrierGHz, request.SpacingGHz ?? 0);
        string? cause = lightpath is not { N: not null, M: not null } ? "is not on the ITU grid"
            : lightpath.M < lightpath.Carriers * GnpySlots.PerCarrier(spacingGHz)
                ? Invariant($"has carriers of {spacingGHz} GHz, which GNPy widens to whole slots")
            : lightpath.Links.Any(link => network.Links[link].ReverseId is null) ? "takes a one-way link, and GNPy needs the way back"
            : null;
        string source = TransceiverAt(network.Links[lightpath.Links[0]].Source);
        string destination = TransceiverAt(network.Links[lightpath.Links[^1]].Target);
        return cause is not null ? throw Refusal($"the lightpath of request '{request.Id}' {cause}") :
        [
            ("request-id", id),
            ("source", source),
            ("destination", destination),
            ("src-tp-id", source),
            ("dst-tp-id", destination),
            ("bidirectional", request.Bidirectional),
            ("path-constraints", new Map
            {
                ("te-bandwidth", new Map
                {
                    ("technology", "flexi-grid"),
                    ("trx_type", names.Modes[mode].Transceiver),
                    ("trx_mode", names.Modes[mode].Format),
                    ("effective-freq-slot", new Map[] { [("N", lightpath.N), ("M", lightpath.M)] }),
                    ("spacing", (decimal)spacingGHz * 1e9m),
                    ("path_bandwidth", (decimal)lightpath.Gbps * 1e9m),
                }),
            }),
            ("explicit-route-objects", new Map { ("route-object-include-exclude", Hops(lightpath, mode).Select(Hop).ToList()) }),
        ];
    }

    /// <summary>A ROADM alone says only "somewhere on the route", so an element of each link is named too.</summary>
    private IEnumerable<string> Hops(Lightpath lightpath, int mode)
    {
        List<string> hops = [.. lightpath.Links.SelectMany(link => new[] { RoadmAt(network.Links[link].Source), names.Links[link] })
            .Append(RoadmAt(network.Links[lightpath.Links[^1]].Target)).Where(uid => uid.Length > 0)];

        // GNPy merges services whose hops and mode are the same. Repeating the first hop keeps them apart, and changes no route.
        (string, int) key = (lightpath.Links.ToString(), mode);
        int earlier = alike.GetValueOrDefault(key);
        alike[key] = earlier + 1;
        return Enumerable.Repeat(hops[0], earlier).Concat(hops);
    }

    private static OneLine Hop(string uid, int index) => new(
    [
        ("index", index),
        ("explicit-route-usage", "route-include-ero"),
        ("num-unnum-hop", new Map { ("node-id", uid), ("link-tp-id", uid), ("hop-type", "STRICT") }),
    ]);

    private string TransceiverAt(string node) => GnpyTopologyWriter.TransceiverOf(names.Sites[network.Names.IndexOf(node)]);

    private string RoadmAt(string node) => names.Sites[network.Names.IndexOf(node)] is var site && site.Uid != site.Transceiver ? site.Uid : "";

    private IEnumerable<(string What, IEnumerable<string> Ids)> Caveats(Lightpath[] forward)
    {
        yield return ("requests that the plan does not carry are left out", requests.Keys.Except(forward.Select(lightpath => lightpath.RequestId)));
        yield return ("GNPy reserves both directions for a one-way request, so it will block some of these, whose slots face each other", Facing());

        yield return (
            "GNPy takes the first of parallel fibres for the way back, so it may block some of these",
            forward.Where(lightpath => lightpath.Links.Any(link => network.LinksBetween(network.Links[link].Target, network.Links[link].Source).Length > 1))
                .Select(lightpath => lightpath.RequestId));
    }

    private List<string> Facing()
    {
        ILookup<int, Lightpath> oneWay = plan.Lightpaths.Where(lightpath => requests.GetValueOrDefault(lightpath.RequestId) is { Bidirectional: false })
            .SelectMany(lightpath => lightpath.Links, (lightpath, link) => (lightpath, link)).ToLookup(use => use.link, use => use.lightpath);
        return
        [
            .. from uses in oneWay
               from lightpath in uses
               let facing = oneWay[network.Links[uses.Key].ReverseId ?? -1]
               where facing.Any(other => other.FirstSlot <= lightpath.LastSlot && lightpath.FirstSlot <= other.LastSlot)
               select lightpath.RequestId,
        ];
    }
}
