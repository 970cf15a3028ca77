namespace RmssaTools.Tests;

/// <summary>An optimal plan. <paramref name="MaxSlotIndex"/> is null if there is none, and -1 if it carries nothing.</summary>
internal sealed record ExhaustiveResult(int? MaxSlotIndex, double CarriedGbps, IReadOnlyList<Lightpath> Lightpaths)
{
    public bool Feasible => MaxSlotIndex is not null;
}

/// <summary>
/// The plain exact answer for tiny instances: the most Gb/s if blocking is allowed, then the least highest slot.
/// It tries every route and group for every request, and every order of packing.
/// </summary>
internal sealed class ExhaustiveSearch
{
    /// <summary>A lane is one 128-bit number.</summary>
    private const int MostSlots = 127;

    private readonly Network network;
    private readonly Dictionary<Request, List<Route[]>> choices;
    private readonly UInt128[,] taken;
    private readonly bool groupsAlike;
    private readonly List<Piece> pieces = [];

    private ExhaustiveSearch(TrafficSet trafficSet, IReadOnlyList<OccupiedSpectrum> existing)
    {
        network = trafficSet.Network;
        choices = trafficSet.Requests.ToDictionary(request => request, request => Routes.Choices(network, request));
        taken = new UInt128[network.Groups, network.Links.Count];
        groupsAlike = existing.All(row => row.Group is null);
        foreach (OccupiedSpectrum row in existing.Where(row => row.FirstSlot < MostSlots))
        {
            int[] links = [.. row.Links.Count > 0 ? row.Links.Distinct() : network.Links.Select(link => link.Id)];
            foreach (int group in Enumerable.Range(0, network.Groups).Where(group => group == (row.Group ?? group)))
            {
                Flip(group, links, Block(row.FirstSlot, Math.Min(row.LastSlot + 1, MostSlots) - row.FirstSlot));
            }
        }
    }

    public static ExhaustiveResult Solve(TinyInstance instance) => Solve(instance.TrafficSet, instance.Existing, instance.AllowBlocking);

    public static ExhaustiveResult Solve(TrafficSet trafficSet, IReadOnlyList<OccupiedSpectrum> existing = null, bool allowBlocking = false)
    {
        var search = new ExhaustiveSearch(trafficSet, existing ?? []);
        Request[] all = [.. trafficSet.Requests.OrderBy(request => search.choices[request].Count).ThenByDescending(request => request.Gbps)];
        IEnumerable<Request[]> subsets = allowBlocking
            ? Enumerable.Range(0, 1 << all.Length).Select(bits => all.Where((_, index) => ((bits >> index) & 1) == 1).ToArray())
            : [all];
        foreach (IGrouping<decimal, Request[]> alike in subsets.GroupBy(set => set.Sum(request => (decimal)request.Gbps)).OrderByDescending(sets => sets.Key))
        {
            (Lightpath[] best, int slots) = (null, Math.Min(trafficSet.Network.Slots, MostSlots));
            foreach (Request[] subset in alike)
            {
                while (slots >= 0 && search.Fit(subset, slots) is Lightpath[] found)
                {
                    (best, slots) = (found, found.Select(lightpath => lightpath.LastSlot).DefaultIfEmpty(-1).Max());
                }
            }

            if (best is not null)
            {
                return new(slots, (double)alike.Key, best);
            }

            if (trafficSet.Network.Slots > MostSlots && alike.Any(subset => subset.All(request => search.choices[request].Count > 0)))
            {
                throw new InvalidOperationException($"{trafficSet.Name} needs more slots than this search holds.");
            }
        }

        return new(null, 0, []);
    }

    private static UInt128 Block(int first, int width) => ((UInt128.One << width) - 1) << first;

    /// <summary>The lightpaths of these requests and of the pieces so far, if all fit in that many slots; else null.</summary>
    private Lightpath[] Fit(Request[] requests, int slots) => requests.Length == 0
        ? [.. pieces.SelectMany(piece => Routes.Light(network, piece.Request, piece.Route, piece.Role, piece.Group, piece.First))]
        : choices[requests[0]].Select(choice => ChooseGroups(requests, choice, 0, slots)).FirstOrDefault(found => found is not null);

    private Lightpath[] ChooseGroups(Request[] requests, Route[] choice, int role, int slots)
    {
        if (role == choice.Length)
        {
            return Fit(requests[1..], slots);
        }

        int groups = groupsAlike ? Math.Min(network.Groups, pieces.Select(piece => piece.Group + 2).DefaultIfEmpty(1).Max()) : network.Groups;
        Lightpath[] found = null;
        for (int group = 0; group < groups && found is null; group++)
        {
            pieces.Add(new(requests[0], choice[role], (LightpathRole)role, group));
            Piece[] together = [.. pieces.Where(piece => piece.Group == group)];
            found = HasRoom(together, slots) && Pack(together, 0, slots) ? ChooseGroups(requests, choice, role + 1, slots) : null;
            pieces.RemoveAt(pieces.Count - 1);
        }

        return found;
    }

    /// <summary>Whether the lanes of the last piece have enough free slots for all that cross them.</summary>
    private bool HasRoom(Piece[] together, int slots) => together[^1].Route.LinkIds.All(link =>
        together.Where(piece => piece.Route.LinkIds.Contains(link)).Sum(piece => piece.Route.Width)
        <= (int)UInt128.PopCount(~taken[together[0].Group, link] & Block(0, slots)));

    /// <summary>
    /// Sets each piece's first slot, if they all fit. Any packing can be pushed down until no piece can move lower. Its pieces, from the lowest
    /// up, then each lie at their first fit; and the next one starts below every first fit's end, or that other piece could move down.
    /// </summary>
    private bool Pack(Piece[] waiting, int floor, int slots)
    {
        int[] fits = [.. waiting.Select(piece => FirstFit(piece, slots))];
        if (waiting.Length == 0 || fits.Contains(-1))
        {
            return waiting.Length == 0;
        }

        int lowestEnd = waiting.Select((piece, index) => fits[index] + piece.Route.Width).Min();
        for (int index = 0; index < waiting.Length; index++)
        {
            (Piece piece, int first) = (waiting[index], fits[index]);
            if (first < floor || first >= lowestEnd)
            {
                continue;
            }

            Flip(piece.Group, piece.Route.LinkIds, Block(first, piece.Route.Width));
            bool packed = Pack([.. waiting[..index], .. waiting[(index + 1)..]], first, slots);
            Flip(piece.Group, piece.Route.LinkIds, Block(first, piece.Route.Width));
            if (packed)
            {
                piece.First = first;
                return true;
            }
        }

        return false;
    }

    private int FirstFit(Piece piece, int slots)
    {
        UInt128 used = piece.Route.LinkIds.Aggregate(UInt128.Zero, (bits, link) => bits | taken[piece.Group, link]);
        UInt128 block = Block(0, piece.Route.Width);
        for (int first = 0; first + piece.Route.Width <= slots; first++, block <<= 1)
        {
            if ((used & block) == 0)
            {
                return first;
            }
        }

        return -1;
    }

    private void Flip(int group, int[] links, UInt128 block)
    {
        foreach (int link in links)
        {
            taken[group, link] ^= block;
        }
    }

    private sealed record Piece(Request Request, Route Route, LightpathRole Role, int Group)
    {
        public int First { get; set; }
    }
}
