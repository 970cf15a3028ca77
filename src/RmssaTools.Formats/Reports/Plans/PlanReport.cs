using static RmssaTools.Formats.Reports.ReportText;

namespace RmssaTools.Formats.Reports;

/// <summary>The page for one plan. The result and the stages are plain HTML; the scripts draw the rest from <see cref="PlanData"/>.</summary>
internal static class PlanReport
{
    // An explanation of more than about two lines is set as body text.
    private const int LongestHeadline = 260;

    private static readonly string[] Assets =
    [
        "plan.css", "dom.js", "colors.js", "model.js", "attention.js", "map-shapes.js", "map.js", "tip.js",
        "spectrum-grid.js", "spectrum-paint.js", "spectrum-keys.js", "spectrum.js", "table.js", "plan-tables.js", "main.js",
    ];

    public static string Render(Plan plan, CancellationToken cancellation)
    {
        // A plan may come from an edited file, and a report must not lend its look to a false claim.
        PlanCheck check = PlanChecker.Check(plan, cancellation);
        if (!check.Valid)
        {
            throw new RmssaException(
                ErrorIds.InvalidPlan, $"Plan '{plan.Name}' is not valid, so it gets no report. {check.Violations[0]} Test-RmssaPlan lists every fault.");
        }

        string explanation = plan.Explanation;
        Markup content = $"""
            <section id="result">
            <p class="lead{(explanation.Length > LongestHeadline ? " long" : "")}">{explanation}</p>
            <dl class="figures">{Figures(plan, check)}</dl>
            </section>
            {Markup.Trusted(ReportPage.Asset("plan.html"))}
            {Stages(plan)}
            <script type="application/json" id="plan-data">{PlanData.Of(plan, cancellation)}</script>
            """;
        Markup beside = $"""<span class="status {plan.Status}">{plan.Status}</span><p>{Describe(plan.TrafficSet.Network)}</p>""";
        return ReportPage.Render(plan.Name, beside, content, Assets);
    }

    private static string Describe(Network network) => string.Join(
        " · ",
        network.Name,
        Count(network.Nodes.Count, "node"),
        Count(network.Links.Count, "link"),
        $"{Count(network.Cores, "core")} in {Count(network.Groups, "group")}",
        $"{Count(network.Slots, "slot")} of {Number(network.SlotGHz)} GHz");

    private static IEnumerable<Markup> Figures(Plan plan, PlanCheck check)
    {
        TrafficSet traffic = plan.TrafficSet;
        int placed = plan.Lightpaths.DistinctBy(lightpath => lightpath.RequestId).Count();
        string spectrum = $"{Number((plan.MaxSlotIndex + 1) * traffic.Network.SlotGHz / 1000, "0.####")} THz of spectrum";
        string evidence = check.BoundVerified ? "verified from its proof" : plan.Proof.Kind == ProofKind.Solver ? "from the solver's search" : "not verified";
        (string Title, string Value, string Note)[] figures =
        [
            plan.MaxSlotIndex >= 0 ? ("Highest slot", Invariant($"{plan.MaxSlotIndex}"), spectrum) : ("Highest slot", None, "no lightpaths"),
            .. plan.Objective == PlanObjective.Cost ? CostFigures(plan, evidence) : SpectrumFigures(plan, evidence),
            ("Requests placed", Number(placed), $"of {Number(traffic.Requests.Count)}, on {Count(plan.Lightpaths.Count, "lightpath")}"),
            ("Carried Gb/s", Number(plan.CarriedGbps, "#,0.###"), $"of {Number(traffic.TotalGbps, "#,0.###")}"),
            .. RegeneratorFigures(plan),
            ("Time", Duration(plan.Seconds), plan.Algorithm),
        ];
        return figures.Select(figure => Markup.Of($"<div><dt>{figure.Title}</dt><dd>{figure.Value}<small>{figure.Note}</small></dd></div>"));
    }

    private static (string, string, string)[] SpectrumFigures(Plan plan, string evidence) =>
    [
        plan.LowerBound >= 0 ? ("Lower bound", Invariant($"{plan.LowerBound}"), evidence) : ("Lower bound", None, ""),
        plan.MaxSlotIndex - plan.LowerBound is int gap ? ("Gap", $"{Number(plan.GapPercent, "0.##")}%", Count(gap, "slot")) : ("Gap", None, ""),
    ];

    private static (string, string, string)[] CostFigures(Plan plan, string evidence) =>
    [
        plan.MaxSlotIndex is null ? ("Cost", None, "") : ("Cost", Number(plan.Cost, "#,0.###"), "of all transceivers"),
        plan.CostBound is null ? ("Cost bound", None, "") : ("Cost bound", Number(plan.CostBound, "#,0.###"), evidence),
        plan.CostGapPercent is null ? ("Gap", None, "") : ("Gap", $"{Number(plan.CostGapPercent, "0.##")}%", "in cost"),
    ];

    private static (string, string, string)[] RegeneratorFigures(Plan plan) =>
        plan.RegenerateAt.Count == 0 ? [] : [("Regenerators", Number(plan.Regenerators), $"allowed at {Count(plan.RegenerateAt.Count, "node")}")];

    private static Markup Stages(Plan plan)
    {
        Markup table = Table(
            plan.Stages,
            textColumns: 2,
            ("Stage", stage => stage.Name),
            ("Outcome", stage => stage.Outcome.ToString()),
            ("Lower bound", stage => Number(stage.LowerBound, "0")),
            ("Highest slot", stage => Number(stage.MaxSlotIndex, "0")),
            ("Time", stage => Duration(stage.Seconds)));
        return plan.Stages.Count == 0 ? Markup.Empty : Markup.Of($"""
            <section id="stages">
            <div class="bar"><h2>Stages</h2><p class="note">A stage's figures are for its own problem, which may be a relaxation or a part.</p></div>
            {table}
            </section>
            """);
    }
}
