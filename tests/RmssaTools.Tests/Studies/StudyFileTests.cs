using RmssaTools.Studies;

namespace RmssaTools.Tests.Studies;

public sealed class StudyFileTests : IDisposable
{
    private const string N6S9 = "{ topology: N6S9 }";
    private const string Five = "{ count: 5 }";
    private const string Auto = "{ algorithm: Auto }";

    private readonly StudyFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void Every_combination_is_a_cell_and_each_algorithm_gets_the_traffic_that_New_TrafficSet_draws()
    {
        List<PlannedCell> cells = folder.Read("{ topology: N6S9, granularity: [1, 2, 4] }", "{ count: [5, 10], seeds: 3 }", "{ algorithm: [Auto, ff-g] }");

        Assert.Equal(
            from granularity in new[] { 1, 2, 4 }
            from count in new[] { 5, 10 }
            from algorithm in new[] { "Auto", "FF-G" }
            select (granularity, count, algorithm),
            cells.Select(cell => (cell.Settings.Granularity, cell.Settings.Count.Value, cell.Settings.Algorithm)));
        Assert.All(cells, cell => Assert.Equal(
            new[] { 1, 2, 3 }.Select(seed => new TrafficPattern(cell.Settings.Count.Value).Draw(Network.FromTopology("N6S9"), seed).Requests),
            cell.Runs.Select(run => run.Traffic().Requests)));
    }

    [Fact]
    public void The_margin_and_the_terminals_may_vary_over_measured_links()
    {
        List<PlannedCell> cells = folder.Read(
            "{ links: [{ from: P, to: Q, km: 5, gsnrDb: 20 }], modulations: [{ name: M, rate: 100, requiredGsnrDb: 12 }], "
                + "terminalGsnrDb: 30, marginDb: [0, 2] }");
        Assert.Equal([(30, 0), (30, 2)], cells.Select(cell => cell.Runs[0].Traffic().Network).Select(network => (network.TerminalGsnrDb, network.MarginDb)));
        Assert.NotEqual(cells[0].Runs[0].Id, cells[1].Runs[0].Id);
    }

    [Fact]
    public void A_setting_does_not_multiply_the_algorithms_that_it_does_not_apply_to() => Assert.Equal(
        ["Auto  False", "KPath 2 False", "KPath 3 False", "DMD  False", "DMD  True"],
        folder.Read(solve: "{ algorithm: [Auto, KPath, DMD], k: [2, 3], asPublished: [false, true] }")
            .Select(cell => $"{cell.Settings.Algorithm} {cell.Settings.K} {cell.Settings.AsPublished}"));

    [Theory]
    [InlineData("{ count: 5 }", new[] { 1 })]
    [InlineData("{ count: 5, seed: 3 }", new[] { 3 })]
    [InlineData("{ count: 5, seeds: [9, 7, 9] }", new[] { 9, 7 })]
    [InlineData("[{ count: 5, seeds: 2 }, { count: 5, seed: [2, 8] }]", new[] { 1, 2, 8 })]
    public void Seeds_make_the_runs_of_one_cell(string traffic, int[] seeds) =>
        Assert.Equal(seeds, Assert.Single(folder.Read(traffic: traffic)).Runs.Select(run => run.Row.Seed.Value));

    [Theory]
    [InlineData("{ topology: N6S9, slots: [320, 640] }", Five, Auto)]
    [InlineData("{ topology: [N6S9, NSFNET], name: same }", Five, Auto)]
    [InlineData("{ topology: N6S9, fiber: [MCF4, MCF12], cores: 4 }", Five, Auto)]
    [InlineData("{ topology: N6S9, guardGHz: [null, 0] }", Five, Auto)]
    [InlineData(
        "{ topology: N6S9, modulations: [[{ name: a, gbpsPerCarrier: 50, reachKm: 9000 }], [{ name: a, gbpsPerCarrier: 60, reachKm: 9000 }]] }", Five, Auto)]
    [InlineData("{ links: [[{ source: a, target: b, lengthKm: 1 }], [{ source: a, target: b, lengthKm: 2 }]] }", Five, Auto)]
    [InlineData(N6S9, "{ count: 5, maxGbps: [200, 900] }", Auto)]
    [InlineData(N6S9, "{ name: same, count: 5, source: [null, 1] }", Auto)]
    [InlineData(N6S9, "{ count: 5, hotspot: [[1, 2], [2, 1]], hotspotCount: 2 }", Auto)]
    [InlineData(N6S9, "{ count: 5, protection: [None, Link] }", Auto)]
    [InlineData(N6S9, "{ count: 5, bidirectional: [false, true] }", Auto)]
    [InlineData(N6S9, Five, "{ timeLimitSeconds: [1, 2] }")]
    [InlineData(N6S9, Five, "{ threads: [1, 2] }")]
    [InlineData(N6S9, Five, "{ seed: [1, 2] }")]
    [InlineData(N6S9, Five, "{ allowBlocking: [false, true] }")]
    [InlineData(N6S9, Five, "{ objective: [Spectrum, Cost] }")]
    [InlineData(N6S9, Five, "{ regenerateAt: [null, '*'] }")]
    [InlineData(N6S9, Five, "{ regenerateAt: [[1, 2], [1]] }")]
    [InlineData(N6S9, Five, "{ algorithm: KPath, pathRule: [Hops, Length] }")]
    [InlineData(N6S9, Five, "{ existing: [[{ firstSlot: 0, lastSlot: 3 }], [{ firstSlot: 0, lastSlot: 3, group: 0 }]] }")]
    public void Any_setting_tells_cells_and_runs_apart(string network, string traffic, string solve)
    {
        List<PlannedCell> cells = folder.Read(network, traffic, solve);

        Assert.Equal(2, cells.Count);
        Assert.NotEqual(Assert.Single(cells[0].Runs).Id, Assert.Single(cells[1].Runs).Id);
    }

