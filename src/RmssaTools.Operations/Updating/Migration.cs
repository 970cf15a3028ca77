namespace RmssaTools.Operations;

/// <summary>Carries what is lit over to a newer network: the same fibres, cores and frequencies, under that network's numbers.</summary>
internal sealed class Migration(Network earlier, Network later)
{
    private readonly int?[] links = LinkMatch.Of(earlier, later);

    /// <summary>By how many slots the band starts lower now.</summary>
    private readonly decimal shift = ((decimal)earlier.BandStartTHz - (decimal)later.BandStartTHz) * 1000 / (decimal)later.SlotGHz;

    private int Shift => int.CreateSaturating(shift);

    /// <summary>A sentence for each thing that the later network lacks. The other members work only if there is none.</summary>
    public IEnumerable<string> Faults(IEnumerable<Lightpath> lightpaths, IEnumerable<OccupiedSpectrum> existing)
    {
        if (earlier.Granularity != later.Granularity)
        {
            yield return Invariant($"The network '{later.Name}' has the granularity {later.Granularity}, but the plan's groups have {earlier.Granularity}.");
        }

        if (earlier.SlotGHz != later.SlotGHz || shift % 1 != 0)
        {
            yield return $"The slots of the network '{later.Name}' are other frequencies than the plan's (SlotGHz, BandStartTHz).";
        }

        var fibers = new Fibers(earlier);
        IEnumerable<(int Link, string User)> uses = lightpaths.SelectMany(row => row.Links.Select(link => (link, $"'{row.RequestId}'")))
            .Concat(existing.SelectMany(range => range.Links.Select(link => (link, "existing spectrum"))));
        foreach (IGrouping<Link, string> gone in uses.Where(use => links[use.Link] is null).GroupBy(use => fibers.FirstOf(use.Link), use => use.User))
        {
            string name = gone.Key.Name is null ? fibers.NameOf(gone.Key.Id) : $"{gone.Key.Name} ({gone.Key})";
            yield return $"The network '{later.Name}' lacks the link {name}, which is in use by {string.Join(", ", gone.Distinct())}.";
        }
    }

    public Request Of(Request request) => request.FirstSlot is null ? request : request with { FirstSlot = request.FirstSlot + Shift };

    public Lightpath Of(Lightpath lightpath) =>
        lightpath.At(later, Of(lightpath.Links), lightpath.Group, lightpath.FirstSlot + Shift, lightpath.LastSlot + Shift);

    public OccupiedSpectrum Of(OccupiedSpectrum range) => new(Of(range.Links), range.Group, range.FirstSlot + Shift, range.LastSlot + Shift);

    private int[] Of(IEnumerable<int> ids) => [.. ids.Select(id => links[id]!.Value)];
}
