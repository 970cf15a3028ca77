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
        "spectrum-grid.js", "spectrum-paint.js", "spectrum-keys.js", "spectrum.js", "table.js", "plan-tables.js",
        "equipment.js", "failures.js", "changes.js", "main.js",
    ];

    public static string Render(Plan plan, Findings findings, CancellationToken cancellation)
    {
        // A plan may come from an edited file, and a report must not lend its look to a false claim.
        PlanCheck check = PlanChecker.Check(plan, cancellation);
        if (!check.Valid)
        {
            throw new RmssaException(
                ErrorIds.InvalidPlan, $"Plan '{plan.Name}' is not valid, so it gets no report. {check.Violations[0]} Test-RmssaPlan lists every fault.");
        }

        findings.RequireAbout(plan);
        string explanation = plan.Explanation;
        Markup content = $"""
            <section id="result">
            <p class="lead{(explanation.Length > LongestHeadline ? " long" : "")}">{explanation}</p>
            <dl class="figures">{PlanFigures.Of(plan, check)}</dl>
            </section>
            {Markup.Trusted(ReportPage.Asset("plan.html"))}
            {Stages(plan)}
            <script type="application/json" id="plan-data">{PlanData.Of(plan, findings, cancellation)}</script>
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
