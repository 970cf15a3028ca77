namespace RmssaTools.Tests;

/// <summary>
/// An optimal plan. <paramref name="MaxSlotIndex"/> is null if there is none, and -1 if it carries nothing. Of it and <paramref name="Cost"/>,
/// only the objective's is the least that can be.
/// </summary>
internal sealed record ExhaustiveResult(int? MaxSlotIndex, double CarriedGbps, IReadOnlyList<Lightpath> Lightpaths, double Cost = 0)
{
    public bool Feasible => MaxSlotIndex is not null;

    public int Regenerators => Lightpaths.Count(lightpath => lightpath is { Direction: LightpathDirection.Forward, Segment: > 0 });
}

/// <summary>
/// The plain exact answer for tiny instances: the most Gb/s if blocking is allowed, then the least highest slot or cost.
/// It tries every choice for every request, every group for every segment, and every order of packing.
/// </summary>
internal sealed class ExhaustiveSearch
{
    /// <summary>A lane is one 128-bit number.</summary>
    private const int MostSlots = 127;

    private readonly TinyInstance instance;
    private readonly Network network;
    private readonly Dictionary<Request, List<Way>> choices;
    private readonly UInt128[,] taken;
    private readonly bool groupsAlike;
    private readonly List<Piece> pieces = [];
    private readonly List<(Request Request, Way Way)> chosen = [];

    // A plan must fit in these slots, and cost less than this.
    private int slots;
    private decimal costToBeat;

    private ExhaustiveSearch(TinyInstance instance)
    {
        (this.instance, network) = (instance, instance.TrafficSet.Network);
        choices = instance.TrafficSet.Requests.ToDictionary(request => request, instance.ChoicesOf);
        taken = new UInt128[network.Groups, network.Links.Count];
        groupsAlike = instance.Existing.All(row => row.Group is null) && network.Links.All(link => link.Cores is null);
        foreach (Link link in network.Links)
        {
            for (int group = 0; group < network.Groups; group++)
            {
                taken[group, link.Id] = Enumerable.Range(0, Math.Min(network.Slots, MostSlots)).Where(slot => !instance.IsFree(link.Id, group, slot))
                    .Aggregate(UInt128.Zero, (bits, slot) => bits | Block(slot, 1));
            }
        }
    }

    public static ExhaustiveResult Solve(TinyInstance instance) => new ExhaustiveSearch(instance).Best(instance.Objective == PlanObjective.Cost);

    public static ExhaustiveResult Solve(TrafficSet trafficSet, IReadOnlyList<OccupiedSpectrum> existing = null, bool allowBlocking = false) =>
        Solve(new TinyInstance(trafficSet, existing ?? [], allowBlocking));

    /// <summary>The plan that a LowerBound may not pass. Where the objective is cost, it may have any number of regenerators.</summary>
    public static ExhaustiveResult InFewestSlots(TinyInstance instance) => new ExhaustiveSearch(instance).Best(byCost: false);

    private static UInt128 Block(int first, int width) => ((UInt128.One << width) - 1) << first;

    private ExhaustiveResult Best(bool byCost)
    {
        Request[] all = [.. instance.TrafficSet.Requests.OrderBy(request => choices[request].Count).ThenByDescending(request => request.Gbps)];
        IEnumerable<Request[]> subsets = instance.AllowBlocking
            ? Enumerable.Range(0, 1 << all.Length).Select(bits => all.Where((_, index) => ((bits >> index) & 1) == 1).ToArray())
            : [all];
        foreach (IGrouping<decimal, Request[]> alike in subsets.Where(subset => subset.All(request => choices[request].Count > 0))
            .GroupBy(set => set.Sum(request => (decimal)request.Gbps)).OrderByDescending(sets => sets.Key))
        {
            ExhaustiveResult best = null;
            (slots, costToBeat) = (Math.Min(network.Slots, MostSlots), decimal.MaxValue);
            foreach (Request[] subset in alike)
            {
                while (slots >= 0 && Fit(subset, 0) is ExhaustiveResult found)
                {
                    best = found with { CarriedGbps = (double)alike.Key };
                    (slots, costToBeat) = byCost ? (slots, (decimal)found.Cost) : (found.MaxSlotIndex.Value, costToBeat);
                }
            }

            if (network.Slots > MostSlots && (best is null || byCost))
            {
                throw new InvalidOperationException($"{instance.TrafficSet.Name} may need more slots than this search holds.");
            }

            if (best is not null)
            {
                return best;
            }
        }

        return new(null, 0, []);
    }

