namespace RmssaTools.Physics;

internal static class Decibels
{
    public static double Of(double ratio) => 10 * Math.Log10(ratio);

    public static double Ratio(double db) => Math.Pow(10, db / 10);

    public static double Watts(double dbm) => Ratio(dbm) / 1000;
}
