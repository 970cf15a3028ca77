using RmssaTools.Formats;
using RmssaTools.Formats.Files;
using RmssaTools.Formats.Takeover;
using static System.FormattableString;
using static RmssaTools.Tests.Core.Errors;

namespace RmssaTools.Tests.Formats;

public class PlanTakeoverTests : Reading
{
    private const string Head = "Circuit,Sites,Bidirectional,Frequency (THz),Width (GHz),Rate\n";

    private static readonly Network Ring = Network.FromLinks(
        "ring",
        [("A", "B", 400), ("B", "C", 400), ("C", "D", 900), ("D", "A", 900)],
        options: new() { Cores = 1, GuardGHz = 0, Modulations = [new("100G", 100, 1500) { CarrierGHz = 50 }, new("400G", 400, 500) { CarrierGHz = 75 }] });

    [Theory]
    [InlineData("x,A-B,yes,193.1,75,400G", "400 two-way None: A;B 400G 141-146")]
    [InlineData("x,A-B-C,no,193.1,100,200", "200 one-way None: A;B;C 100G 140-147")]
    [InlineData("x,A-B,no,193.1,75,", "400 one-way None: A;B 400G 141-146")]
    [InlineData("x,A-B-C,no,193.1,75,", "100 one-way None 75: A;B;C 100G 141-146")]
    [InlineData("x,A-B,no,193.1,100,400", "400 one-way None 100: A;B 400G 140-147")]
    [InlineData("x,A-B,,193.1,50,100\nx,B-A,,193.1,50,100", "100 two-way None: A;B 100G 142-145")]
    [InlineData("x,D-C,yes,193.2,50,100\nx,A-D,yes,193.1,50,100", "100 two-way None: A;D 100G 142-145, D;C 100G 150-153")]
    [InlineData("x,A-D,yes,193.1,50,100\nx,C-D,yes,193.2,50,100", "100 two-way None: A;D 100G 142-145, D;C 100G 150-153")]
    [InlineData(
        "x,A-B-C,yes,193.1,50,100\nx,A-D,yes,193.1,50,100\nx,D-C,yes,193.2,50,100",
        "100 two-way Link: A;B;C 100G 142-145, A;D 100G 142-145, D;C 100G 150-153")]
    public void Rows_become_a_service_that_lies_exactly_where_they_say(string rows, string expected)
    {
        Plan plan = PlanTakeover.Read(FileOf(Head + rows), Ring);
        Request request = plan.TrafficSet.Requests.Single();
        IEnumerable<string> paths = plan.Lightpaths.Where(row => row.Direction == LightpathDirection.Forward)
            .Select(row => Invariant($"{row.Path} {row.Modulation} {row.FirstSlot}-{row.LastSlot}"));
        string service = Invariant($"{request.Gbps} {(request.Bidirectional ? "two" : "one")}-way {request.Protection} {request.SpacingGHz}").Trim();

        Assert.Equal(expected, $"{service}: {string.Join(", ", paths)}");
        Assert.Equal((PlanStatus.Feasible, 0, true), (plan.Status, plan.LowerBound, PlanChecker.Check(plan).Valid));
        Assert.Equal(rows.EndsWith(',') ? 1 : 0, Warnings.Count);
    }

    [Theory]
    [InlineData("x,A-D-C,no,193.1,50,100", "line 2: circuit 'x' runs 1800 km, beyond the reach")]
    [InlineData("x,A-B,no,193.1,50,400", "is 50 GHz wide, but on its path 400 Gb/s takes at least 75 GHz")]
    [InlineData("x,A-B,no,193.1,50,100\nx,C-D,no,193.1,50,100", "line 3: circuit 'x' has rows that form neither one route")]
    [InlineData("x,A-B-C,yes,193.1,50,100\nx,C-D,yes,193.2,50,100\nx,D-A,yes,193.1,50,100", "or each row a Role")]
    [InlineData("x,A-B,no,193.1,50,100\nx,B-C,no,193.1,75,400", "has rows with different rates")]
    [InlineData("x,A-B,no,193.1,75,100\nx,B-A,no,193.1,75,400", "line 3: circuit 'x' has rows with different rates")]
    [InlineData("x,A-B,no,193.1,50,100\ny,A-B-C,no,193.125,50,100", "request 'y'")]
    [InlineData("x,A-B,no,193.1,50,0", "has the rate 0")]
    public void A_list_that_cannot_be_true_is_refused(string rows, string message) =>
        Refuses(() => PlanTakeover.Read(FileOf(Head + rows), Ring), ErrorIds.InvalidPlan, message);

