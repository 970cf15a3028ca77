namespace RmssaTools.Solver.Models;

/// <summary>What a variable says of a request and a second thing.</summary>
internal enum Fact
{
    /// <summary>Its route uses that link.</summary>
    Uses,

    /// <summary>Its route passes through that node, and does not end there.</summary>
    Passes,

    /// <summary>It shares a link with that request, which has a higher number.</summary>
    Meets,

    /// <summary>It meets that request, and has the lower slots.</summary>
    Below,
}

/// <summary>From the top, its bits hold a fact, a request, the second thing, and whether it is denied. Without the last it is a variable.</summary>
internal static class Literal
{
    public const int Variables = 4 * Bits.Capacity * Bits.Capacity;

    public static int Of(Fact fact, int request, int other) => ((int)fact << 13) | (request << 7) | (other << 1);

    public static int Uses(int request, int link) => Of(Fact.Uses, request, link);

    public static int Meets(int request, int other) => Of(Fact.Meets, Math.Min(request, other), Math.Max(request, other));

    public static int Below(int request, int other) => Of(Fact.Below, request, other);

    public static int Not(int literal) => literal ^ 1;

    public static bool IsDenial(int literal) => (literal & 1) != 0;

    public static int VariableOf(int literal) => literal >> 1;

    public static int Affirming(int variable) => variable << 1;

    public static (Fact Fact, int Request, int Other) Read(int literal) => ((Fact)(literal >> 13), (literal >> 7) & 63, (literal >> 1) & 63);
}
