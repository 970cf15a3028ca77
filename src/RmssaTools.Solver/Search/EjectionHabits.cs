namespace RmssaTools.Solver.Search;

/// <summary>The settings of an ejection search that suit some instances and not others.</summary>
/// <param name="Thrift">How much a dearer option counts against what it spares from ejection.</param>
/// <param name="Memory">The weights fade after no fewer ejections than this.</param>
/// <param name="Legs">Of each demand, to make options from.</param>
internal readonly record struct EjectionHabits(double Thrift, int Memory, int Legs)
{
    private const double LeastThrift = 0.2;
    private const double LeastMemoryPart = 0.05;

    /// <summary>A small instance needs the long memory to get a heavy request moving.</summary>
    public static EjectionHabits Usual => new(1, 5000, Shortlist.SearchLegs);

    public static EjectionHabits Draw(SplitMix64 random) =>
        new(
            Math.Pow(LeastThrift, random.Fraction()),
            (int)(Usual.Memory * Math.Pow(LeastMemoryPart, random.Fraction())),
            (Shortlist.SearchLegs / 2) << random.Below(3));
}
