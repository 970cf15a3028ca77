using static RmssaTools.Formats.Reports.ReportText;

namespace RmssaTools.Formats.Reports;

/// <summary>The figures at the head of a plan's page. Each gap follows the figure and the bound that it lies between.</summary>
internal static class PlanFigures
{
    private const string Amount = "#,0.###";

    private sealed record Figure(string Title, string Value, string Note);

    public static IEnumerable<Markup> Of(Plan plan, PlanCheck check) =>
        All(plan, check).Select(figure => Markup.Of($"<div><dt>{figure.Title}</dt><dd>{figure.Value}<small>{figure.Note}</small></dd></div>"));

    private static IEnumerable<Figure> All(Plan plan, PlanCheck check)
    {
        string evidence = check.BoundVerified ? "verified from its proof"
            : plan.Proof.Kind == ProofKind.Solver ? "from the solver's search"
            : "not verified";
        string spectrum = $"{Number((plan.MaxSlotIndex + 1) * plan.TrafficSet.Network.SlotGHz / 1000, "0.####")} THz of spectrum";
        return
        [
            plan.MaxSlotIndex >= 0 ? new("Highest slot", Number(plan.MaxSlotIndex, "0"), spectrum) : new("Highest slot", None, "no lightpaths"),
            .. plan.Objective == PlanObjective.Cost ? OfCost(plan, evidence) : OfSpectrum(plan, evidence),
            .. OfTraffic(plan),
            .. OfEquipment(plan),
            new("Time", Duration(plan.Seconds), plan.Algorithm),
        ];
    }

    private static Figure[] OfSpectrum(Plan plan, string evidence) =>
    [
        plan.LowerBound >= 0 ? new("Lower bound", Number(plan.LowerBound, "0"), evidence) : Absent("Lower bound"),
        plan.MaxSlotIndex - plan.LowerBound is int gap ? new("Gap", Percent(plan.GapPercent), Count(gap, "slot")) : Absent("Gap"),
    ];

    private static Figure[] OfCost(Plan plan, string evidence) =>
    [
        plan.MaxSlotIndex is null ? Absent("Cost") : Cost(plan),
        plan.CostBound is null ? Absent("Cost bound") : new("Cost bound", Number(plan.CostBound, Amount), evidence),
        plan.CostGapPercent is null ? Absent("Gap") : new("Gap", Percent(plan.CostGapPercent), "in cost"),
    ];

    private static IEnumerable<Figure> OfTraffic(Plan plan)
    {
        int placed = plan.Lightpaths.DistinctBy(lightpath => lightpath.RequestId).Count();
        yield return new("Requests placed", Number(placed), $"of {Number(plan.TrafficSet.Requests.Count)}, on {Count(plan.Lightpaths.Count, "lightpath")}");
        yield return new("Carried Gb/s", Number(plan.CarriedGbps, Amount), $"of {Number(plan.TrafficSet.TotalGbps, Amount)}");
        if (plan.Status == PlanStatus.Partial)
        {
            yield return new("Gap in Gb/s", Percent(plan.CarriedGapPercent), $"at most {Number(plan.CarriedGbpsBound, Amount)} fit");
        }
    }

    private static IEnumerable<Figure> OfEquipment(Plan plan)
    {
        if (plan.Objective != PlanObjective.Cost && plan.Lightpaths.Count > 0)
        {
            yield return Cost(plan);
        }

        if (plan.RegenerateAt.Count > 0)
        {
            yield return new("Regenerators", Number(plan.Regenerators), $"allowed at {Count(plan.RegenerateAt.Count, "node")}");
        }

        if (plan.Lightpaths.Min(lightpath => lightpath.MarginDb) is double margin)
        {
            // A valid plan may lack what GNPy rounds away, which would print as -0.00.
            yield return new("Least margin", $"{Number(Math.Max(0, margin), "0.00")} dB", "of any lightpath");
        }
    }

    private static Figure Cost(Plan plan) => new("Cost", Number(plan.Cost, Amount), "of all transceivers");

    private static Figure Absent(string title) => new(title, None, "");

    private static string Percent(double? value) => $"{Number(value, "0.##")}%";
}
