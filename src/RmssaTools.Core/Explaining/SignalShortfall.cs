using RmssaTools.Verification;

namespace RmssaTools.Explaining;

/// <summary>By how many dB a request's best route falls short, in its best mode and on its worst segment.</summary>
internal static class SignalShortfall
{
    private const double MostDb = 100;
    private const double PrecisionDb = 1e-4;

    /// <summary>An explanation is read at a glance, so it must not wait on a search.</summary>
    private const long Steps = 100_000;

    /// <summary>Whether the ends of the modes' penalty tables rule out every route, however clean the signal.</summary>
    public static bool IsBeyondPenalties(Audit audit, Demand demand) =>
        With(audit, demand, MostDb, penalties: true) == Routing.BeyondReach && With(audit, demand, MostDb, penalties: false) == Routing.Routable;

    /// <summary>Null if more GSNR would not help, or if it cannot be told quickly.</summary>
    public static double? Of(Audit audit, Demand demand, bool penalties)
    {
        if (audit.Network.Signal is not SignalModel model || Allowing(0) != Routing.BeyondReach || Allowing(MostDb) != Routing.Routable)
        {
            return null;
        }

        (double tooLittle, double enough) = (0, MostDb);
        while (enough - tooLittle > PrecisionDb)
        {
            double middle = (tooLittle + enough) / 2;
            Routing routing = Allowing(middle);
            if (routing == Routing.Undecided)
            {
                return null;
            }

            (tooLittle, enough) = routing == Routing.Routable ? (tooLittle, middle) : (middle, enough);
        }

        return enough + model.ToleranceDb;

        Routing Allowing(double allowanceDb) => With(audit, demand, allowanceDb, penalties);
    }

    private static Routing With(Audit audit, Demand demand, double allowanceDb, bool penalties) =>
        new Routability(audit, new(audit.Network, allowanceDb, penalties), Steps).Of(demand with { Protection = Protection.None });
}
