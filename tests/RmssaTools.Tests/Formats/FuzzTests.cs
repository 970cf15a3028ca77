using System.Text;
using RmssaTools.Formats;
using RmssaTools.Formats.Files;

namespace RmssaTools.Tests.Formats;

/// <summary>Damages a sample of each format in seeded ways. Every reader gives a result, or an error of ours that names the file.</summary>
public sealed class FuzzTests : Reading
{
    private const int Rounds = 200;

    private static readonly string[] Splices =
    [
        "", "\"", "'", "[", "]", "{", "}", "(", ")", "<", ">", ",", ";", ":", " ", "\t", "\n", "\r", "#", "&a ", "*a", "!", "-",
        "\\", "\\ud800", "\0", "\uFFFE",
        "0", "-1", "1e999", "1e30", "NaN", "2147483647", "99999999999999999999", "1,234", "null", "true", "[]", "{}", "[[1]]", "\"\"", "é",
    ];

    public static TheoryData<string> Samples { get; } =
        [.. new[] { PathOf("Formats", "Fixtures"), PathOf("Examples") }
            .SelectMany(folder => Directory.GetFiles(folder, "*", SearchOption.AllDirectories)).Select(path => Path.GetRelativePath(PathOf(), path))];

    [Theory]
    [MemberData(nameof(Samples))]
    public void A_damaged_file_gives_a_result_or_a_clear_error(string sample)
    {
        // Latin-1 holds any byte, so workbooks are damaged in the same way.
        string original = Encoding.Latin1.GetString(File.ReadAllBytes(PathOf(sample)));
        Network network = ReadNetwork("A B 1\nB C 1\nC Paris 1\nParis Milano 1\nMilano Madrid 1\nMadrid \"Frankfurt am Main\" 1");
        var set = new TrafficSet("set", network, [new("1", "A", "B", 100)]);
        Action<InputFile>[] readers =
        [
            file => NetworkFile.Read(file, new() { DefaultLengthKm = 1 }),
            file => TrafficFile.Read(file, network),
            .. sample.Contains("plan.", StringComparison.Ordinal)
                ? new Action<InputFile>[] { file => PlanChecker.Check(PlanFile.Read(file)), file => PlanFile.ReadLightpaths(file, set) }
                : [],
        ];
        for (int seed = 0; seed < Rounds; seed++)
        {
            var random = new SplitMix64(seed);
            string damaged = Enumerable.Range(0, 1 + random.Below(3)).Aggregate(original, (text, _) => Damage(text, random));
            var file = new InputFile(Path.GetFileName(sample), Encoding.Latin1.GetBytes(damaged), _ => { });
            foreach (Exception fault in readers.Select(read => Record.Exception(() => read(file))).Where(fault => fault is not null))
            {
                Assert.True(fault is RmssaException && fault.Message.StartsWith(file.Name, StringComparison.Ordinal), $"Seed {seed}: {fault}");
            }
        }
    }

    private static string Damage(string text, SplitMix64 random)
    {
        int at = random.Below(text.Length + 1);
        string splice = Encoding.Latin1.GetString(Encoding.UTF8.GetBytes(Splices[random.Below(Splices.Length)]));
        (int wordStart, int wordEnd) = (at - text[..at].Reverse().TakeWhile(IsWord).Count(), at + text[at..].TakeWhile(IsWord).Count());
        (int lineStart, int lineEnd) = (text[..at].LastIndexOf('\n') + 1, text.IndexOf('\n', at) is int end and >= 0 ? end + 1 : text.Length);
        return random.Below(10) switch
        {
            0 => text[..at],
            1 => text[..lineStart] + text[lineEnd..],
            2 => text[..lineEnd] + text[lineStart..],
            3 => text[..at] + (char)random.Below(256) + text[at..],
            4 => text[..at] + splice + text[at..],
            _ => text[..wordStart] + splice + text[wordEnd..],
        };

        static bool IsWord(char c) => char.IsLetterOrDigit(c) || c == '.';
    }
}
