using RmssaTools.Formats.Files;

namespace RmssaTools.Formats.Checkpoints;

/// <summary>A file that only ever holds a plan for one problem, and only ever gets a better one.</summary>
internal sealed class CheckpointFile
{
    private readonly TrafficSet traffic;
    private readonly SolveOptions options;
    private readonly OutputFormat format;

    // Tells whether another solve, or anything else, has written the file since it was last seen.
    private (long Length, DateTime Written)? seen;
    private bool isOurs;

    /// <exception cref="RmssaException">The file holds anything but a valid plan for this problem.</exception>
    public CheckpointFile(string path, TrafficSet traffic, SolveOptions options)
    {
        (Path, this.traffic, this.options) = (path, traffic, options);
        format = System.IO.Path.GetExtension(path).ToLowerInvariant() is ".json" or ".yaml" or ".yml"
            ? OutputFormats.Of(path)
            : throw new RmssaException(ErrorIds.InvalidOption, $"CheckpointPath '{path}' must end in .json or .yaml, which hold a whole plan.");
        Refresh();
    }

    public string Path { get; }

    /// <summary>What is in the file; null if nothing is.</summary>
    public Plan? Held { get; private set; }

    /// <summary>A solve's final plan also replaces its own checkpoints, and an equally good plan.</summary>
    public bool Accepts(Plan plan, bool final)
    {
        if (plan.MaxSlotIndex is null)
        {
            return false;
        }

        Refresh();
        int order = Held?.MaxSlotIndex is null ? -1 : Standing(plan).CompareTo(Standing(Held));
        return order < 0 || (final && (order == 0 || isOurs));
    }

    public void Write(Plan plan)
    {
        PlanFile.Write(Path, format, plan);
        Held = plan;
        seen = Stamp();
        isOurs = true;
    }

    /// <summary>Lower is better. Among equal plans, the one with more proven comes first.</summary>
    private static ((double, double, int) Rank, double MostGbps, double LessBound) Standing(Plan plan) =>
        (plan.Rank, plan.CarriedGbpsBound, -(plan.CostBound ?? plan.LowerBound));

    private (long, DateTime)? Stamp()
    {
        FileInfo file = new(Path);
        file = file.LinkTarget is null ? file : new(file.ResolveLinkTarget(returnFinalTarget: true)!.FullName);
        return file is { Exists: true, Length: > 0 } ? (file.Length, file.LastWriteTimeUtc) : null;
    }

    private void Refresh()
    {
        if (Stamp() is var stamp && stamp != seen)
        {
            Held = stamp is null ? null : ReadOwn();
            seen = stamp;
            isOurs = false;
        }
    }

    private Plan ReadOwn()
    {
        Plan plan;
        try
        {
            plan = PlanFile.Read(Path, _ => { });
        }
        catch (RmssaException)
        {
            throw Kept("it is not a plan that can be read");
        }

        return !IsForThisProblem(plan) ? throw Kept($"its plan '{plan.Name}' is for other traffic, another network or other options")
            : !PlanChecker.Check(plan).Valid ? throw Kept("its plan is not valid")
            : plan;
    }

    private bool IsForThisProblem(Plan plan) =>
        plan.TrafficSet.Network.Equals(traffic.Network)
        && plan.TrafficSet.Requests.Equals(traffic.Requests)
        && plan.Existing.SequenceEqual(options.Existing)
        && plan.Objective == options.Objective
        && plan.RegenerateAt.Equals(RegeneratorSites.Of(traffic.Network, options.RegenerateAt))
        && plan.Kept.Count + plan.Moves.Count == 0;

    private RmssaException Kept(string cause) => new(
        ErrorIds.FileExists,
        $"'{Path}' is kept, because {cause}. Delete it, or give each set its own file: -CheckpointPath {{ $_.Name + '.json' }}.");
}
