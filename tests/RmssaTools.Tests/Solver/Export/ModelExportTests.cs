using RmssaTools.Solver.Export;
using Builder = Google.OrTools.ModelBuilder;

namespace RmssaTools.Tests;

public sealed class ModelExportTests : IDisposable
{
    private readonly DirectoryInfo folder = Directory.CreateTempSubdirectory();

    public static MatrixTheoryData<string, bool> Forms => new(["model.lp", "model.MPS"], [true, false]);

    public void Dispose() => folder.Delete(recursive: true);

    [Theory]
    [MemberData(nameof(Forms))]
    public void Another_solver_finds_the_optimum_of_each_model(string file, bool asPublished)
    {
        string[] models = ["SLC-RMSA", "RMSA", "SLC-RMSSA", "RMSSA", "SA"];
        Assert.Equal([3, 7, 3, 7, 7], models.Select(model => Highs.Optimum(Export(WorkedCases.Triangle(), model, asPublished, file))));
        Assert.Equal([7, 7, 11, 11, 11], models.Select(model => Highs.Optimum(Export(WorkedCases.Pentagon(), model, asPublished, file))));
    }

    [Theory]
    [MemberData(nameof(Forms))]
    public void No_tolerance_of_another_solver_decides_a_reach(string file, bool asPublished)
    {
        Assert.Equal(3, Highs.Optimum(Export(WorkedCases.Line(199.000002), "RMSSA", asPublished, file)));
        Assert.Equal(6, Highs.Optimum(Export(WorkedCases.Line(199.000003), "RMSSA", asPublished, file)));
    }

    [Fact]
    public void The_stronger_models_have_the_reference_optima()
    {
        foreach (SmallCase known in SharedData.Small())
        {
            int? Optimum(string model) => ReadBack(Export(known.TrafficSet, model, asPublished: false, "model.mps"));
            Assert.Equal(
                (known.Name, known.LaneChangeRoutingBound, known.RoutingBound, known.Optimum, known.Optimum),
                (known.Name, Optimum("SLC-RMSA"), Optimum("RMSA"), Optimum("RMSSA"), Optimum("SA")));
        }
    }

    [Fact]
    public void The_stronger_model_agrees_with_an_exhaustive_search()
    {
        IEnumerable<TinyInstance> routable = Enumerable.Range(1, 30)
            .Select(seed => TinyInstances.Draw(seed, seed % 2 == 0 ? TinyFeatures.Tight : TinyFeatures.None))
            .Where(tiny => tiny.TrafficSet.Requests.All(request => Routes.Choices(tiny.TrafficSet.Network, request).Count > 0));
        Assert.NotEmpty(routable);
        Assert.All(routable, tiny =>
            Assert.Equal(ExhaustiveSearch.Solve(tiny).MaxSlotIndex, ReadBack(Export(tiny.TrafficSet, "RMSSA", asPublished: false, "model.mps"))));
    }

    [Theory]
    [MemberData(nameof(Forms))]
    public void Users_names_stay_in_short_plain_comments(string file, bool asPublished)
    {
        (string from, string to) = ("Köln *\\ \r\nEnd\nENDATA", new('x', 2000));
        var traffic = new TrafficSet("a\nb", Network.FromLinks("n", [(from, to, 100)]), [new("r\n>= 1", from, to, 200)]);
        string path = Export(traffic, "RMSSA", asPublished, file);
        Assert.Equal(3, Highs.Optimum(path));
        Assert.All(File.ReadLines(path), line => Assert.Matches("^[ -~]{1,255}$", line));
        Assert.Contains(@"K\u00F6ln", File.ReadAllText(path), StringComparison.Ordinal);
    }

    [Fact]
    public void Refuses_what_it_cannot_model()
    {
        TrafficSet triangle = WorkedCases.Triangle();
        Plan plan = RmssaSolver.Solve(triangle);
        TrafficSet large = new TrafficPattern(2000).Draw(Network.FromTopology("N6S9"), 1);
        Assert.Equal(ErrorIds.InvalidOption, Refusal(triangle, "RMSA", file: "model.txt"));
        Assert.Equal(ErrorIds.InvalidRequest, Refusal(WorkedCases.Set(triangle.Network), "RMSA"));
        Assert.Equal(ErrorIds.ModelTooLarge, Refusal(large, "RMSSA"));
        Assert.Equal(ErrorIds.Infeasible, Refusal(WorkedCases.Line(7000), "RMSA"));
        Assert.Equal(ErrorIds.Infeasible, Refusal(WorkedCases.Triangle(slots: 7), "SA"));
        Assert.Equal(ErrorIds.InvalidPlan, Refusal(triangle, "SA", plan with { MaxSlotIndex = 3 }));
        Assert.Equal(ErrorIds.NotSupported, Refusal(new("t", triangle.Network, [new("1", "a", "b", 100, bidirectional: true)]), "RMSA"));
        Assert.Equal(ErrorIds.NotSupported, Refusal(triangle, "SA", RmssaSolver.Solve(triangle, new() { Existing = [new([], null, 0, 1)] })));

        string Refusal(TrafficSet traffic, string model, Plan given = null, string file = "model.lp") =>
            Assert.Throws<RmssaException>(() => Export(traffic, model, asPublished: false, file, given)).ErrorId;
    }

    /// <summary>Through OR-Tools' own MPS reader and CP-SAT. Null if the model has no solution.</summary>
    private static int? ReadBack(string path)
    {
        var model = new Builder.Model();
        Assert.True(model.ImportFromMpsString(File.ReadAllText(path)));
        var solver = new Builder.Solver("sat");
        solver.SetSolverSpecificParameters("num_workers:1 catch_sigint_signal:false");
        Builder.SolveStatus status = solver.Solve(model);
        Assert.Contains(status, new[] { Builder.SolveStatus.OPTIMAL, Builder.SolveStatus.INFEASIBLE });
        return status == Builder.SolveStatus.OPTIMAL ? (int)Math.Round(solver.ObjectiveValue) : null;
    }

    private string Export(TrafficSet traffic, string model, bool asPublished, string file, Plan plan = null)
    {
        string path = Path.Combine(folder.FullName, file);
        Action<TextWriter> write = new ModelExport(model, asPublished, TimeLimitSeconds: 600).Prepare(traffic, plan, path, CancellationToken.None);
        using var writer = new StreamWriter(path);
        write(writer);
        return path;
    }
}
