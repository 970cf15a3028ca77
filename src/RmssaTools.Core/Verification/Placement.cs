namespace RmssaTools.Verification;

/// <summary>Sorts lightpaths to their requests, and checks that each request has all that it needs and no more, or none.</summary>
internal sealed class Placement
{
    // A request has up to four parts: working or backup, forward or reverse.
    private const int Parts = 4;
    private const int ReverseBit = 1;
    private const int BackupBit = 2;
    private const int Absent = -1;

    private static readonly string[] PartNames = ["working", "reverse working", "backup", "reverse backup"];

    private readonly Audit audit;
    private readonly IReadOnlyList<Lightpath> lightpaths;
    private readonly LightpathRules rules;
    private readonly int[] rowOfPart;
    private readonly bool[] inRange;
    private readonly bool[] placed;

    private Placement(Audit audit, IReadOnlyList<Lightpath> lightpaths)
    {
        (this.audit, this.lightpaths, rules) = (audit, lightpaths, new(audit, lightpaths));
        (rowOfPart, inRange, placed) = (new int[audit.Requests.Length * Parts], new bool[lightpaths.Count], new bool[audit.Requests.Length]);
        Array.Fill(rowOfPart, Absent);
    }

    /// <summary>-1 if there are no lightpaths.</summary>
    public int MaxSlotIndex { get; private set; } = -1;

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
        ref int holder = ref rowOfPart[(request * Parts) + part];
        if (!Needs(audit.Requests[request], part))
        {
            return $"the request takes no {PartNames[part]} lightpath";
        }

        if (holder != Absent)
        {
            return Invariant($"it is a duplicate, as lightpath {holder + 1} is the request's {PartNames[part]} lightpath");
        }

        holder = row;
        return null;
    }

    private void CheckRequests()
    {
        var pairs = new PairRules(audit);
        for (int index = 0; index < placed.Length; index++)
        {
            Request request = audit.Requests[index];
            ReadOnlySpan<int> rows = rowOfPart.AsSpan(index * Parts, Parts);
            for (int part = 0; placed[index] && part < Parts; part++)
            {
                if (rows[part] == Absent && Needs(request, part))
                {
                    audit.Violations.Add($"Request '{request.Id}' is missing its {PartNames[part]} lightpath.");
                }

                if ((part & ReverseBit) != 0 && Comparable(rows[part - ReverseBit], rows[part]))
                {
                    rules.Report(rows[part], pairs.ReverseFault(lightpaths[rows[part - ReverseBit]], lightpaths[rows[part]]));
                }
            }

            if (Comparable(rows[0], rows[BackupBit]))
            {
                rules.Report(rows[BackupBit], pairs.BackupFault(lightpaths[rows[0]], lightpaths[rows[BackupBit]], request.Protection));
            }
        }
    }

    private bool Comparable(int row, int other) => row != Absent && other != Absent && inRange[row] && inRange[other];
}