    [Theory]
    [InlineData("x,A,C,C-B-A,no,0,3", "C", "A", "line 2")]
    [InlineData("x,A,C,A-B,no,0,3", "A", "B", "line 2")]
    [InlineData("x,A,B,A-B-C,no,0,3", "A", "C", "line 2")]
    [InlineData("x,A,D,A-B,yes,0,3", "A", "B", "line 2")]
    [InlineData("x,A,C,A-B,no,0,3\ny,A,C,A-B-C,no,4,7", "A", "B", "line 2")]
    [InlineData("x,A,C,A-B-C,no,0,3\ny,A,C,C-B-A,no,4,7", "A", "C", "line 3")]
    [InlineData("x,A,C,A-B-C,no,0,3", "A", "C", null)]
    [InlineData("x,A,C,C-B-A,yes,0,3", "A", "C", null)]
    [InlineData("x,A,C,A-B-C,no,0,3\nx,A,C,C-B-A,no,0,3", "A", "C", null)]
    [InlineData("x,A,C,A-D,no,0,3\nx,A,C,D-C,no,4,7", "A", "C", null)]
    [InlineData("x,A,C,A-D,yes,0,3\nx,A,C,C-D,yes,4,7", "A", "C", null)]
    [InlineData("x,A,D,A-D,no,0,3\nx,D,C,D-C,no,4,7", "A", "C", null)]
    public void A_path_that_contradicts_the_ends_of_its_row_is_followed_with_a_warning(string rows, string source, string destination, string? line)
    {
        string text = $"Id,From,To,Path,Bidirectional,FirstSlot,LastSlot,Gbps\n{rows.Replace("\n", ",100\n", StringComparison.Ordinal)},100";
        Request request = PlanTakeover.Read(FileOf(text), Ring).TrafficSet.Requests[0];

        Assert.Equal((source, destination, line is null ? 0 : 1), (request.Source, request.Destination, Warnings.Count));
        Warned(line is null ? [] : [$"{line}: the route does not lead from the row's Source to its Destination"]);
    }

    [Fact]
    public void Rules_are_kept_and_bands_are_existing_spectrum_but_no_circuit_is_pinned()
    {
        Plan plan = PlanTakeover.Read(FileOf("Id,Route,FirstSlot,LastSlot,Gbps,MaxHops,Bidirectional\nx,A;B,8,11,100,1,yes\nlegacy,,0,3,,,"), Ring);

        Assert.Equal(new RequestRules { MaxHops = 1 }, plan.TrafficSet.Requests.Single().Rules);
        Assert.Equal(new OccupiedSpectrum([], null, 0, 3), plan.Existing.Single());
        Warned("line 3: the row lacks a route or an id");
    }

    [Fact]
    public void Any_row_of_a_circuit_may_state_its_rate_and_a_rule()
    {
        const string Rows = """
            Id,Path,FirstSlot,LastSlot,Gbps,MaxHops,MaxLatencyMs,DiversityGroup
            x,A;B,0,5,,2,,
            x,B;A,0,5,200,,9,
            x,B;C,0,5,,2,,g
            x,C;B,0,5,,,,
            """;
        Request request = PlanTakeover.Read(FileOf(Rows), Ring).TrafficSet.Requests.Single();

        Assert.Equal((200, new RequestRules { MaxHops = 2, MaxLatencyMs = 9, DiversityGroup = "g" }), (request.Gbps, request.Rules));
        Assert.Empty(Warnings);
    }

    [Theory]
    [InlineData("x,A;B,0,3,100G,2\nx,B;C,0,3,100G,3", "line 3: circuit 'x' has rows with different MaxHops")]
    [InlineData("x,A;B,0,5,400G,\nx,B;A,0,5,100G,", "line 3: circuit 'x' has another mode in each direction")]
    public void Rows_of_a_circuit_must_agree(string rows, string message) =>
        Refuses(() => PlanTakeover.Read(FileOf("Id,Path,FirstSlot,LastSlot,Mode,MaxHops\n" + rows), Ring), ErrorIds.InvalidPlan, message);

    [Fact]
    public void Rows_that_ask_for_protection_by_node_and_by_risk_group_are_refused() => Refuses(
        () => PlanTakeover.Read(FileOf("Id,Path,FirstSlot,LastSlot,Protection\nx,A;B;C,0,3,Node\nx,A;D,0,3,SRLG\nx,D;C,0,3,SRLG"), Ring),
        ErrorIds.InvalidPlan,
        "line 3: circuit 'x' has rows with different Protection");

    [Fact]
    public void The_unit_of_the_rates_may_stand_in_the_title()
    {
        Plan plan = PlanTakeover.Read(FileOf("Circuits in service (Tb/s)\n" + Head + "x,A-B,yes,193.1,75,0.4"), Ring);

        Assert.Equal(400, plan.CarriedGbps);
        Warned("by the unit in the title");
    }

    [Fact]
    public void A_plain_list_saves_as_version_1() =>
        Assert.Equal(1, FormatVersion.Of(PlanTakeover.Read(FileOf(Head + "x,A-B,yes,193.1,50,100"), Triangle)));

    [Fact]
    public void The_lightpaths_of_any_plan_are_taken_over_as_they_are()
    {
        using var folder = new ScratchFolder();
        foreach (TinyInstance instance in Enumerable.Range(1, 100).Select(TinyInstances.Mixed))
        {
            Plan plan = RmssaSolver.Solve(instance.TrafficSet, instance.Options with { AllowBlocking = true, Algorithm = Algorithm.FirstFitGreedy });
            PlanFile.Write(folder["lit.csv"], OutputFormat.Csv, plan);

            Plan taken = PlanTakeover.Read(InputFile.Open(folder["lit.csv"], _ => { }), instance.TrafficSet.Network);
            Assert.Equal(plan.Lightpaths.Select(WithoutSignal), taken.Lightpaths.Select(WithoutSignal));
        }

        // The signal depends on the spacing, which slots tell only roughly.
        static Lightpath WithoutSignal(Lightpath row) => row with { GsnrDb = null, MarginDb = null };
    }
}
