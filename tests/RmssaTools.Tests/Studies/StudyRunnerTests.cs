using RmssaTools.Formats;
using RmssaTools.Studies;

namespace RmssaTools.Tests.Studies;

public sealed class StudyRunnerTests : IDisposable
{
    private const string Three = "{ count: 5, seeds: 3 }";

    private readonly StudyFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void A_stored_run_comes_back_with_the_same_row_and_a_valid_plan()
    {
        List<PlannedCell> cells = folder.Read(traffic: Three, solve: "{ algorithm: [FF-G, KPath], k: 1 }");
        List<StudyRun> first = folder.Run(cells);

        Assert.Equal(first.Select(row => row with { Reused = true }), folder.Run(cells));
        Assert.Equal(folder.Run(cells).OrderBy(row => row.Algorithm), StoredStudy.Read(folder.Output, Assert.Fail, default).SelectMany(cell => cell.Runs));
        Assert.All(first, row =>
        {
            Plan plan = PlanFile.Read(row.PlanPath, Assert.Fail);
            Assert.True(PlanChecker.Check(plan).Valid);
            Assert.Equal((false, row.MaxSlotIndex, row.Algorithm, row.Seed), (row.Reused, plan.MaxSlotIndex, plan.Algorithm, plan.TrafficSet.Seed));
        });
    }

    [Fact]
    public void A_changed_setting_is_solved_again_and_the_old_runs_are_not_measured()
    {
        folder.Run(folder.Read(traffic: Three));
        List<StudyRun> changed = folder.Run(folder.Read(traffic: "{ count: 5, seeds: 2 }", solve: "{ algorithm: FF-G, timeLimitSeconds: 9 }"));

        Assert.Equal([false, false], changed.Select(row => row.Reused));
        Assert.Equal([(9.0, 2)], folder.Measure().Select(cell => (cell.TimeLimitSeconds, cell.Runs)));
        Assert.Equal([true, true, true, false], folder.Run(folder.Read(traffic: "{ count: 5, seeds: 4 }")).Select(row => row.Reused));
    }

    [Theory]
    [InlineData("run.json", "")]
    [InlineData("run.json", "{ \"format\": \"rmssa-run\", \"vers")]
    [InlineData("run.json", "[]")]
    [InlineData("plan.json", "{}")]
    [InlineData("plan.json", null)]
    public void A_damaged_run_alone_is_solved_again(string file, string? content)
    {
        List<PlannedCell> cells = folder.Read(traffic: Three);
        string run = Path.GetDirectoryName(folder.Run(cells)[1].PlanPath);
        File.Delete(Path.Join(run, file));
        if (content is not null)
        {
            File.WriteAllText(Path.Join(run, file), content);
        }

        Assert.Equal([(2, 1)], folder.Measure().Select(cell => (cell.Runs, cell.Missing)));
        Assert.Contains(run, Assert.Single(folder.Warnings));
        Assert.Equal([true, false, true], folder.Run(cells).Select(row => row.Reused));
        Assert.Equal([(3, 0)], folder.Measure().Select(cell => (cell.Runs, cell.Missing)));
    }

    [Fact]
    public void What_a_killed_process_left_half_written_is_removed()
    {
        List<PlannedCell> cells = folder.Read();
        folder.Write($"output/tmp/{cells[0].Runs[0].Id}-killed/plan.json", "{ \"form");

        Assert.False(Assert.Single(folder.Run(cells)).Reused);
        Assert.Empty(Directory.GetFileSystemEntries(Path.Join(folder.Output, "tmp")));
    }

    [Fact]
    public void Of_two_processes_that_do_the_same_run_the_first_is_kept_and_both_report_it()
    {
        List<PlannedCell> cells = folder.Read(traffic: Three);
        var slower = new StudyRunner(cells, new(0, 1), folder.Output, new(1, 1), Assert.Fail, default);
        List<StudyRun> first = folder.Run(cells);
        List<StudyRun> second = [];
        slower.Run(second.Add, default);

        Assert.Equal(3, slower.Done);
        Assert.Equal(first.Select(row => row with { Reused = true }), second);
        Assert.Equal(second, folder.Run(cells));
    }

