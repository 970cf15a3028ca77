using RmssaTools.Formats.Documents;
using RmssaTools.Physics;

namespace RmssaTools.Formats.Equipment;

/// <summary>A fibre from its own settings and its type's, all in SI units but for the loss, which is in dB/km.</summary>
internal static class Fibers
{
    // Of a fibre that is known only by its length.
    public const string UsualType = "SSMF";
    public const double UsualLossDbPerKm = 0.2;

    private const double UsualAreaM2 = 83e-12;
    private const double UsualWavelengthMeters = 1550e-9;

    // The closed form divides by the dispersion, and holds only well above this, which is 0.1 ps/nm/km.
    private const double LeastDispersion = 1e-7;

    public static FiberSpan Read(string uid, double km, DocumentNode? own, DocumentNode type, DesignRules rules)
    {
        // The Raman coefficient matters only to stimulated Raman scattering, which GNPy leaves out by default.
        own.RefuseAllBut(
            uid, "length", "length_units", "loss_coef", "att_in", "con_in", "con_out", "lumped_losses", "pmd_coef", "dispersion", "effective_area", "gamma",
            "ref_wavelength", "ref_frequency", "raman_coefficient");
        double wavelength = own.Given("ref_wavelength")?.Within(1.2e-6, 1.7e-6)
            ?? Glass.LightMetersPerSecond / own.Given("ref_frequency")?.AsOpticalHz() ?? UsualWavelengthMeters;
        double area = Either("effective_area")?.Within(10e-12, 300e-12)
            ?? 2 * Math.PI * Glass.NonlinearIndex / (wavelength * Either("gamma")?.Within(3e-4, 1e-2)) ?? UsualAreaM2;
        DocumentNode dispersion = own.Given("dispersion") ?? type.Required("dispersion");
        if (Math.Abs(dispersion.Within(-1e-3, 1e-3)) < LeastDispersion)
        {
            throw dispersion.NotModelled($"'{uid}' has almost no dispersion");
        }

        return new(uid, km * 1e3, new(LossDbPerKm(uid, own) * 1e-3, dispersion.AsNumber(), area, Glass.LightMetersPerSecond / wavelength))
        {
            PmdCoefficient = own.Given("pmd_coef")?.Within(0, 1e-12) is > 0 and double measured ? measured : type.Given("pmd_coef")?.Within(0, 1e-12) ?? 0,
            ConnectorInDb = own.Given("con_in")?.AsLossDb() ?? rules.ConnectorInDb,
            ConnectorOutDb = own.Given("con_out")?.AsLossDb() ?? rules.ConnectorOutDb,
            AttenuatorDb = own.Given("att_in")?.AsLossDb() ?? 0,
            LumpedLossDb = own.Items("lumped_losses").Sum(splice => splice.Required("loss").AsLossDb()),
        };

        DocumentNode? Either(string key) => own.Given(key) ?? type.Given(key);
    }

    private static double LossDbPerKm(string uid, DocumentNode? own) => own?.Required("loss_coef") switch
    {
        null => UsualLossDbPerKm,
        { Kind: NodeKind.Scalar } loss => loss.Within(0.01, 100),
        DocumentNode table => throw table.NotModelled($"'{uid}' has a loss_coef that depends on the frequency"),
    };
}
