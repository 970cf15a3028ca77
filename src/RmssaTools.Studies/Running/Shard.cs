namespace RmssaTools.Studies;

/// <summary>One of <paramref name="Count"/> equal shares of a study. It depends on the study alone, so shards need no word with each other.</summary>
internal readonly record struct Shard(int Index, int Count)
{
    /// <summary>
    /// Runs are dealt out cell by cell, so that each shard has its part of the slow cells. They are taken in rounds, one from each cell,
    /// so that the time left is soon known and an interrupted study has a sample of every cell.
    /// </summary>
    public List<PlannedRun> RunsOf(IReadOnlyList<PlannedCell> cells)
    {
        var dealt = new Dictionary<string, int>();
        var own = new List<(int Round, PlannedRun Run)>();
        foreach (PlannedCell cell in cells)
        {
            int round = 0;
            foreach (PlannedRun run in cell.Runs)
            {
                // Two cells may hold the same run, which one shard solves for both.
                dealt.TryAdd(run.Id, dealt.Count % Count);
                if (dealt[run.Id] == Index)
                {
                    own.Add((round++, run));
                }
            }
        }

        return [.. own.OrderBy(entry => entry.Round).Select(entry => entry.Run)];
    }
}
