using static RmssaTools.Solver.Models.Literal;

namespace RmssaTools.Solver.Models;

/// <summary>The links of a bottleneck can waste no more slots than it has to spare. Clauses alone would learn that one packing at a time.</summary>
internal sealed class BottleneckRule(SmallInstance instance, Trail trail, Bottleneck cut)
{
    // Sums of widths are bits of one number. A link with more room than that can mostly be filled.
    private const int SummedSlots = 128;

    private readonly int[] wastes = new int[instance.LinkCount];
    private ulong confined;

    public Bottleneck Cut => cut;

    /// <summary>A request that is too wide for the slack crosses no more often than it must.</summary>
    public bool Require(Clauses clauses, int ceiling)
    {
        // A detour crosses there and back, and both count on two-way links.
        int crossings = instance.IsTwoWay ? 2 : 1;
        bool consistent = true;
        foreach (int request in Bits.Of(instance.AllRequests & ~confined))
        {
            if (crossings * instance.Widths[request] <= cut.SlackAt(ceiling))
            {
                break;
            }

            confined |= Bits.One(request);
            foreach (int link in Bits.Of(cut.Links))
            {
                consistent &= Bits.Has(cut.Requests, request) || clauses.Require(Not(Uses(request, link)));
                foreach (int other in Bits.Of(cut.Links & Bits.Below(link)))
                {
                    consistent &= clauses.Require(Not(Uses(request, link)), Not(Uses(request, other)));
                }
            }
        }

        return consistent;
    }

    /// <summary>A request that must cross is counted on the first link that it uses. Whatever else a link holds, or can no longer fill, is waste.</summary>
    public bool Check(int ceiling)
    {
        ulong unplaced = cut.Requests;
        foreach (int link in Bits.Of(cut.Links))
        {
            wastes[link] = ceiling - instance.WidthOf(trail.AffirmedOf(Fact.Uses, link) & unplaced);
            unplaced &= ~trail.AffirmedOf(Fact.Uses, link);
        }

        int excess = -cut.SlackAt(ceiling);
        foreach (int link in Bits.Of(cut.Links))
        {
            wastes[link] -= Fullest(unplaced & ~trail.DeniedOf(Fact.Uses, link), RoomOn(link, ceiling));
            excess += wastes[link];
        }

        if (excess <= 0)
        {
            return true;
        }

        foreach (int link in Bits.Of(cut.Links))
        {
            if (wastes[link] < excess)
            {
                excess -= wastes[link];
            }
            else
            {
                Blame(link, unplaced, RoomOn(link, ceiling));
            }
        }

        return false;
    }

    private int RoomOn(int link, int ceiling) => ceiling - instance.WidthOf(trail.AffirmedOf(Fact.Uses, link));

    /// <summary>No choice of these requests fills more of the room.</summary>
    private int Fullest(ulong requests, int room)
    {
        if (room >= SummedSlots)
        {
            return Math.Min(room, instance.WidthOf(requests));
        }

        UInt128 sums = 1;
        foreach (int request in Bits.Of(requests))
        {
            sums |= instance.Widths[request] <= room ? sums << instance.Widths[request] : 0;
        }

        return room - (int)UInt128.LeadingZeroCount(sums << (SummedSlots - 1 - room));
    }

    /// <summary>Names a link's users, and why each other request that it has room for does not count there.</summary>
    private void Blame(int link, ulong unplaced, int room)
    {
        ulong users = trail.AffirmedOf(Fact.Uses, link);
        foreach (int user in Bits.Of(users))
        {
            trail.Because(Uses(user, link));
        }

        foreach (int request in Bits.Of(cut.Requests))
        {
            if (!Bits.Has(users, request) && instance.Widths[request] > room)
            {
                continue;
            }

            if (trail.Fails(Uses(request, link)))
            {
                trail.Because(Not(Uses(request, link)));
            }
            else if (!Bits.Has(unplaced, request))
            {
                trail.Because(Uses(request, Bits.First(trail.Affirmed(Fact.Uses, request) & cut.Links)));
            }
        }
    }
}