    /// <summary>A plan of these requests and of the pieces so far, which cost <paramref name="spent"/>; null if there is none within the limits.</summary>
    private ExhaustiveResult Fit(Request[] requests, decimal spent)
    {
        if (requests.Length == 0)
        {
            Lightpath[] lightpaths =
                [.. pieces.SelectMany(piece => Segments.Light(network, piece.Request, piece.Stretch, piece.Role, piece.Number, piece.Group, piece.First))];
            return spent < costToBeat ? new(lightpaths.Select(lightpath => lightpath.LastSlot).DefaultIfEmpty(-1).Max(), 0, lightpaths, (double)spent) : null;
        }

        // Where cost counts, the choices come cheapest first.
        decimal leastAfter = requests[1..].Sum(request => choices[request][0].Cost);
        foreach (Way choice in choices[requests[0]].TakeWhile(choice => spent + choice.Cost + leastAfter < costToBeat))
        {
            if (chosen.TrueForAll(other => Routes.Diverse(network, requests[0], choice.Working, other.Request, other.Way.Working)))
            {
                chosen.Add((requests[0], choice));
                ExhaustiveResult found = ChooseGroups(requests, choice, 0, spent + choice.Cost);
                chosen.RemoveAt(chosen.Count - 1);
                if (found is not null)
                {
                    return found;
                }
            }
        }

        return null;
    }

    private ExhaustiveResult ChooseGroups(Request[] requests, Way choice, int index, decimal spent)
    {
        if (index == choice.Segments.Length)
        {
            return Fit(requests[1..], spent);
        }

        int backupFrom = choice.Working.Segments.Length;
        (LightpathRole role, int number) = index < backupFrom ? (LightpathRole.Working, index) : (LightpathRole.Backup, index - backupFrom);
        int groups = groupsAlike ? Math.Min(network.Groups, pieces.Select(piece => piece.Group + 2).DefaultIfEmpty(1).Max()) : network.Groups;
        ExhaustiveResult found = null;
        for (int group = 0; group < groups && found is null; group++)
        {
            var piece = new Piece(requests[0], choice.Segments[index], role, number, group) { First = requests[0].FirstSlot ?? 0 };
            if (piece.IsPinned && FirstFit(piece, piece.First) != piece.First)
            {
                continue;
            }

            // A pinned piece is one more thing for the others to go around.
            UInt128 pinned = piece.IsPinned ? Block(piece.First, piece.Stretch.Width) : 0;
            Flip(group, piece.Stretch.LinkIds, pinned);
            pieces.Add(piece);
            Piece[] loose = [.. pieces.Where(other => other.Group == group && !other.IsPinned)];
            found = HasRoom(loose, piece) && Pack(loose, 0) ? ChooseGroups(requests, choice, index + 1, spent) : null;
            pieces.RemoveAt(pieces.Count - 1);
            Flip(group, piece.Stretch.LinkIds, pinned);
        }

        return found;
    }

    /// <summary>Whether the lanes of the last piece have enough free slots for all that cross them.</summary>
    private bool HasRoom(Piece[] loose, Piece last) => last.Stretch.LinkIds.All(link =>
        loose.Where(piece => piece.Stretch.LinkIds.Contains(link)).Sum(piece => piece.Stretch.Width)
        <= (int)UInt128.PopCount(~taken[last.Group, link] & Block(0, slots)));

    /// <summary>
    /// Sets each piece's first slot, if they all fit. Any packing can be pushed down until no piece can move lower. Its pieces, from the lowest
    /// up, then each lie at their first fit; and the next one starts below every first fit's end, or that other piece could move down.
    /// </summary>
    private bool Pack(Piece[] waiting, int floor)
    {
        int[] fits = [.. waiting.Select(piece => FirstFit(piece, 0))];
        if (waiting.Length == 0 || fits.Contains(-1))
        {
            return waiting.Length == 0;
        }

        int lowestEnd = waiting.Select((piece, index) => fits[index] + piece.Stretch.Width).Min();
        for (int index = 0; index < waiting.Length; index++)
        {
            (Piece piece, int first) = (waiting[index], fits[index]);
            if (first < floor || first >= lowestEnd)
            {
                continue;
            }

            Flip(piece.Group, piece.Stretch.LinkIds, Block(first, piece.Stretch.Width));
            bool packed = Pack([.. waiting[..index], .. waiting[(index + 1)..]], first);
            Flip(piece.Group, piece.Stretch.LinkIds, Block(first, piece.Stretch.Width));
            if (packed)
            {
                piece.First = first;
                return true;
            }
        }

        return false;
    }

    private int FirstFit(Piece piece, int from)
    {
        UInt128 used = piece.Stretch.LinkIds.Aggregate(UInt128.Zero, (bits, link) => bits | taken[piece.Group, link]);
        UInt128 block = Block(from, piece.Stretch.Width);
        for (int first = from; first + piece.Stretch.Width <= slots; first++, block <<= 1)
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

    private sealed record Piece(Request Request, Stretch Stretch, LightpathRole Role, int Number, int Group)
    {
        public bool IsPinned => Role == LightpathRole.Working && Request.FirstSlot is not null;

        public int First { get; set; }
    }
}
