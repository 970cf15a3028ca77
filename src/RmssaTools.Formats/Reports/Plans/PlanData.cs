using System.Text.Json;
using RmssaTools.Explaining;

namespace RmssaTools.Formats.Reports;

/// <summary>A valid plan as the JSON that Assets/model.js reads. Rows are arrays, which keeps a large page small.</summary>
internal static class PlanData
{
    public static Markup Of(Plan plan, Findings findings, CancellationToken cancellation)
    {
        Network network = plan.TrafficSet.Network;
        Dictionary<string, int> nodes = Ranks(network.Nodes, StringComparer.Ordinal);
        string[] byRate = [.. network.Modulations.OrderByDescending(modulation => modulation.GbpsPerCarrier).Select(modulation => modulation.Name)];
        Dictionary<string, int> modulations = Ranks(byRate, StringComparer.OrdinalIgnoreCase);
        Dictionary<string, Request> requests = plan.TrafficSet.Requests.ToDictionary(request => request.Id);
        ILookup<string, Lightpath> regenerated = plan.Lightpaths
            .Where(path => path.StartsAtRegenerator)
            .ToLookup(path => network.Links[path.Links[0]].Source);
        var layout = MapLayout.Of(network, cancellation);
        var data = new
        {
            network.Groups,
            network.Slots,
            network.SlotGHz,
            network.BandStartTHz,
            plan.LowerBound,
            MaxSlot = plan.MaxSlotIndex,
            layout.Geographic,
            Priced = PricedLinks.Of(plan).Count > 0,
            Modulations = byRate,
            Nodes = network.Nodes.Zip(layout.Positions, (node, at) => Row(node, at.X, at.Y, regenerated[node].Count())),
            Links = network.Links.Zip(LinkLoads.Of(plan), (link, load) => Row(
                nodes[link.Source], nodes[link.Target], link.LengthKm, link.ReverseId,
                load.UsedSlots, load.ExistingSlots, load.MaxSlotIndex, load.UtilizationPercent, load.Bottleneck, link.Name)),
            Lightpaths = plan.Lightpaths.Select(path => Row(
                path.RequestId, path.Gbps, path.Role == LightpathRole.Backup, path.Direction == LightpathDirection.Reverse, path.Links, path.LengthKm,
                modulations[path.Modulation], path.Carriers, path.Group, path.FirstSlot, path.LastSlot, path.CenterTHz, path.WidthGHz, path.N, path.M,
                path.Segment, path.GsnrDb, path.MarginDb, path.LatencyMs)),
            Existing = plan.Existing.Select(range => Row(range.Links, range.Group, range.FirstSlot, range.LastSlot)),
            Blocked = plan.Blocked.Select(blocked => (Request: requests[blocked.RequestId], blocked.Reason, blocked.Rule)).Select(row => Row(
                row.Request.Id, nodes[row.Request.Source], nodes[row.Request.Destination], row.Request.Gbps, row.Reason.ToString(), row.Rule)),
            Equipment = EquipmentCount.Of(plan).Select(row => Row(nodes[row.Node], row.Modulation, row.Transceivers, row.InRegenerators, row.Cost)),
            Failures = findings.Failures.Select(row => Row(
                row.Failure, row.Kind.ToString(), row.Links,
                row.AffectedGbps, row.ProtectedGbps, row.RestoredGbps, row.RestorableGbpsBound, row.LostGbps, Hits(row))),
            Changes = findings.Changes.Select(row => Row(
                row.RequestId, row.Change.ToString(), row.Source, row.Destination, row.Gbps, row.Before, row.After, FormerLinks(row, network))),
            Moves = plan.Moves.Select(move => Row(
                move.Step, move.RequestId, move.Role.ToString(), move.Links, move.Modulation, move.Group, move.FirstSlot, move.LastSlot, move.CenterTHz)),
        };

        // The default encoder escapes <, > and &, so no name can end the script element that holds this.
        return Markup.Trusted(JsonSerializer.Serialize(data, JsonSerializerOptions.Web));
    }

    /// <summary>Each request that a failure hits, with its outcome and the links that it is restored over.</summary>
    private static IEnumerable<object?[]> Hits(FailureImpact failure)
    {
        ILookup<string, int> restoredOver = failure.Restoration
            .Where(path => path.Direction == LightpathDirection.Forward)
            .OrderBy(path => path.Segment)
            .SelectMany(path => path.Links, (path, link) => (path.RequestId, Link: link))
            .ToLookup(hop => hop.RequestId, hop => hop.Link);
        (string Name, ValueList<string> Ids)[] outcomes =
            [("Lost", failure.LostRequests), ("Restored", failure.RestoredRequests), ("Protected", failure.ProtectedRequests)];
        return outcomes.SelectMany(outcome => outcome.Ids.Select(id => Row(id, outcome.Name, restoredOver[id])));
    }

    /// <summary>The earlier plan's network may number its links otherwise, so they are found by their ends. Those that are gone are left out.</summary>
    private static IEnumerable<int> FormerLinks(PlanChange change, Network network) =>
        from path in change.LightpathsBefore
        from hop in path.Links.Index()
        let parallel = network.LinksBetween(path.Path[hop.Index], path.Path[hop.Index + 1])
        where parallel.Length > 0
        select (parallel.FirstOrDefault(link => link.Id == hop.Item) ?? parallel[0]).Id;

    private static object?[] Row(params object?[] cells) => cells;

    private static Dictionary<string, int> Ranks(IEnumerable<string> names, StringComparer comparer) =>
        names.Index().ToDictionary(name => name.Item, name => name.Index, comparer);
}