    [Fact]
    public void A_run_keeps_its_id_from_release_to_release_and_under_other_names()
    {
        Assert.Equal("88b441b5169e6e7f5ceb3226", folder.Read()[0].Runs[0].Id);
        Assert.Equal(folder.Read()[0].Runs[0].Id, folder.Read("{ topology: n6s9, name: x, slots: 320 }", "{ name: y, count: 5, seed: 1 }")[0].Runs[0].Id);
    }

    [Fact]
    public void The_names_of_links_are_no_part_of_a_run_but_their_plant_is()
    {
        string Id(string more) => folder.Read($"{{ links: [{{ source: a, target: b, lengthKm: 1{more} }}] }}")[0].Runs[0].Id;
        Assert.Equal(Id(""), Id(", name: L1"));
        Assert.NotEqual(Id(""), Id(", slots: 100"));
    }

    [Fact]
    public void Regenerator_sites_are_one_value_that_must_match_nodes()
    {
        string Id(string solve) => Assert.Single(folder.Read(solve: solve)).Runs[0].Id;
        Assert.Equal(Id("{ regenerateAt: '*' }"), Id("{ regenerateAt: [5, 4, 3, 2, 1, 0] }"));
        Assert.Equal(Id("{}"), Id("{ objective: Spectrum, regenerateAt: [] }"));
        Core.Errors.Refuses(() => Id("{ regenerateAt: x* }"), "UnknownNode", "study.yaml, line 3");
    }

    [Fact]
    public void Files_are_found_from_the_study_and_their_content_is_part_of_a_run()
    {
        PlannedCell Read(int km, int gbps)
        {
            folder.Write("in/ring.csv", $"From,To,km\nA,B,{km}\nB,C,100\n");
            folder.Write("in/demands.csv", $"Set,Source,Destination,Gbps\nQ1,A,C,100\nQ2,A,B,{gbps}\nQ2,C,A,100\n");
            return Assert.Single(folder.Read("{ path: in/ring.csv, fiber: MCF12, granularity: 3 }", @"{ path: in\demands.csv, scale: 2 }"));
        }

        PlannedCell cell = Read(100, 400);

        Assert.Equal(("ring", 12, 4), (cell.Settings.Network, cell.Settings.Cores, cell.Settings.Groups));
        Assert.Equal(("demands, scale=2", null), (cell.Settings.Traffic, cell.Settings.Count));
        Assert.Equal([200, 1000], cell.Runs.Select(run => run.Traffic().TotalGbps));
        Assert.Equal([true, false], cell.Runs.Zip(Read(100, 401).Runs, (before, after) => before.Id == after.Id));
        Assert.Equal([false, false], cell.Runs.Zip(Read(101, 400).Runs, (before, after) => before.Id == after.Id));
    }

    [Fact]
    public void Each_rule_of_a_request_and_a_split_are_part_of_a_run()
    {
        string Id(string column, string cell, string more = "")
        {
            folder.Write("demands.csv", $"Source,Destination,Gbps,{column}\n0,2,100,{cell}\n");
            return Assert.Single(Assert.Single(folder.Read(traffic: $"{{ path: demands.csv{more} }}")).Runs).Id;
        }

        string[] ids =
        [
            Id("Via", ""), Id("Via", "", ", splitGbps: 60"), Id("Via", "1"), Id("Avoid", "1"), Id("Route", "0;1;2"), Id("Modulations", "DP-QPSK"),
            Id("DiversityGroup,Diversity", "1,Link"), Id("DiversityGroup,Diversity", "1,Node"),
            .. "MaxLengthKm MaxLatencyMs MaxHops FirstSlot SpacingGHz Count".Split(' ').Select(column => Id(column, "2")),
        ];
        Assert.Distinct(ids);
        Assert.Equal(ids[0], Id("Notes", "none"));
    }

