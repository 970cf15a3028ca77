namespace RmssaTools.Verification;

/// <summary>Sorts lightpaths to their requests, and checks that each request has all that it needs and no more, or none.</summary>
internal sealed class Placement
{
    // A request has up to four parts: working or backup, forward or reverse. Each has a row for each segment.
    private const int Parts = 4;
    private const int ReverseBit = 1;
    private const int BackupBit = 2;
    private const int Absent = -1;

    private static readonly string[] PartNames = ["working", "reverse working", "backup", "reverse backup"];

    private readonly Audit audit;
    private readonly IReadOnlyList<Lightpath> lightpaths;
    private readonly LightpathRules rules;
    private readonly RouteRules routes;

    // By request and part: the row of segment 0, and the rows of the later segments by their numbers.
    private readonly int[] rowOfPart;
    private readonly Dictionary<int, Dictionary<int, int>> laterRows = [];
    private readonly bool[] inRange;
    private readonly bool[] placed;

    private Placement(Audit audit, IReadOnlyList<Lightpath> lightpaths)
    {
        this.audit = audit;
        this.lightpaths = lightpaths;
        rules = new(audit, lightpaths);
        routes = new(audit, lightpaths, rules);
        Diversity = new(audit);
        rowOfPart = new int[audit.Requests.Length * Parts];
        inRange = new bool[lightpaths.Count];
        placed = new bool[audit.Requests.Length];
        Array.Fill(rowOfPart, Absent);
    }

    /// <summary>-1 if there are no lightpaths.</summary>
    public int MaxSlotIndex { get; private set; } = -1;

    /// <summary>By request, for those that have any.</summary>
    public Dictionary<int, int> Regenerators { get; } = [];

    public DiversityRules Diversity { get; }

    /// <summary>The requests that have no lightpath at all.</summary>
    public IEnumerable<int> Unplaced => Enumerable.Range(0, placed.Length).Where(request => !placed[request]);

    public static Placement Check(Audit audit, IReadOnlyList<Lightpath> lightpaths, CancellationToken cancellation)
    {
        var placement = new Placement(audit, lightpaths);
        placement.CheckRows(cancellation);
        placement.CheckRequests();
        return placement;
    }

    public bool IsPlaced(int request) => placed[request];

    public void RequireAllBut(IEnumerable<int> blocked)
    {
        if (!placed.Contains(false))
        {
            return;
        }

        foreach (int request in Unplaced.Except(blocked))
        {
            Request missing = audit.Requests[request];
            audit.Violations.Add($"Request '{missing.Id}' ({missing.Source} to {missing.Destination}) is missing: it has no lightpath and is not blocked.");
        }
    }

    private static bool Needs(Request request, int part) =>
        ((part & ReverseBit) == 0 || request.Bidirectional) && ((part & BackupBit) == 0 || request.Protection != Protection.None);

    private static string PartName(int part, int segment) => Invariant($"{PartNames[part]} lightpath{(segment > 0 ? $" for segment {segment}" : "")}");

    private void CheckRows(CancellationToken cancellation)
    {
        var overlaps = new OverlapRules(audit, lightpaths, rules);
        for (int row = 0; row < lightpaths.Count; row++)
        {
            cancellation.ThrowIfCancellationRequested();
            int request = audit.IndexOf(lightpaths[row].RequestId);
            rules.Report(row, request < 0 ? "the traffic set has no such request" : Assign(row, request));
            inRange[row] = rules.Check(row, request < 0 ? null : audit.Requests[request]);
            if (inRange[row])
            {
                overlaps.Add(row);
            }

            MaxSlotIndex = Math.Max(MaxSlotIndex, lightpaths[row].LastSlot);
        }
    }

