using RmssaTools.Formats.Tables;

namespace RmssaTools.Formats.Handoff;

/// <summary>A plan for those who order and provision it. The sheets have the columns of our tables, so that they can be read again.</summary>
internal static class PlanWorkbook
{
    public static void Write(string path, Plan plan)
    {
        Sheet[] existing = plan.Existing.Count > 0 ? [Existing(plan)] : [];
        WorkbookWriter.Write(path, [Services(plan.TrafficSet), Lightpaths(plan), Equipment(plan), Blocked(plan), .. existing, Summary(plan)]);
    }

    private static Sheet Services(TrafficSet set) => Sheet.Of<Request>(
        nameof(Services),
        set.Requests,
        [.. RequestColumns.Plain, .. RequestColumns.RulesOf(set.Requests), Version<Request>(FormatVersion.Of([set]))]);

    private static Sheet Lightpaths(Plan plan) => Sheet.Of<Lightpath>(
        nameof(Lightpaths), plan.Lightpaths, [.. PlanFile.ColumnsOf(plan), Version<Lightpath>(FormatVersion.OfLightpaths(plan))]);

    private static Sheet Equipment(Plan plan) => Sheet.Of(
        nameof(Equipment),
        EquipmentCount.Of(plan),
        (nameof(EquipmentCount.Node), row => row.Node),
        (nameof(EquipmentCount.Modulation), row => row.Modulation),
        (nameof(EquipmentCount.Transceivers), row => row.Transceivers),
        (nameof(EquipmentCount.InRegenerators), row => row.InRegenerators),
        (nameof(EquipmentCount.Cost), row => row.Cost));

    private static Sheet Blocked(Plan plan) => Sheet.Of(
        nameof(Blocked),
        plan.Blocked,
        (nameof(BlockedRequest.RequestId), row => row.RequestId),
        (nameof(BlockedRequest.Source), row => row.Source),
        (nameof(BlockedRequest.Destination), row => row.Destination),
        (nameof(BlockedRequest.Gbps), row => row.Gbps),
        (nameof(BlockedRequest.Reason), row => row.Reason),
        (nameof(BlockedRequest.Rule), row => row.Rule));

    private static Sheet Existing(Plan plan) => Sheet.Of(
        nameof(Existing),
        plan.Existing,
        (nameof(OccupiedSpectrum.Links), row => row.Links),
        (nameof(OccupiedSpectrum.Group), row => row.Group),
        (nameof(OccupiedSpectrum.FirstSlot), row => row.FirstSlot),
        (nameof(OccupiedSpectrum.LastSlot), row => row.LastSlot),
        Version<OccupiedSpectrum>(FormatVersion.First));

    private static Sheet Summary(Plan plan) => new(
        nameof(Summary),
        ["Property", "Value"],
        [
            [nameof(plan.Name), plan.Name],
            [nameof(Network), plan.TrafficSet.Network.Name],
            [nameof(plan.Status), plan.Status],
            [nameof(plan.MaxSlotIndex), plan.MaxSlotIndex],
            [nameof(plan.LowerBound), plan.LowerBound],
            [nameof(plan.CarriedGbps), plan.CarriedGbps],
            [nameof(plan.Regenerators), plan.Regenerators],
            [nameof(plan.Cost), plan.Cost],
            [nameof(plan.CostBound), plan.CostBound],
            [nameof(plan.Explanation), plan.Explanation],
        ]);

    private static (string, Func<T, object?>) Version<T>(int version) => (FormatVersion.Column, _ => version);
}