    [Theory]
    [InlineData("{ topology: N6S9, granulrity: 2 }", Five, Auto, ErrorIds.UnknownKey, "line 1: the key 'granulrity' is not known. Did you mean 'granularity'?")]
    [InlineData(N6S9, Five, "[{ algorithm: Auto }, { timeLimitSecond: 1 }]", ErrorIds.UnknownKey, "line 3: the key 'timeLimitSecond'")]
    [InlineData("{ topology: N6S9, granularity: [1, 3] }", Five, Auto, ErrorIds.InvalidGranularity, "line 1: Granularity 3")]
    [InlineData("{ topology: N6S9, path: a.csv }", Five, Auto, ErrorIds.InvalidFile, "line 1: a network needs exactly one")]
    [InlineData("{ topology: N6S9, routeFactor: 2 }", Five, Auto, ErrorIds.InvalidOption, "line 1: 'routeFactor' applies to a network file")]
    [InlineData("{ topology: N6S9, slots: 9, Slots: 8 }", Five, Auto, ErrorIds.InvalidFile, "line 1: the key 'Slots' is given twice")]
    [InlineData("N6S9", Five, Auto, ErrorIds.InvalidFile, "line 1: 'network' must be keys with values")]
    [InlineData(N6S9, "{ path: absent.csv }", Auto, ErrorIds.PathNotFound, "line 2: cannot find the file")]
    [InlineData(N6S9, "{ path: study.yaml, seeds: 3 }", Auto, ErrorIds.InvalidOption, "line 2: 'seeds' applies to random traffic")]
    [InlineData(N6S9, "{ count: [] }", Auto, ErrorIds.InvalidFile, "line 2: the list 'count' is empty")]
    [InlineData(N6S9, "{ count: [5, many] }", Auto, ErrorIds.InvalidFile, "line 2: 'count' must be a number")]
    [InlineData(N6S9, "{ seeds: 3 }", Auto, ErrorIds.InvalidFile, "line 2: traffic needs a 'count'")]
    [InlineData(N6S9, "{ count: 5, seeds: 0 }", Auto, ErrorIds.InvalidFile, "line 2: 'seeds' is 0")]
    [InlineData(N6S9, "{ count: 5, source: 77 }", Auto, ErrorIds.UnknownNode, "line 2: Source '77'")]
    [InlineData(N6S9, "{ count: 5, hotspot: [1, 2] }", Auto, ErrorIds.InvalidOption, "line 2: 'hotspot' and 'hotspotCount' go together")]
    [InlineData(N6S9, "{ count: 5, hotspot: [1, 2, 3], hotspotCount: 1 }", Auto, ErrorIds.InvalidFile, "line 2: 'hotspot' must be two nodes")]
    [InlineData(N6S9, "{ count: 5, seeds: 400000 }", "{ seed: [1, 2] }", ErrorIds.LimitExceeded, "500,000 runs")]
    [InlineData(N6S9, Five, "{ algorithm: [Auto, SSLC] }", ErrorIds.InvalidOption, "line 3: 'SSLC' is not an algorithm")]
    [InlineData(N6S9, Five, "{ timeLimitSeconds: 0 }", ErrorIds.InvalidOption, "line 3: TimeLimitSeconds is 0")]
    [InlineData(N6S9, Five, "{ asPublished: true }", ErrorIds.NotSupported, "line 3: AsPublished applies to")]
    [InlineData(N6S9, Five, "{ existing: [{ links: [99], firstSlot: 0, lastSlot: 1 }] }", ErrorIds.InvalidExisting, "99")]
    public void A_mistake_is_refused_with_its_line(string network, string traffic, string solve, string errorId, string message)
    {
        RmssaException fault = Assert.Throws<RmssaException>(() => folder.Read(network, traffic, solve));

        Assert.Equal(errorId, fault.ErrorId);
        Assert.StartsWith("study.yaml", fault.Message);
        Assert.Contains(message, fault.Message);
    }

    [Fact]
    public void A_newer_version_is_refused_before_its_new_keys() =>
        Assert.Equal(ErrorIds.UnsupportedVersion, Assert.Throws<RmssaException>(() => folder.Read(more: "version: 3\nfuture: 1")).ErrorId);

    [Fact]
    public void A_K_that_no_algorithm_uses_gets_a_warning()
    {
        Assert.Single(folder.Read(solve: "{ k: [2, 3] }"));
        Assert.Contains("'k' applies to KPath", Assert.Single(folder.Warnings));
    }
}