    /// <summary>Makes the row a part of its request, or says why it cannot be one.</summary>
    private string? Assign(int row, int request)
    {
        Lightpath lightpath = lightpaths[row];
        placed[request] = true;
        if (lightpath is not { Role: LightpathRole.Working or LightpathRole.Backup, Direction: LightpathDirection.Forward or LightpathDirection.Reverse })
        {
            return $"its Role {lightpath.Role} or its Direction {lightpath.Direction} is not known";
        }

        int part = (lightpath.Role == LightpathRole.Backup ? BackupBit : 0) | (lightpath.Direction == LightpathDirection.Reverse ? ReverseBit : 0);
        if (!Needs(audit.Requests[request], part))
        {
            return $"the request takes no {PartNames[part]} lightpath";
        }

        if (lightpath.Segment < 0 || lightpath.Segment >= audit.Graph.NodeCount)
        {
            return Invariant($"Segment is {lightpath.Segment}, but must be from 0 to {audit.Graph.NodeCount - 1}");
        }

        int key = (request * Parts) + part;
        int holder = RowOf(key, lightpath.Segment);
        if (holder != Absent)
        {
            return Invariant($"it is a duplicate, as lightpath {holder + 1} is the request's {PartName(part, lightpath.Segment)}");
        }

        if (lightpath.Segment == 0)
        {
            rowOfPart[key] = row;
        }
        else
        {
            laterRows.TryAdd(key, []);
            laterRows[key].Add(lightpath.Segment, row);
        }

        return null;
    }

    private int RowOf(int key, int segment) => segment == 0 ? rowOfPart[key] : laterRows.GetValueOrDefault(key)?.GetValueOrDefault(segment, Absent) ?? Absent;

    private int Segments(int key) => laterRows.Count > 0 && laterRows.TryGetValue(key, out Dictionary<int, int>? later) ? later.Keys.Max() + 1 : 1;

    private void CheckRequests()
    {
        for (int index = 0; index < placed.Length; index++)
        {
            if (!placed[index])
            {
                continue;
            }

            Request request = audit.Requests[index];
            ReadOnlySpan<int> working = CheckRoute(index, LightpathRole.Working);
            ReadOnlySpan<int> backup = request.Protection == Protection.None ? [] : CheckRoute(index, LightpathRole.Backup);
            if (working.IsEmpty)
            {
                continue;
            }

            if (!backup.IsEmpty && routes.LinksOf(backup) is int[] links
                && audit.Hazards.Shared(routes.LinksOf(working), links, request.Protection) is [int hazard, ..])
            {
                rules.Report(backup[0], $"its route is not disjoint from the working path, as both {audit.Hazards.Wording(hazard, links)}");
            }

            if (request.DiversityGroup is string group)
            {
                Diversity.Add(request, group, routes.LinksOf(working));
            }

            if (working.Length > 1 || backup.Length > 1)
            {
                Regenerators[index] = working.Length - 1 + Math.Max(backup.Length - 1, 0);
            }
        }
    }

    /// <summary>The route's forward rows by segment; empty if one is missing or out of range.</summary>
    private ReadOnlySpan<int> CheckRoute(int index, LightpathRole role)
    {
        Request request = audit.Requests[index];
        int part = role == LightpathRole.Backup ? BackupBit : 0;
        int key = (index * Parts) + part;
        int segments = Math.Max(Segments(key), Segments(key + ReverseBit));
        Span<int> rows = segments == 1 ? rowOfPart.AsSpan(key, 1) : new int[segments];
        bool whole = true;
        for (int segment = 0; segment < segments; segment++)
        {
            int forward = rows[segment] = Required(request, key, segment);
            int reverse = request.Bidirectional ? Required(request, key + ReverseBit, segment) : Absent;
            whole &= IsUsable(forward);
            if (IsUsable(forward) && IsUsable(reverse))
            {
                rules.Report(reverse, ReverseRules.Fault(audit.Graph, lightpaths[forward], lightpaths[reverse]));
            }
        }

        if (!whole)
        {
            return [];
        }

        routes.Check(index, rows, role);
        return rows;
    }

    private int Required(Request request, int key, int segment)
    {
        int row = RowOf(key, segment);
        if (row == Absent)
        {
            audit.Violations.Add($"Request '{request.Id}' is missing its {PartName(key % Parts, segment)}.");
        }

        return row;
    }

    private bool IsUsable(int row) => row != Absent && inRange[row];
}