    [Fact]
    public void A_damaged_index_is_replaced_but_the_files_of_a_newer_release_are_refused()
    {
        List<PlannedCell> cells = folder.Read();
        string run = Path.Join(Path.GetDirectoryName(folder.Run(cells)[0].PlanPath), "run.json");
        string index = folder.Write("output/rmssa-index.json", "{ \"cel");
        folder.Run(cells);
        Assert.Equal(1, Assert.Single(folder.Measure()).Runs);

        foreach (string file in new[] { index, run })
        {
            string text = File.ReadAllText(file);
            File.WriteAllText(file, text.Replace("\"version\": 1", "\"version\": 3"));
            Assert.Equal(ErrorIds.UnsupportedVersion, Assert.Throws<RmssaException>(() => folder.Run(cells)).ErrorId);
            File.WriteAllText(file, text);
        }
    }

    [Fact]
    public void A_failed_run_is_recorded_while_the_others_go_on_and_is_tried_again()
    {
        PlannedCell cell = Assert.Single(folder.Read(traffic: Three));
        PlannedRun broken = cell.Runs[0] with { Traffic = () => throw new InvalidOperationException("no memory") };
        List<StudyRun> rows = folder.Run([cell with { Runs = [broken, .. cell.Runs.Skip(1)] }]);

        Assert.Equal([("no memory", false), (null, true), (null, true)], rows.Select(row => (row.Error, File.Exists(row.PlanPath))));
        Assert.Equal([(3, 1)], folder.Measure().Select(measured => (measured.Runs, measured.Failed)));
        Assert.Equal([false, true, true], folder.Run([cell]).Select(row => row.Reused));
        Assert.Equal(0, folder.Measure()[0].Failed);
    }

    [Fact]
    public void A_cancelled_run_is_not_recorded_as_failed()
    {
        using var stop = new CancellationTokenSource();
        PlannedCell cell = Assert.Single(folder.Read());
        TrafficSet Interrupt()
        {
            stop.Cancel();
            return cell.Runs[0].Traffic();
        }

        PlannedCell interrupted = cell with { Runs = [cell.Runs[0] with { Traffic = Interrupt }] };
        var runner = new StudyRunner([interrupted], new(0, 1), folder.Output, new(1, 1), Assert.Fail, default);

        Assert.ThrowsAny<OperationCanceledException>(() => runner.Run(_ => Assert.Fail("A row was emitted."), stop.Token));
        Assert.Equal([(0, 1)], folder.Measure().Select(measured => (measured.Runs, measured.Missing)));
    }

    [Fact]
    public void Cells_that_mean_the_same_share_their_runs_in_one_shard()
    {
        List<PlannedCell> cells = folder.Read("{ topology: N6S9, name: [a, b] }", Three);
        List<StudyRun> rows = folder.Run(cells, shard: 1, shards: 2);

        Assert.Equal([("a", 2), ("b", 2)], rows.Select(row => (row.Network, row.Seed.Value)));
        Assert.Single(Directory.GetDirectories(Path.Join(folder.Output, "runs")));
    }

    [Theory]
    [InlineData(2)]
    [InlineData(5)]
    [InlineData(40)]
    public void Shards_hold_every_run_once_and_an_even_part_of_every_cell(int count)
    {
        List<PlannedCell> cells = folder.Read(traffic: "{ count: [3, 4], seeds: 7 }", solve: "{ algorithm: [Auto, FF-G] }");
        List<PlannedRun>[] shards = [.. Enumerable.Range(0, count).Select(index => new Shard(index, count).RunsOf(cells))];

        Assert.Equal(cells.SelectMany(cell => cell.Runs).Select(run => run.Id).Order(), shards.SelectMany(runs => runs).Select(run => run.Id).Order());
        Assert.All(shards, runs => Assert.All(cells, cell => Assert.InRange(runs.Intersect(cell.Runs).Count(), 7 / count, (7 / count) + 1)));
    }
}
