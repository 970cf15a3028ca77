namespace RmssaTools.Verification;

/// <summary>No lightpath shares a slot of a lane with another, or with existing spectrum.</summary>
internal sealed class OverlapRules(Audit audit, IReadOnlyList<Lightpath> lightpaths, LightpathRules rules)
{
    private readonly SpectrumMap taken = new(audit.Network);
    private readonly List<int> rows = new(lightpaths.Count);

    /// <summary>Takes the slots of a row whose links, group and slots all exist, and reports its first overlap.</summary>
    public void Add(int row)
    {
        Lightpath lightpath = lightpaths[row];
        ValueList<int> links = lightpath.Links;
        int group = lightpath.Group;
        int first = lightpath.FirstSlot;
        int last = lightpath.LastSlot;
        for (int hop = 0; hop < links.Count; hop++)
        {
            int link = links[hop];
            if (taken.AnyTaken(link, group, first, last) || audit.Occupied.AnyTaken(link, group, first, last))
            {
                Report(row, link);
                break;
            }
        }

        for (int hop = 0; hop < links.Count; hop++)
        {
            taken.Take(links[hop], group, first, last);
        }

        rows.Add(row);
    }

    private void Report(int row, int link)
    {
        if (audit.Violations.Full)
        {
            audit.Violations.AddUnworded();
            return;
        }

        int group = lightpaths[row].Group;
        int first = lightpaths[row].FirstSlot;
        int last = lightpaths[row].LastSlot;
        string other;
        (int, int) slots;
        if (audit.Occupied.AnyTaken(link, group, first, last))
        {
            int holder = ExistingRules.Holder(audit.Network, audit.Existing, link, group, first, last);
            other = Invariant($"existing row {holder + 1}");
            slots = (audit.Existing[holder].FirstSlot, audit.Existing[holder].LastSlot);
        }
        else
        {
            int holder = rows.First(earlier => lightpaths[earlier] is var held
                && held.Group == group && held.FirstSlot <= last && held.LastSlot >= first && held.Links.Contains(link));
            other = Invariant($"lightpath {holder + 1} (request '{lightpaths[holder].RequestId}')");
            slots = (lightpaths[holder].FirstSlot, lightpaths[holder].LastSlot);
        }

        rules.Report(row, $"it overlaps {other} {SpectrumRanges.Overlap(audit.Network, link, group, (first, last), slots)}");
    }
}
