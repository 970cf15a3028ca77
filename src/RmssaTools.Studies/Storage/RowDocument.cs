using RmssaTools.Formats.Documents;

namespace RmssaTools.Studies;

/// <summary>The three parts of a run's row as they are stored: its cell's settings, its label and its result.</summary>
internal static class RowDocument
{
    public static Map WriteSettings(StudySettings settings) =>
    [
        ("network", settings.Network),
        ("fiber", settings.Fiber),
        ("cores", settings.Cores),
        ("granularity", settings.Granularity),
        ("groups", settings.Groups),
        ("traffic", settings.Traffic),
        ("count", settings.Count),
        ("algorithm", settings.Algorithm),
        ("asPublished", settings.AsPublished),
        ("k", settings.K),
        ("pathRule", settings.PathRule),
        ("timeLimitSeconds", settings.TimeLimitSeconds),
        ("otherSettings", settings.OtherSettings),
    ];

    public static StudySettings ReadSettings(DocumentNode node) => new()
    {
        Network = node.Required("network").AsText(),
        Fiber = node["fiber"]?.AsChoice<Fiber>(),
        Cores = node.Required("cores").AsInteger(),
        Granularity = node.Required("granularity").AsInteger(),
        Groups = node.Required("groups").AsInteger(),
        Traffic = node.Required("traffic").AsText(),
        Count = node["count"]?.AsInteger(),
        Algorithm = node.Required("algorithm").AsText(),
        AsPublished = node.Required("asPublished").AsBoolean(),
        K = node["k"]?.AsInteger(),
        PathRule = node["pathRule"]?.AsChoice<PathRule>(),
        TimeLimitSeconds = node.Required("timeLimitSeconds").AsNumber(),
        OtherSettings = node.Required("otherSettings").AsText(),
    };

    public static Map WriteLabel(StudyRun run) => [("id", run.RunId), ("name", run.Name), ("seed", run.Seed)];

    // The id becomes part of a path.
    public static StudyRun ReadLabel(DocumentNode node, StudySettings settings) => new(settings)
    {
        RunId = node.Required("id").AsText() is var id && RunIdentity.IsWellFormed(id) ? id : throw node.Error($"'{id}' is not the id of a run."),
        Name = node.Required("name").AsText(),
        Seed = node["seed"]?.AsInteger(),
    };

    public static Map WriteResult(StudyRun run) =>
    [
        ("moduleVersion", run.ModuleVersion),
        ("status", run.Status),
        ("maxSlotIndex", run.MaxSlotIndex),
        ("lowerBound", run.LowerBound),
        ("kPathLowerBound", run.KPathLowerBound),
        ("gapPercent", run.GapPercent),
        ("proven", run.Proven),
        ("carriedGbps", run.CarriedGbps),
        ("seconds", run.Seconds),
        ("error", run.Error),
        ("regenerators", run.Regenerators),
        ("cost", run.Cost),
        ("costBound", run.CostBound),
        ("costGapPercent", run.CostGapPercent),
        ("carriedGapPercent", run.CarriedGapPercent),
    ];

    /// <summary>The row of a planned run, with the stored result.</summary>
    public static StudyRun ReadResult(DocumentNode node, StudyRun planned) => planned with
    {
        ModuleVersion = node.Required("moduleVersion").AsText(),
        Status = node.Required("status").AsText(),
        MaxSlotIndex = node["maxSlotIndex"]?.AsInteger(),
        LowerBound = node["lowerBound"]?.AsInteger(),
        KPathLowerBound = node["kPathLowerBound"]?.AsInteger(),
        GapPercent = node["gapPercent"]?.AsNumber(),
        Proven = node.Required("proven").AsBoolean(),
        CarriedGbps = node["carriedGbps"]?.AsNumber(),
        Seconds = node.Required("seconds").AsNumber(),
        Error = node["error"]?.AsText(),
        Regenerators = node["regenerators"]?.AsInteger(),
        Cost = node["cost"]?.AsNumber(),
        CostBound = node["costBound"]?.AsNumber(),
        CostGapPercent = node["costGapPercent"]?.AsNumber(),
        CarriedGapPercent = node["carriedGapPercent"]?.AsNumber(),
    };
}
