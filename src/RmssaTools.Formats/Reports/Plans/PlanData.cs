using System.Text.Json;
using RmssaTools.Explaining;

namespace RmssaTools.Formats.Reports;

/// <summary>A valid plan as the JSON that Assets/model.js reads. Rows are arrays, which keeps a large page small.</summary>
internal static class PlanData
{
    public static Markup Of(Plan plan, CancellationToken cancellation)
    {
        Network network = plan.TrafficSet.Network;
        Dictionary<string, int> nodes = Ranks(network.Nodes, StringComparer.Ordinal);
        string[] byRate = [.. network.Modulations.OrderByDescending(modulation => modulation.GbpsPerCarrier).Select(modulation => modulation.Name)];
        Dictionary<string, int> modulations = Ranks(byRate, StringComparer.OrdinalIgnoreCase);
        Dictionary<string, Request> requests = plan.TrafficSet.Requests.ToDictionary(request => request.Id);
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
            Nodes = network.Nodes.Zip(layout.Positions, (node, at) => Row(node, at.X, at.Y)),
            Links = network.Links.Zip(LinkLoads.Of(plan), (link, load) => Row(
                nodes[link.Source], nodes[link.Target], link.LengthKm, link.ReverseId,
                load.UsedSlots, load.ExistingSlots, load.MaxSlotIndex, load.UtilizationPercent, load.Bottleneck)),
            Lightpaths = plan.Lightpaths.Select(path => Row(
                path.RequestId, path.Gbps, path.Role == LightpathRole.Backup, path.Direction == LightpathDirection.Reverse, path.Links, path.LengthKm,
                modulations[path.Modulation], path.Carriers, path.Group, path.FirstSlot, path.LastSlot, path.CenterTHz, path.WidthGHz, path.N, path.M,
                path.Segment, path.GsnrDb, path.MarginDb)),
            Existing = plan.Existing.Select(range => Row(range.Links, range.Group, range.FirstSlot, range.LastSlot)),
            Blocked = plan.Blocked.Select(blocked => (Request: requests[blocked.RequestId], blocked.Reason, blocked.Rule)).Select(row => Row(
                row.Request.Id, nodes[row.Request.Source], nodes[row.Request.Destination], row.Request.Gbps, row.Reason.ToString(), row.Rule)),
        };

        // The default encoder escapes <, > and &, so no name can end the script element that holds this.
        return Markup.Trusted(JsonSerializer.Serialize(data, JsonSerializerOptions.Web));
    }

    private static object?[] Row(params object?[] cells) => cells;

    private static Dictionary<string, int> Ranks(IEnumerable<string> names, StringComparer comparer) =>
        names.Index().ToDictionary(name => name.Item, name => name.Index, comparer);
}
