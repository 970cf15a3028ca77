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
        ("objective", plan.Objective == PlanObjective.Spectrum ? null : plan.Objective),
        ("regenerateAt", plan.RegenerateAt.Count == 0 ? null : plan.RegenerateAt),
        ("costBound", plan.CostBound),
        ("network", NetworkDocument.Write(plan.TrafficSet.Network, FormatVersion.Of(plan))),
        ("traffic", TrafficDocument.Write(plan.TrafficSet)),
        ("existing", plan.Existing.Select(
            range => new Map { ("links", range.Links), ("group", range.Group), ("firstSlot", range.FirstSlot), ("lastSlot", range.LastSlot) })),
        ("lightpaths", plan.Lightpaths.Select(Write)),
        ("blocked", plan.Blocked.Select(blocked => new Map
        {
            ("requestId", blocked.RequestId),
            ("reason", blocked.Reason),
            ("rule", blocked.Rule.Count == 0 ? null : blocked.Rule),
        })),
        ("kept", plan.Kept.Count == 0 ? null : plan.Kept),
        ("moves", plan.Moves.Count == 0 ? null : plan.Moves.Select(move => Write(move.Lightpath))),
        ("stages", plan.Stages.Select(stage => new Map
        {
            ("name", stage.Name),
            ("outcome", stage.Outcome),
            ("lowerBound", stage.LowerBound),
            ("maxSlotIndex", stage.MaxSlotIndex),
            ("seconds", stage.Seconds),
        })),
        ("proof", ProofDocument.Write(plan.Proof)),
    ]);

    /// <summary>The claims of a lightpath. Its cores, frequencies and signal quality follow from them.</summary>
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
        ("segment", lightpath.Segment == 0 ? null : lightpath.Segment),
    ];

    public static Plan Read(DocumentNode root)
    {
        Header.Require(root, Header.Plan);
        root.AllowKeys(
        [
            .. Header.Keys, "name", "algorithm", "status", "maxSlotIndex", "lowerBound", "carriedGbpsBound", "seconds",
            "objective", "regenerateAt", "costBound", "network", "traffic", "existing", "lightpaths", "blocked", "kept", "moves", "stages", "proof",
        ]);

        // The network's oddities were reported when it was first read.
        NetworkDraft draft = NetworkDocument.Read(root.Required("network"), Header.VersionOf(root));
        Network network = (draft with { File = new(root.File.Name, [], _ => { }) }).Build(new());
        TrafficSet set = TrafficDocument.Read(root.Required("traffic"), network, root.File.Stem);
        return new(
            set,
            LightpathRows.Read(DocumentTable.Strict(root, "lightpaths", LightpathRows.Fields), set),
            root["blocked"]?.AsList().Select(ReadBlocked) ?? [],
            SpectrumRows.Existing(
                DocumentTable.Strict(root, "existing", SpectrumRows.Links, SpectrumRows.Group, SpectrumRows.FirstSlot, SpectrumRows.LastSlot)),
            root["stages"]?.AsList().Select(ReadStage) ?? [],
            ProofDocument.Read(root.Required("proof")))
        {
            Name = root["name"]?.AsText() ?? set.Name,
            Algorithm = root["algorithm"]?.AsText() ?? "",
            Status = root.Required("status").AsChoice<PlanStatus>(),
            MaxSlotIndex = root["maxSlotIndex"]?.AsInteger(),
            LowerBound = root.Required("lowerBound").AsInteger(),
            CarriedGbpsBound = root["carriedGbpsBound"]?.AsNumber() ?? set.TotalGbps,
            Seconds = root["seconds"]?.AsNumber() ?? 0,
            Objective = root["objective"]?.AsChoice<PlanObjective>() ?? PlanObjective.Spectrum,
            RegenerateAt = root["regenerateAt"] is DocumentNode sites
                ? root.File.Naming(() => RegeneratorSites.Of(network, Texts(sites)))
                : ValueList<string>.None,
            CostBound = root["costBound"]?.AsNumber(),
            Kept = Texts(root["kept"]),
            Moves = new(LightpathRows.Read(DocumentTable.Strict(root, "moves", LightpathRows.Fields), set)
                .Select((moved, index) => new Move(index + 1, moved))),
        };
    }

    private static BlockedRequest ReadBlocked(DocumentNode node) =>
        new(node.AllowKeys("requestId", "reason", "rule").Required("requestId").AsText(), node.Required("reason").AsChoice<BlockingReason>())
        {
            Rule = Texts(node["rule"]),
        };

    private static ValueList<string> Texts(DocumentNode? list) => new(list?.OneOrMany.Select(item => item.AsText()) ?? []);

    private static Stage ReadStage(DocumentNode node) => new(
        node.AllowKeys("name", "outcome", "lowerBound", "maxSlotIndex", "seconds").Required("name").AsText(),
        node.Required("outcome").AsChoice<StageOutcome>(),
        node["lowerBound"]?.AsInteger(),
        node["maxSlotIndex"]?.AsInteger(),
        node["seconds"]?.AsNumber() ?? 0);
}
