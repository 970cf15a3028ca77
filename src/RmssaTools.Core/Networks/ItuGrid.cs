namespace RmssaTools;

/// <summary>The flexible grid of ITU-T G.694.1: a channel is centred on 193.1 THz + N x 6.25 GHz, and is M x 12.5 GHz wide.</summary>
internal static class ItuGrid
{
    public const double AnchorGHz = 193_100;
    public const double CenterStepGHz = 6.25;
    public const double WidthStepGHz = 12.5;

    public static double CenterGHz(int n) => AnchorGHz + (n * CenterStepGHz);

    /// <summary>Null off the grid, as is the next.</summary>
    public static int? N(decimal centerGHz) => WholeSteps(centerGHz - (decimal)AnchorGHz, (decimal)CenterStepGHz);

    public static int? M(decimal widthGHz) => WholeSteps(widthGHz, (decimal)WidthStepGHz);

    private static int? WholeSteps(decimal value, decimal step) => value % step == 0 && Math.Abs(value / step) <= int.MaxValue ? (int)(value / step) : null;
}
