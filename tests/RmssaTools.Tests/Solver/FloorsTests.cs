using System.Text.RegularExpressions;

namespace RmssaTools.Tests;

/// <summary>Each folder of the solver has its own namespace, so its files cannot use another folder without naming it.</summary>
public partial class FloorsTests
{
    // From the bottom up. The entry point stands in the project's own folder.
    private static readonly string[] Floors =
        ["Basics", "Plant", "Routing", "Options", "Problem", "Running", "Bounds", "Search", "Models", "Published", "Algorithms", ".", "Export"];

    public static TheoryData<string> EachFloor => [.. Floors];

    [Theory]
    [MemberData(nameof(EachFloor))]
    public void A_floor_uses_only_those_below_it(string floor)
    {
        string[] files = [.. Sources().Where(file => FloorOf(file) == floor)];
        Assert.NotEmpty(files);
        foreach (string file in files)
        {
            string text = File.ReadAllText(Path.Combine(Folder(), file));
            Assert.Contains(floor == "." ? "namespace RmssaTools;" : $"namespace RmssaTools.Solver.{floor};", text, StringComparison.Ordinal);
            IEnumerable<string> used = NamedFloor().Matches(text).Select(match => match.Groups[1].Value);
            Assert.Equal((file, ""), (file, string.Join(' ', used.Except(Floors[..(Array.IndexOf(Floors, floor) + 1)]))));
        }
    }

    [Fact]
    public void Every_folder_is_a_floor() => Assert.Empty(Sources().Select(FloorOf).Except(Floors));

    private static string Folder() => Path.Combine(SharedData.Repository().FullName, "src", "RmssaTools.Solver");

    private static IEnumerable<string> Sources() => Directory.EnumerateFiles(Folder(), "*.cs", SearchOption.AllDirectories)
        .Select(file => Path.GetRelativePath(Folder(), file))
        .Where(file => FloorOf(file) is not ("obj" or "bin"));

    private static string FloorOf(string file) => file.Split(Path.DirectorySeparatorChar) is [string folder, _, ..] ? folder : ".";

    [GeneratedRegex(@"\bRmssaTools\.Solver\.(\w+)")]
    private static partial Regex NamedFloor();
}
