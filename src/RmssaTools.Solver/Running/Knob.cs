namespace RmssaTools.Solver;

internal static class Knob
{
    public static double Get(string name, double value) =>
        Environment.GetEnvironmentVariable(name) is string text ? double.Parse(text, System.Globalization.CultureInfo.InvariantCulture) : value;
}
