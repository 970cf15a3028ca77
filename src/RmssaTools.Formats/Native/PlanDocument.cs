using RmssaTools.Formats.Documents;
using RmssaTools.Formats.Importing;
using RmssaTools.Formats.Tables;

namespace RmssaTools.Formats.Native;

/// <summary>A whole plan in our YAML and JSON. Its figures are read as claims, for the checker to judge.</summary>
internal static class PlanDocument
{
    public static Map Write(Plan plan) => Header.Over(Header.Plan, FormatVersion.Of(plan),
    [
        ("name", plan.Name),
        ("algorithm", plan.Algorithm),
        ("status", plan.Status),
        ("maxSlotIndex", plan.MaxSlotIndex),
        ("lowerBound", plan.LowerBound),
        ("carriedGbpsBound", plan.CarriedGbpsBound),
        ("seconds", plan.Seconds),
        ("network", NetworkDocument.Write(plan.TrafficSet.Network, FormatVersion.Of(plan))),
        ("traffic", TrafficDocument.Write(plan.TrafficSet)),
        ("existing", plan.Existing.Select(
            range => new Map { ("links", range.Links), ("group", range.Group), ("firstSlot", range.FirstSlot), ("lastSlot", range.LastSlot) })),
        ("lightpaths", plan.Lightpaths.Select(Write)),
        ("blocked", plan.Blocked.Select(blocked => new Map { ("requestId", blocked.RequestId), ("reason", blocked.Reason) })),
        ("stages", plan.Stages.Select(stage => new Map
        {
            ("name", stage.Name),
            ("outcome", stage.Outcome),
            ("lowerBound", stage.LowerBound),
            ("maxSlotIndex", stage.MaxSlotIndex),
            ("seconds", stage.Seconds),
        })),
        ("proof", new Map
        {
            ("kind", plan.Proof.Kind),
            ("prices", plan.Proof.Prices.Select(price => new Map { ("link", price.Link), ("width", price.Width), ("price", price.Price) })),
        }),
    ]);

    /// <summary>The claims of a lightpath. Its cores and frequencies follow from them.</summary>
    private static Map Write(Lightpath lightpath) =>
    [
        ("requestId", lightpath.RequestId),
        ("source", lightpath.Source),
        ("destination", lightpath.Destination),
        ("gbps", lightpath.Gbps),
        ("role", lightpath.Role),
        ("direction", lightpath.Direction),
        ("path", lightpath.Path),
        ("links", lightpath.Links),
        ("lengthKm", lightpath.LengthKm),
        ("modulation", lightpath.Modulation),
        ("carriers", lightpath.Carriers),
        ("group", lightpath.Group),
        ("firstSlot", lightpath.FirstSlot),
        ("lastSlot", lightpath.LastSlot),
    ];

    public static Plan Read(DocumentNode root)
    {
        Header.Require(root, Header.Plan);
        root.AllowKeys(
        [
            .. Header.Keys, "name", "algorithm", "status", "maxSlotIndex", "lowerBound", "carriedGbpsBound", "seconds",
            "network", "traffic", "existing", "lightpaths", "blocked", "stages", "proof",
        ]);

        // The network's oddities were reported when it was first read.
        NetworkDraft draft = NetworkDocument.Read(root.Required("network"), Header.VersionOf(root));
        Network network = (draft with { File = new(root.File.Name, [], _ => { }) }).Build(new());
        TrafficSet set = TrafficDocument.Read(root.Required("traffic"), network, root.File.Stem);
        DocumentNode proof = root.Required("proof").AllowKeys("kind", "prices");
        return new(
            set,
            LightpathRows.Read(DocumentTable.Strict(root, "lightpaths", LightpathRows.Fields), set),
            root["blocked"]?.AsList().Select(ReadBlocked) ?? [],
            SpectrumRows.Existing(
                DocumentTable.Strict(root, "existing", SpectrumRows.Links, SpectrumRows.Group, SpectrumRows.FirstSlot, SpectrumRows.LastSlot)),
            root["stages"]?.AsList().Select(ReadStage) ?? [],
            new(proof.Required("kind").AsChoice<ProofKind>(), SpectrumRows.Prices(DocumentTable.Strict(proof, "prices", SpectrumRows.PriceFields))))
        {
            Name = root["name"]?.AsText() ?? set.Name,
            Algorithm = root["algorithm"]?.AsText() ?? "",
            Status = root.Required("status").AsChoice<PlanStatus>(),
            MaxSlotIndex = root["maxSlotIndex"]?.AsInteger(),
            LowerBound = root.Required("lowerBound").AsInteger(),
            CarriedGbpsBound = root["carriedGbpsBound"]?.AsNumber() ?? set.TotalGbps,
            Seconds = root["seconds"]?.AsNumber() ?? 0,
        };
    }

    private static BlockedRequest ReadBlocked(DocumentNode node) =>
        new(node.AllowKeys("requestId", "reason").Required("requestId").AsText(), node.Required("reason").AsChoice<BlockingReason>());

    private static Stage ReadStage(DocumentNode node) => new(
        node.AllowKeys("name", "outcome", "lowerBound", "maxSlotIndex", "seconds").Required("name").AsText(),
        node.Required("outcome").AsChoice<StageOutcome>(),
        node["lowerBound"]?.AsInteger(),
        node["maxSlotIndex"]?.AsInteger(),
        node["seconds"]?.AsNumber() ?? 0);
}
